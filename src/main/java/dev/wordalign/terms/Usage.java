package dev.wordalign.terms;

import java.util.HashMap;
import java.util.Map;

/** How one word is used in a sample, as far as that shows whether it is a function word. */
final class Usage {
    final String word;
    int count;
    /** How often it has no link, and how often it stands just after a mark and just before one. */
    int unlinked;

    int afterMark;
    int beforeMark;
    final Map<Usage, Integer> partners = new HashMap<>();
    final Map<Long, Integer> wordsBefore = new HashMap<>();

    /** The evidence that it is a function word, from its own language alone; above 0, it is. */
    double evidence;

    Usage(String word) {
        this.word = word;
    }

    /** Returns its length, where an ideograph or a syllable counts as more than a letter. */
    double length() {
        return word.codePoints()
                .mapToDouble(letter -> Character.isIdeographic(letter)
                        ? 6
                        : letter >= 0x3040 && letter <= 0x309F ? 1.3 : letter >= 0x30A0 && letter <= 0xD7A3 ? 2.5 : 1)
                .sum();
    }

    /** Returns the share of its tokens that go to its usual translation, in any form that begins alike. */
    double steadiness() {
        Map<String, Integer> byStem = new HashMap<>();
        partners.forEach((partner, links) ->
                byStem.merge(partner.word.substring(0, Math.min(4, partner.word.length())), links, Integer::sum));
        return Math.min(1, highest(byStem) / (count + 1.0));
    }

    static int highest(Map<?, Integer> counts) {
        return counts.values().stream().mapToInt(Integer::intValue).max().orElse(0);
    }
}
