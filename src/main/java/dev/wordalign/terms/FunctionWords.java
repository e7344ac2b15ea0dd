package dev.wordalign.terms;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds the function words of both languages without a list. A word is one if all of these hold:
 *
 * <ol>
 * <li>It is short and frequent.
 * <li>It seldom ends a clause, as an article or a preposition; or translations often leave it out; or it is very
 * frequent and has no steady translation.
 * <li>It is not mostly linked to words that fail those two tests. That keeps French "taux", which "de" nearly always
 * follows, with "rate".
 * </ol>
 *
 * In a language whose function words follow their phrases, they seldom begin a clause. Side 0 is the source, and side 1
 * the target.
 */
final class FunctionWords {
    /** The most letters of a short word. */
    private static final int SHORT = 5;

    /** A frequent word is at least one token in this many. */
    private static final int FREQUENT = 4000;

    /** A word seldom ends a clause if it does so less than this times as often as the average word. */
    private static final double SELDOM = 0.5;

    /** A translation is steady if this share of a word's occurrences is linked to its forms. */
    private static final double STEADY = 0.5;

    /** A word is often left out of a translation if it has fewer links than this for each occurrence. */
    private static final double USUALLY_LINKED = 0.6;

    /** A word is very frequent if it is at least one token in this many. */
    private static final int VERY_FREQUENT = 200;

    /** A word is mostly linked to others if this share of its occurrences is. */
    private static final double MOSTLY = 0.6;

    /** This many of the commonest words tell whether function words stand before or after their phrases. */
    private static final int COMMONEST = 10;

    private static final Set<String> FUNCTION_TAGS = Set.of("ADP", "AUX", "CCONJ", "DET", "PART", "PRON", "SCONJ");

    private final List<Set<Long>> found;

    FunctionWords(List<List<WordUsage>> words, List<WordForms> forms) {
        List<Set<WordUsage>> suspects =
                List.of(suspects(words.get(0), forms.get(1)), suspects(words.get(1), forms.get(0)));
        found = IntStream.range(0, 2)
                .mapToObj(side -> suspects.get(side).stream()
                        .filter(usage -> usage.shareLinkedTo(
                                        other -> !suspects.get(1 - side).contains(other))
                                < MOSTLY)
                        .map(usage -> usage.hash)
                        .collect(Collectors.toSet()))
                .toList();
    }

    /** Returns the words that pass the first two tests. */
    private static Set<WordUsage> suspects(List<WordUsage> words, WordForms otherSide) {
        double tokens = words.stream().mapToDouble(usage -> usage.count).sum();
        boolean following = words.stream()
                        .limit(COMMONEST)
                        .mapToInt(usage -> usage.afterBoundary - usage.beforeBoundary)
                        .sum()
                < 0;
        ToIntFunction<WordUsage> atEdge = usage -> following ? usage.afterBoundary : usage.beforeBoundary;
        double usual = words.stream().mapToInt(atEdge).sum() / tokens;
        return words.stream()
                .filter(usage -> usage.count - 2 >= tokens / FREQUENT
                        && WordUsage.length(usage.word) <= SHORT
                        && usage.word.chars().noneMatch(Character::isDigit))
                .filter(usage -> atEdge.applyAsInt(usage) + 1 < SELDOM * usual * usage.count
                        || usage.shareLinkedTo(any -> true) < USUALLY_LINKED
                        || (usage.count >= tokens / VERY_FREQUENT && !isSteady(usage, otherSide)))
                .collect(Collectors.toSet());
    }

    private static boolean isSteady(WordUsage usage, WordForms otherSide) {
        return usage.usualTranslation()
                .map(usual ->
                        usage.shareLinkedTo(other -> otherSide.of(other.hash) == otherSide.of(usual.hash)) >= STEADY)
                .orElse(false);
    }

    /**
     * Returns the positions of a sentence's function words. A token's part of speech decides, if it has one; and
     * neither an acronym nor a part of a compound is one.
     */
    BitSet in(Tokens tokens, int side) {
        BitSet positions = new BitSet();
        for (int k = 0; k < tokens.hashes.length; k++) {
            String tag = tokens.segment.partOfSpeech(k);
            positions.set(
                    k,
                    !tokens.isJoiner(k - 1)
                            && !tokens.isJoiner(k + 1)
                            && (tag.isEmpty()
                                    ? found.get(side).contains(tokens.hashes[k]) && !tokens.isAcronym(k)
                                    : FUNCTION_TAGS.contains(tag)));
        }
        return positions;
    }
}
