package dev.wordalign.sentences;

import dev.wordalign.text.Bead;

/**
 * Turns a bead's posterior into the share of such beads that are right. The posterior runs high, since the score adds
 * up evidence that is not independent. So its log-odds are scaled and shifted (Platt 1999), by the two numbers that fit
 * the gold of five sets best, each set counting the same.
 */
final class Calibration {
    private static final double SLOPE = 0.6;
    private static final double INTERCEPT = -0.4;

    private Calibration() {}

    static Bead of(Bead bead) {
        double logOdds = StrictMath.log(bead.probability() / (1 - bead.probability()));
        return bead.withProbability(1 / (1 + StrictMath.exp(-(SLOPE * logOdds + INTERCEPT))));
    }
}
