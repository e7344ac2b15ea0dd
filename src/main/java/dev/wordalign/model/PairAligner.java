package dev.wordalign.model;

import dev.wordalign.api.Tables;
import dev.wordalign.corpus.CodedPair;
import dev.wordalign.corpus.Vocabularies;
import dev.wordalign.links.Direction;
import dev.wordalign.links.LinkChoice;
import dev.wordalign.links.Links;
import dev.wordalign.text.Pair;

/** Answers questions about one pair after another, in one thread. Neither side of a pair may be empty. */
public final class PairAligner {
    private final Vocabularies vocabularies;
    private final Decoder decoder;
    private final CodedPair pair = new CodedPair();

    /** Creates an aligner. That costs memory in proportion to the vocabulary, so reuse it. */
    public PairAligner(Model model) {
        vocabularies = model.vocabularies();
        decoder = model.parameters().newDecoder();
    }

    /** Moves on to a pair. */
    public PairAligner decode(Pair next) {
        vocabularies.code(next, pair);
        decoder.decode(pair);
        return this;
    }

    /** Returns the chosen links with their probabilities. */
    public Links links(LinkChoice choice) {
        if (choice instanceof LinkChoice.Posterior posterior) {
            return above((float) posterior.threshold());
        }
        if (choice instanceof LinkChoice.Symmetrized symmetrized) {
            return symmetrized.heuristic().combine(viterbi(Direction.FORWARD), viterbi(Direction.REVERSE));
        }
        return viterbi(((LinkChoice.Viterbi) choice).direction());
    }

    /** Returns every link that a direction gives any probability, with that probability. */
    public Links posteriors(Direction direction) {
        Links.Builder links = Links.builder();
        for (int source = 0; source < pair.source().length(); source++) {
            for (int target = 0; target < pair.target().length(); target++) {
                float posterior = decoder.posterior(direction, source, target);
                if (posterior > 0) {
                    links.add(source, target, Math.min(1, posterior));
                }
            }
        }
        return links.build();
    }

    /** Returns a direction's log-likelihood ratio per generated token. */
    public double score(Direction direction) {
        return decoder.logLikelihoodRatio(direction) / pair.generated(direction).length();
    }

    private Links above(float threshold) {
        Links.Builder links = Links.builder();
        int sourceLength = pair.source().length();
        int targetLength = pair.target().length();
        for (int source = 0; source < sourceLength; source++) {
            for (int target = 0; target < targetLength; target++) {
                float probability = decoder.probability(source, target);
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
