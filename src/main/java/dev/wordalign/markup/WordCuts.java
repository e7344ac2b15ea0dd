package dev.wordalign.markup;

import dev.wordalign.api.Tokenizer;
import dev.wordalign.text.Pair;
import dev.wordalign.text.Segment;
import java.util.BitSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Breaks a source and its translation into tokens, where codes may stand in for the spaces between words. */
final class WordCuts {
    /**
     * Matches where two words may have run together in a translation without codes, as in "firstSecond": before a
     * capital that follows a small letter, a digit or punctuation, and between a letter and a digit.
     */
    private static final Pattern JOINED_WORDS =
            Pattern.compile("(?<=[\\p{Ll}\\p{N}\\p{P}])(?=\\p{Lu})|(?<=\\p{L})(?=\\p{N})|(?<=\\p{N})(?=\\p{L})");

    /** The elements that no word goes on across. */
    private static final Pattern BLOCK = Pattern.compile("p|div|li|d[dt]|t[dhr]|h\\d|entry|item|option|title");

    private WordCuts() {}

    /**
     * A code inside a source token splits it. If any does, the target tokens are split at {@link #JOINED_WORDS} too.
     */
    static Pair pair(Task.Side source, String target, Tokenizer tokenizer) {
        BitSet cuts = new BitSet();
        Element.all(Element.of(source.codes())).forEach(element -> {
            boolean formatting = element.closing() != null
                    && !BLOCK.matcher(Tags.name(element.opening().markup())).matches();
            IntStream.of(element.begin(), element.end())
                    .filter(offset -> !(formatting && isInsideWord(source.text(), offset)))
                    .forEach(cuts::set);
        });
        Segment whole = Segment.of(source.text(), tokenizer);
        Segment from = split(whole, cuts);
        Segment to = Segment.of(target, tokenizer);
        if (from.size() > whole.size()) {
            cuts.clear();
            JOINED_WORDS.matcher(target).results().forEach(boundary -> cuts.set(boundary.start()));
            to = split(to, cuts);
        }
        return Pair.of(from, to);
    }

    /** Formatting may change in the middle of a word, which a small letter after a letter shows. */
    private static boolean isInsideWord(String text, int offset) {
        return offset > 0
                && offset < text.length()
                && Character.isLetter(text.charAt(offset - 1))
                && Character.isLowerCase(text.charAt(offset));
    }

    private static Segment split(Segment text, BitSet cuts) {
        IntStream.Builder bounds = IntStream.builder();
        for (int k = 0; k < text.size(); k++) {
            bounds.add(text.begin(k));
            for (int at = cuts.nextSetBit(text.begin(k) + 1);
                    at >= 0 && at < text.end(k);
                    at = cuts.nextSetBit(at + 1)) {
                bounds.add(at).add(at);
            }
            bounds.add(text.end(k));
        }
        int[] all = bounds.build().toArray();
        return all.length == 2 * text.size() ? text : Segment.of(text.text(), all);
    }
}
