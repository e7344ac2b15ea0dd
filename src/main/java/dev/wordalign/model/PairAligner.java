package dev.wordalign.model;

import dev.wordalign.api.Tables;
import dev.wordalign.corpus.CodedPair;
import dev.wordalign.corpus.Piece;
import dev.wordalign.corpus.Vocabularies;
import dev.wordalign.links.Direction;
import dev.wordalign.links.Link;
import dev.wordalign.links.LinkChoice;
import dev.wordalign.links.Links;
import dev.wordalign.text.Pair;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** Answers questions about one pair after another, in one thread. Neither side of a pair may be empty. */
public final class PairAligner {
    private final Vocabularies vocabularies;
    private final Decoder decoder;
    private final CodedPair pair = new CodedPair();
    private final double[] logLikelihoodRatios = new double[2];

    /** The pieces of a very long pair, which the decoder takes in turn for each question. None for any other pair. */
    private List<Piece> pieces = List.of();

    /** What the decoder holds: the pair, or a piece of it. */
    private CodedPair held = pair;

    /** Creates an aligner. That costs memory in proportion to the vocabulary, so reuse it. */
    public PairAligner(Model model) {
        vocabularies = model.vocabularies();
        decoder = model.parameters().newDecoder();
    }

    /** Moves on to a pair. */
    public PairAligner decode(Pair next) {
        vocabularies.code(next, pair);
        Arrays.fill(logLikelihoodRatios, 0);
        if (Piece.isNeeded(pair)) {
            pieces = Piece.betweenLinks(pair, window -> {
                hold(window.of(pair));
                return heldLinks(LinkChoice.POSTERIOR);
            });
            pieces.forEach(piece -> addLikelihoods(piece.of(pair)));
        } else {
            pieces = List.of();
            addLikelihoods(pair);
        }
        return this;
    }

    private void hold(CodedPair next) {
        held = next;
        decoder.decode(held);
    }

    private void addLikelihoods(CodedPair part) {
        hold(part);
        logLikelihoodRatios[0] += decoder.logLikelihoodRatio(Direction.FORWARD);
        logLikelihoodRatios[1] += decoder.logLikelihoodRatio(Direction.REVERSE);
    }

    /** Returns the chosen links with their probabilities. */
    public Links links(LinkChoice choice) {
        return gather(() -> heldLinks(choice));
    }

    /** Returns every link that a direction gives any probability, with that probability. */
    public Links posteriors(Direction direction) {
        return gather(() -> above(0, (source, target) -> decoder.posterior(direction, source, target)));
    }

    /** Returns a direction's log-likelihood ratio per generated token. */
    public double score(Direction direction) {
        return logLikelihoodRatios[direction.ordinal()]
                / pair.generated(direction).length();
    }

    private Links gather(Supplier<Links> ofHeld) {
        if (pieces.isEmpty()) {
            return ofHeld.get();
        }
        Links.Builder links = Links.builder();
        for (Piece piece : pieces) {
            hold(piece.of(pair));
            for (Link link : ofHeld.get()) {
                links.add(piece.sourceBegin() + link.source(), piece.targetBegin() + link.target(), link.probability());
            }
        }
        return links.build();
    }

    private Links heldLinks(LinkChoice choice) {
        if (choice instanceof LinkChoice.Posterior posterior) {
            return above((float) posterior.threshold(), decoder::probability);
        }
        if (choice instanceof LinkChoice.Symmetrized symmetrized) {
            return symmetrized.heuristic().combine(viterbi(Direction.FORWARD), viterbi(Direction.REVERSE));
        }
        return viterbi(((LinkChoice.Viterbi) choice).direction());
    }

    private interface Probabilities {
        float get(int source, int target);
    }

    private Links above(float threshold, Probabilities probabilities) {
        Links.Builder links = Links.builder();
        int sourceLength = held.source().length();
        int targetLength = held.target().length();
        for (int source = 0; source < sourceLength; source++) {
            for (int target = 0; target < targetLength; target++) {
                float probability = probabilities.get(source, target);
                if (probability > threshold) {
                    links.add(source, target, Math.min(1, probability));
                }
            }
        }
        return links.build();
    }

    private Links viterbi(Direction direction) {
        Links.Builder links = Links.builder();
        int[] given = decoder.viterbi(direction);
        for (int generated = 0; generated < given.length; generated++) {
            if (given[generated] != Tables.NULL_POSITION) {
                int source = direction == Direction.FORWARD ? given[generated] : generated;
                int target = direction == Direction.FORWARD ? generated : given[generated];
                links.add(source, target, Math.min(1, decoder.probability(source, target)));
            }
        }
        return links.build();
    }
}
