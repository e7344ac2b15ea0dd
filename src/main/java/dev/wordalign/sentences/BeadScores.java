package dev.wordalign.sentences;

import dev.wordalign.links.Direction;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The score of each bead of one pair of documents: its log prior, plus the log-likelihood ratios of its lengths, words,
 * boundaries, any subtitles' times and any encoder's cosines between "these sentences translate each other" and "they
 * are unrelated". The score comes in parts, so that the {@link Lattice} can skip the costly one for a hopeless bead.
 */
final class BeadScores {
    /** The words' part, weighted. */
    interface Words {
        /** Returns the part for the bead that ends at a node, or negative infinity if that bead is not on offer. */
        double of(int row, int column, BeadKind kind);
    }

    private final CodedDocument source;
    private final CodedDocument target;
    private final BeadModel model;
    private final Words words;
    private final @Nullable BeadCosines cosines;
    private final @Nullable TimeModel times;
    /** What depends on one side alone, by its end and its number of sentences. */
    private final float[] sourceParts;

    private final float[] targetParts;

    BeadScores(
            CodedDocument source,
            CodedDocument target,
            BeadModel model,
            Words words,
            @Nullable BeadCosines cosines,
            @Nullable TimeModel times) {
        this.times = times;
        this.cosines = cosines;
        this.source = source;
        this.target = target;
        this.model = model;
        this.words = words;
        sourceParts = parts(Direction.FORWARD, source, model.lengths.source());
        targetParts = parts(Direction.REVERSE, target, model.lengths.target());
    }

    private float[] parts(Direction side, CodedDocument document, LengthModel.LogNormal lengths) {
        float[] parts = lengths.splits(document);
        for (int end = 1; end <= document.size; end++) {
            double inside = 0;
            for (int k = 0; k < Math.min(end, BeadKind.MOST_SENTENCES); k++) {
                int at = end * BeadKind.MOST_SENTENCES + k;
                for (BoundaryModel feature : k == 0 ? List.<BoundaryModel>of() : model.boundaries) {
                    inside += feature.inside(side, document, end - k - 1);
                }
                parts[at] = (float) (parts[at] / 2 + inside);
            }
        }
        return parts;
    }

    /** Returns the part for the boundary at a node, which all beads that end there share. */
    double ending(int row, int column) {
        double sum = times == null ? 0 : times.end(row - 1, column - 1);
        for (BoundaryModel feature : model.boundaries) {
            sum += feature.end(source, row - 1, target, column - 1);
        }
        return sum;
    }

    /** Returns all other parts but {@link #lengths}, or negative infinity if the bead is not on offer. */
    double partWithoutLengths(int row, int column, BeadKind kind) {
        double part = model.prior(kind)
                + words.of(row, column, kind)
                + sourceParts[row * BeadKind.MOST_SENTENCES + kind.sources() - 1]
                + targetParts[column * BeadKind.MOST_SENTENCES + kind.targets() - 1];
        if (times != null && part > Double.NEGATIVE_INFINITY) {
            part += times.beginning(row - kind.sources(), column - kind.targets());
        }
        return cosines == null || part == Double.NEGATIVE_INFINITY
                ? part
                : part + model.cosines.score(cosines, row, column, kind);
    }

    /** Returns the log density of the two sides' lengths. It is below 0, so the rest bounds the score from above. */
    double lengths(int row, int column, BeadKind kind) {
        return model.lengths.logDensity(
                source.characters(row - kind.sources(), row), target.characters(column - kind.targets(), column));
    }

    /** Returns the boundaries' part for a sentence that stays unmatched. The lattice adds the prior of the gap. */
    double unmatched(Direction side, int sentence) {
        double sum = 0;
        for (BoundaryModel feature : model.boundaries) {
            sum += feature.unmatched(side, side == Direction.FORWARD ? source : target, sentence);
        }
        return sum;
    }

    double gap(Direction side) {
        return model.gap(side);
    }
}
