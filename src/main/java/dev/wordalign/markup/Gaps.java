package dev.wordalign.markup;

import dev.wordalign.links.Links;
import dev.wordalign.projection.LinkedWords;
import dev.wordalign.text.Segment;

/** Finds the place in a translation that corresponds to a place between the source's words. */
final class Gaps {
    /** The gain for a link between the words just before both places, or just after; and the cost of a link that crosses. */
    private static final double BESIDE = 1;

    private static final double CROSSING = 0.3;

    /** The gain for two spaces where the source has one on each side of the code: a placeholder has stood there. */
    private static final double VACANCY = 3;

    private final Segment source;
    private final Segment target;
    private final Links links;

    Gaps(LinkedWords words) {
        source = words.source();
        target = words.target();
        links = words.links();
    }

    /** Returns the number of tokens that lie more before an offset than after it. */
    static int tokensBefore(Segment text, int offset) {
        int low = 0;
        for (int high = text.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (text.begin(middle) + text.end(middle) < 2 * offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    static boolean isSpace(Segment text, int offset) {
        return offset >= 0
                && offset < text.text().length()
                && Character.isWhitespace(text.text().charAt(offset));
    }

    /** Returns the number of target tokens before the place, which lies between two target offsets. */
    int tokensBefore(int sourceOffset, int low, int high) {
        int gap = tokensBefore(source, sourceOffset);
        double[] changes = new double[target.size() + 1];
        links.forEach(link ->
                changes[link.target() + 1] += (link.source() < gap ? CROSSING : -CROSSING) * link.probability());
        double expected = (double) gap * target.size() / Math.max(1, source.size());
        boolean spaced = isSpace(source, sourceOffset - 1) && isSpace(source, sourceOffset);
        int best = tokensBefore(target, low);
        double bestScore = Double.NEGATIVE_INFINITY;
        double order = 0;
        for (int k = best, last = tokensBefore(target, high); k <= last; k++) {
            order += changes[k];
            boolean vacant = spaced && k > 0 && k < target.size() && target.begin(k) - target.end(k - 1) > 1;
            double score = order
                    + BESIDE * (links.probability(gap - 1, k - 1) + links.probability(gap, k))
                    + (vacant ? VACANCY : 0)
                    - 0.01 * Math.abs(k - expected);
            if (score > bestScore) {
                best = k;
                bestScore = score;
            }
        }
        return best;
    }

    /** Returns the offset of the place. It clings to the word that the source's clings to. */
    int offset(int sourceOffset, int low, int high) {
        int k = tokensBefore(sourceOffset, low, high);
        int from = k == 0 ? 0 : target.end(k - 1);
        int to = k == target.size() ? target.text().length() : target.begin(k);
        int offset =
                !isSpace(source, sourceOffset - 1) ? from : isSpace(source, sourceOffset) ? Math.min(to, from + 1) : to;
        return Math.max(low, Math.min(high, offset));
    }
}
