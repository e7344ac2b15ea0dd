package dev.wordalign.sentences;

import dev.wordalign.links.Direction;
import java.util.List;

/** The score of each bead of one pair of documents: its log prior, and how much likelier it makes the text than no relation. */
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
    /** What depends on one side alone, by its end and its number of sentences. */
    private final float[] sourceParts;

    private final float[] targetParts;

    BeadScores(CodedDocument source, CodedDocument target, BeadModel model, Words words) {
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
                for (CueModel cue : k == 0 ? List.<CueModel>of() : model.cues) {
                    inside += cue.inside(side, document, end - k - 1);
                }
                parts[at] = (float) (parts[at] / 2 + inside);
            }
        }
        return parts;
    }

    /** Returns the part that all beads which end at a node share. */
    double ending(int row, int column) {
        double sum = 0;
        for (CueModel cue : model.cues) {
            sum += cue.end(source, row - 1, target, column - 1);
        }
        return sum;
    }

    /** Returns the rest but for {@link #lengths}, or negative infinity if the bead is not on offer. */
    double quickPart(int row, int column, BeadKind kind) {
        return model.prior(kind)
                + words.of(row, column, kind)
                + sourceParts[row * BeadKind.MOST_SENTENCES + kind.sources() - 1]
                + targetParts[column * BeadKind.MOST_SENTENCES + kind.targets() - 1];
    }

    /** Returns the part that takes a logarithm, which is below 0. */
    double lengths(int row, int column, BeadKind kind) {
        return model.lengths.logDensity(
                source.characters(row - kind.sources(), row), target.characters(column - kind.targets(), column));
    }

    /** Returns the score of leaving a sentence unmatched, but for the cost of the gap. */
    double unmatched(Direction side, int sentence) {
        double sum = 0;
        for (CueModel cue : model.cues) {
            sum += cue.unmatched(side, side == Direction.FORWARD ? source : target, sentence);
        }
        return sum;
    }

    double gap(Direction side) {
        return model.gap(side);
    }
}
