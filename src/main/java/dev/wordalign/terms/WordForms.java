package dev.wordalign.terms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;

/**
 * Groups the inflected forms of one language's words, without a stemmer. Two words are forms of one if they differ only
 * in a short ending, and their usual translations are the same or differ in one last letter.
 */
final class WordForms {
    private static final int SHORTEST_STEM = 3;
    private static final int LONGEST_ENDING = 3;

    /** For each word that has a commoner form, the hash of the commonest. */
    private final Map<Long, Long> heads = new HashMap<>();

    /** Takes words with the commonest first. */
    WordForms(List<WordUsage> words) {
        Map<String, List<WordUsage>> alike = new HashMap<>();
        for (WordUsage usage : words) {
            String translation = translation(usage);
            if (!translation.isEmpty()
                    && usage.word
                            .codePoints()
                            .allMatch(letter -> Character.isAlphabetic(letter) && !Character.isIdeographic(letter))) {
                List<WordUsage> known = alike.computeIfAbsent(
                        StringUtils.left(usage.word, SHORTEST_STEM) + " "
                                + StringUtils.left(translation, SHORTEST_STEM),
                        key -> new ArrayList<>());
                known.stream()
                        .filter(head -> differInEnding(head.word, usage.word, LONGEST_ENDING)
                                && differInEnding(translation(head), translation, 1))
                        .findFirst()
                        .ifPresentOrElse(head -> heads.put(usage.hash, head.hash), () -> known.add(usage));
            }
        }
    }

    private static String translation(WordUsage usage) {
        return usage.usualTranslation().map(other -> other.word).orElse("");
    }

    /** An ending may be at most half as long as its stem. */
    private static boolean differInEnding(String one, String other, int longest) {
        int stem = StringUtils.indexOfDifference(one, other);
        return stem < 0
                || (stem >= SHORTEST_STEM
                        && Math.max(one.length(), other.length()) - stem <= Math.min(longest, stem / 2));
    }

    /** Returns the hash that all forms of a word share. */
    long of(long hash) {
        return heads.getOrDefault(hash, hash);
    }
}
