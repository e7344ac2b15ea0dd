package dev.wordalign.model.joint;

import dev.wordalign.corpus.CodedPair;
import dev.wordalign.links.Direction;
import dev.wordalign.model.Counts;
import dev.wordalign.model.hmm.JumpCounter;
import java.util.function.Consumer;

/**
 * The E-step of the HMM stage. Both directions count each link as the product of its two posteriors (Liang, Taskar and
 * Klein 2006), so one sparse table serves both.
 *
 * <p>A direction cannot link one word to two, so the product alone would never learn "pommes de terre". A link that
 * only one direction believes in therefore counts in part, if it extends a link that both believe in.
 */
final class HmmExpectation implements Consumer<CodedPair>, JumpCounter {
    private static final float LEAST_COUNT = 0.01f;
    private static final float EXTENSION = 0.2f;

    /** There are few jump parameters, so a sample of this many tokens estimates them as well as any corpus. */
    private static final double TOKENS_FOR_JUMPS = 1e6;

    private final PairWorkspace pair;
    private final Counts counts;
    private final CountLayout layout;
    /** How much of a link each source and each target token has. */
    private final float[][] linked = new float[2][0];

    private final double jumpShare;
    private boolean countsJumps;
    private SentenceWorkspace jumping;
    private int firstJumpCount;

    HmmExpectation(PairWorkspace pair, Counts counts, CountLayout layout) {
        this.pair = pair;
        this.counts = counts;
        this.layout = layout;
        jumping = pair.source;
        jumpShare = TOKENS_FOR_JUMPS / layout.vocabularies().tokens();
    }

    @Override
    public void accept(CodedPair coded) {
        // The lower digits of the lot, so that every portion of the corpus has its part of the sample.
        long digits = (long) (coded.lot() * 0x1p32) & 0xFFFF;
        countsJumps = digits * 0x1p-16 < jumpShare;
        pair.load(coded);
        pair.loadJumps();
        infer(Direction.FORWARD);
        infer(Direction.REVERSE);
        pair.forEachLink(this::countLink);
        Habits.count(pair.source, linked[0], counts, layout.habits(Direction.FORWARD));
        Habits.count(pair.target, linked[1], counts, layout.habits(Direction.REVERSE));
    }

    private void infer(Direction direction) {
        jumping = pair.given(direction);
        firstJumpCount = layout.jumps(direction);
        double ratio = pair.infer(direction, countsJumps ? this : null);
        counts.addLogLikelihood(direction, ratio + pair.generated(direction).logUnigramProbability());
        linked[direction.ordinal()] = new float[jumping.length];
    }

    @Override
    public void count(int j, int state, int position, float expected) {
        counts.add(firstJumpCount + Jumps.index(jumping, state, position), expected);
    }

    private void countLink(int i, int j) {
        float forward = pair.forward(i, j);
        float reverse = pair.reverse(i, j);
        float onlyForward = forward * (1 - reverse) * (agreed(i, j - 1) + agreed(i, j + 1));
        float onlyReverse = reverse * (1 - forward) * (agreed(i - 1, j) + agreed(i + 1, j));
        float count = forward * reverse + EXTENSION * (onlyForward + onlyReverse);
        linked[0][i] += count;
        linked[1][j] += count;
        if (count > LEAST_COUNT) {
            counts.addPair(pair.source.word(i), pair.target.word(j), count);
        }
    }

    private float agreed(int i, int j) {
        boolean inside = i >= 0 && i < pair.source.length && j >= 0 && j < pair.target.length;
        return inside ? pair.forward(i, j) * pair.reverse(i, j) : 0;
    }
}
