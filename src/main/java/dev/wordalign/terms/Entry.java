package dev.wordalign.terms;

import dev.wordalign.links.PhrasePair;
import dev.wordalign.text.Segment;

/** A phrase pair that has been seen often enough, with its best example so far. */
final class Entry {
    /** An example should be about this long, in characters. */
    private static final int GOOD_LENGTH = 50;

    final long key;
    final long sourceKey;
    final long targetKey;
    final int sourceWords;
    double score;

    /** For the left and the right of both sides, the word that leads a majority vote (Boyer and Moore 1991), and by how much. */
    private final int[] neighbours = new int[8];

    private int votes;
    private String sourceText = "";
    private String targetText = "";
    private int sourceBegin;
    private int sourceEnd;
    private int targetBegin;
    private int targetEnd;
    private int flaws = Integer.MAX_VALUE;

    Entry(Occurrence first) {
        key = first.key();
        sourceKey = first.sourceKey();
        targetKey = first.targetKey();
        sourceWords = first.place().sourceEnd() - first.place().sourceBegin();
    }

    /** Takes an example if it is better. At the start of a sentence, a word has a capital that may not be its own. */
    void offer(Sentences pair, PhrasePair place) {
        Segment source = pair.source().segment;
        Segment target = pair.target().segment;
        int own = Math.abs(source.text().length() - GOOD_LENGTH)
                + Math.abs(target.text().length() - GOOD_LENGTH)
                + (pair.source().isMark(place.sourceBegin() - 1)
                                || pair.target().isMark(place.targetBegin() - 1)
                        ? 1000
                        : 0);
        if (own < flaws) {
            flaws = own;
            sourceText = source.text();
            targetText = target.text();
            sourceBegin = source.begin(place.sourceBegin());
            sourceEnd = source.end(place.sourceEnd() - 1);
            targetBegin = target.begin(place.targetBegin());
            targetEnd = target.end(place.targetEnd() - 1);
        }
    }

    /** Notes the content words around an occurrence; 0 stands for none. */
    void surround(int... words) {
        votes++;
        for (int k = 0; k < words.length; k++) {
            neighbours[2 * k] = neighbours[2 * k + 1] == 0 ? words[k] : neighbours[2 * k];
            neighbours[2 * k + 1] =
                    Math.max(0, neighbours[2 * k + 1] + (words[k] != 0 && neighbours[2 * k] == words[k] ? 1 : -1));
        }
    }

    /** Returns nearly 1 for a fragment, which always has the same word beside it, and 0 if no word is there half the time. */
    double boundness() {
        return Math.max(Math.max(neighbours[1], neighbours[3]), Math.max(neighbours[5], neighbours[7])) / (votes + 1.0);
    }

    Term term(int count, int sources, int targets) {
        return new Term(
                sourceText.substring(sourceBegin, sourceEnd),
                targetText.substring(targetBegin, targetEnd),
                count,
                (double) count / sources,
                (double) count / targets,
                sourceText.strip(),
                targetText.strip());
    }
}
