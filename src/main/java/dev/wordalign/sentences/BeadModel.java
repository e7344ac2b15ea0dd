package dev.wordalign.sentences;

import dev.wordalign.links.Direction;
import dev.wordalign.text.Bead;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * All that is estimated about beads apart from their words: the prior of each kind, such as 1-1 or 2-1, their lengths,
 * what the text shows at their boundaries, and what an encoder's cosines are worth.
 */
final class BeadModel {
    /** The starting prior of a 1-1 bead, before the priors are scaled to sum to 1. */
    private static final double ONE_TO_ONE = 0.75;

    /**
     * In the starting prior, each further sentence makes a bead this many times as common. Higher merges more
     * sentences.
     */
    private static final double EXTRA_SENTENCE_FACTOR = 0.16;

    /**
     * The starting prior that a run of unmatched sentences begins, on each side. Higher leaves more sentences
     * unmatched.
     */
    private static final double GAP = 0.01;

    /**
     * The starting prior is worth about this many beads. More keeps it for longer against the documents' own counts.
     */
    private static final double SMOOTHING = 200;

    final LengthModel lengths;
    final List<BoundaryModel> boundaries;
    final CosineModel cosines;
    /**
     * The log probability of each kind of bead. The last two are those of opening a gap in the source and in the
     * target.
     */
    private final double[] priors = new double[BeadKind.ALL.size() + 2];

    /** Estimates the model from the paths that some documents have so far, if any. */
    BeadModel(List<DocumentSearch> documents, LengthModel earlier) {
        IntStream.Builder pairs = IntStream.builder();
        for (BeadKind kind : BeadKind.ALL) {
            priors[kind.index()] =
                    SMOOTHING * ONE_TO_ONE * StrictMath.pow(EXTRA_SENTENCE_FACTOR, kind.sources() + kind.targets() - 2);
        }
        Arrays.fill(priors, BeadKind.ALL.size(), priors.length, SMOOTHING * GAP);
        for (DocumentSearch document : documents) {
            // Adjacent unmatched sentences count as one gap, on the side of the first.
            boolean inGap = false;
            for (Bead bead : document.path()) {
                if (bead.isMatched()) {
                    priors[BeadKind.of(bead).index()]++;
                    pairs.add(document.source.characters(bead.sourceBegin(), bead.sourceEnd()))
                            .add(document.target.characters(bead.targetBegin(), bead.targetEnd()));
                } else if (!inGap) {
                    priors[BeadKind.ALL.size() + (bead.sources() > 0 ? 0 : 1)]++;
                }
                inGap = !bead.isMatched();
            }
        }
        double total = Arrays.stream(priors).sum();
        Arrays.setAll(priors, k -> StrictMath.log(priors[k] / total));
        lengths = earlier.refit(pairs.build().toArray());
        boolean blocks =
                documents.stream().anyMatch(document -> document.source.hasBlocks || document.target.hasBlocks);
        boundaries = Stream.of(BoundaryFeature.ALL)
                .filter(feature -> blocks || feature != BoundaryFeature.BLOCK)
                .map(feature -> new BoundaryModel(feature, documents))
                .toList();
        cosines = CosineModel.of(documents);
    }

    private BeadModel(BeadModel old, CosineModel cosines) {
        System.arraycopy(old.priors, 0, priors, 0, priors.length);
        lengths = old.lengths;
        boundaries = old.boundaries;
        this.cosines = cosines;
    }

    BeadModel with(CosineModel other) {
        return new BeadModel(this, other);
    }

    double prior(BeadKind kind) {
        return priors[kind.index()];
    }

    /** Returns the log probability of opening a gap: in the source for FORWARD, and in the target for REVERSE. */
    double gap(Direction side) {
        return priors[BeadKind.ALL.size() + side.ordinal()];
    }
}
