package dev.wordalign.sentences;

import dev.wordalign.text.Bead;
import java.util.List;

/**
 * How well a path shows two documents to be a text and its translation. Unrelated documents get a path too, and a model
 * trained on it fits it a little; but that path stays uncertain, and its words say little.
 *
 * @param coverage the share of the better covered side that is in matched beads, each counted by its probability
 * @param strength the words' score for each word of those beads
 * @param sentences the number of sentences on the shorter side
 */
record Kinship(double coverage, double strength, int sentences) {
    private static final double SOUND_COVERAGE = 0.7;
    private static final double SOUND_STRENGTH = 0.14;

    /** Below this coverage a few strong beads, such as a shared date, prove nothing. */
    private static final double LEAST_COVERAGE = 0.05;

    /** With fewer sentences, it takes half the coverage. */
    private static final int FEW = 8;

    /** A model that is only beginning to learn the language gains more coverage than this in a round. */
    private static final double GAIN = 0.08;

    static Kinship of(CodedDocument source, CodedDocument target, List<Bead> path, BeadScores.Words words) {
        double sources = 0;
        double targets = 0;
        double score = 0;
        int tokens = 1;
        for (Bead bead : path.stream().filter(Bead::isMatched).toList()) {
            sources += bead.probability() * source.characters(bead.sourceBegin(), bead.sourceEnd());
            targets += bead.probability() * target.characters(bead.targetBegin(), bead.targetEnd());
            score += words.of(bead.sourceEnd(), bead.targetEnd(), BeadKind.of(bead));
            tokens += source.tokens(bead.sourceBegin(), bead.sourceEnd())
                    + target.tokens(bead.targetBegin(), bead.targetEnd());
        }
        double coverage =
                Math.max(sources / source.characters(0, source.size), targets / target.characters(0, target.size));
        return new Kinship(coverage, score / tokens, Math.min(source.size, target.size));
    }

    boolean isDoubtful() {
        return coverage < LEAST_COVERAGE
                || (strength < SOUND_STRENGTH && coverage < (sentences < FEW ? SOUND_COVERAGE / 2 : SOUND_COVERAGE));
    }

    boolean gainsOn(Kinship earlier) {
        return coverage > earlier.coverage + GAIN;
    }
}
