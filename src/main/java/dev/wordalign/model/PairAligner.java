package dev.wordalign.model;

import dev.wordalign.api.Tables;
import dev.wordalign.corpus.CodedPair;
import dev.wordalign.corpus.TokenPair;
import dev.wordalign.corpus.Vocabularies;
import dev.wordalign.links.Direction;
import dev.wordalign.links.LinkChoice;
import dev.wordalign.links.Links;

/** Answers questions about one pair after another, in one thread. An empty pair has no links and the lowest score. */
public final class PairAligner {
    /** The score of a pair that cannot be aligned. No other pair scores lower. */
    public static final double LOWEST_SCORE = -100;

    private final Vocabularies vocabularies;
    private final Decoder decoder;
    private final CodedPair coded = new CodedPair();
    private final CodedPair empty = new CodedPair();
    private CodedPair pair = empty;

    /** Creates an aligner. That costs memory in proportion to the vocabulary, so reuse it. */
    public PairAligner(Model model) {
        vocabularies = model.vocabularies();
        decoder = model.parameters().newDecoder();
    }

    /** Moves on to a pair of tokens, which counts as empty if a side has more than {@code maxLength} of them. */
    public PairAligner decode(TokenPair tokens, int maxLength) {
        if (tokens.problem(maxLength) != null) {
            return decode(empty);
        }
        vocabularies.code(tokens, coded);
        return decode(coded);
    }

    /** Moves on to a coded pair, which must not change while questions are asked. */
    public PairAligner decode(CodedPair next) {
        pair = next;
        if (!pair.isEmpty()) {
            decoder.decode(pair);
        }
        return this;
    }

    /** Returns the chosen links with their probabilities. */
    public Links links(LinkChoice choice) {
        if (pair.isEmpty()) {
            return Links.NONE;
        }
        if (choice instanceof LinkChoice.Posterior posterior) {
            return above((float) posterior.threshold());
        }
        if (choice instanceof LinkChoice.Symmetrized symmetrized) {
            return symmetrized.heuristic().combine(viterbi(Direction.FORWARD), viterbi(Direction.REVERSE));
        }
        return viterbi(((LinkChoice.Viterbi) choice).direction());
    }

    /** Returns the mean over both directions of the log-likelihood ratio per generated token. */
    public double score() {
        if (pair.isEmpty()) {
            return LOWEST_SCORE;
        }
        double sum = 0;
        for (Direction direction : Direction.values()) {
            sum += decoder.logLikelihoodRatio(direction)
                    / pair.generated(direction).length();
        }
        return Math.max(LOWEST_SCORE, sum / 2);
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
