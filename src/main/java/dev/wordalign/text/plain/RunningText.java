package dev.wordalign.text.plain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** A text without some of its characters, with the way from an offset in either to the other. */
public final class RunningText {
    private final String text;

    /** Where each stretch that is kept begins, in the whole text and in the running text. */
    private final int[] wholeStarts;

    private final int[] starts;

    /** Takes the whole text and the offsets of the characters to leave out. */
    public RunningText(String whole, BitSet omitted) {
        StringBuilder kept = new StringBuilder();
        IntStream.Builder inWhole = IntStream.builder();
        IntStream.Builder inKept = IntStream.builder();
        for (int from = omitted.nextClearBit(0), to = 0; to >= 0; from = omitted.nextClearBit(Math.max(0, to))) {
            to = omitted.nextSetBit(from);
            inWhole.add(from);
            inKept.add(kept.length());
            kept.append(whole, from, to < 0 ? whole.length() : to);
        }
        text = omitted.isEmpty() ? whole : kept.toString();
        wholeStarts = inWhole.build().toArray();
        starts = inKept.build().toArray();
    }

    /** Returns the characters that are kept. */
    public String text() {
        return text;
    }

    /** Returns where a character of the running text stands in the whole. */
    public int inWhole(int offset) {
        int stretch = lastAtOrBefore(starts, offset);
        return wholeStarts[stretch] + offset - starts[stretch];
    }

    /** Returns how many characters are kept before an offset of the whole text. */
    public int inRunning(int offset) {
        int stretch = lastAtOrBefore(wholeStarts, offset);
        if (stretch < 0) {
            return 0;
        }
        return Math.min(
                starts[stretch] + offset - wholeStarts[stretch],
                stretch + 1 < starts.length ? starts[stretch + 1] : text.length());
    }

    private static int lastAtOrBefore(int[] sorted, int value) {
        int found = Arrays.binarySearch(sorted, value);
        return found >= 0 ? found : -found - 2;
    }
}
