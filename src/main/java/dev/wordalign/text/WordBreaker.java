package dev.wordalign.text;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;

/** Breaks raw text at ICU's word boundaries. Words and punctuation marks are tokens; white space is not. */
final class WordBreaker {
    private static final ThreadLocal<BreakIterator> BOUNDARIES =
            ThreadLocal.withInitial(() -> BreakIterator.getWordInstance(ULocale.ROOT));

    private WordBreaker() {}

    static Spans split(String text) {
        BreakIterator boundaries = BOUNDARIES.get();
        boundaries.setText(text);
        int[] bounds = new int[2 * text.length()];
        int next = 0;
        int begin = boundaries.first();
        for (int end = boundaries.next(); end != BreakIterator.DONE; end = boundaries.next()) {
            // ICU joins a space to a combining mark after it, and a narrow no-break space to the word before it.
            int from = begin;
            int to = end;
            while (from < to && isBlank(text.charAt(from))) {
                from++;
            }
            while (from < to && isBlank(text.charAt(to - 1))) {
                to--;
            }
            if (from < to) {
                bounds[next++] = from;
                bounds[next++] = to;
            }
            begin = end;
        }
        return new Spans(bounds, next / 2);
    }

    private static boolean isBlank(char c) {
        return Character.isSpaceChar(c) || Character.isISOControl(c) || Character.getType(c) == Character.FORMAT;
    }
}
