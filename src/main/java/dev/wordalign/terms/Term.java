package dev.wordalign.terms;

/**
 * A word or a phrase and one of its translations, each in its usual form, which the example has too.
 *
 * @param count how often the two were linked
 * @param targetGivenSource the share of the source's counted translations that are this one
 * @param sourceGivenTarget the share of the target's counted translations that are this source
 * @param exampleSource a sentence that has the source
 * @param exampleTarget its translation
 */
public record Term(
        String source,
        String target,
        int count,
        double targetGivenSource,
        double sourceGivenTarget,
        String exampleSource,
        String exampleTarget) {}
