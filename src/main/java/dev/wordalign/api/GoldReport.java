package dev.wordalign.api;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What came of learning from gold links.
 *
 * @param pairs how many pairs were learned from
 * @param before the alignment error rate of the plain model on them, from 0 to 1
 * @param after the rate to expect with the classifier, by cross-validation; the same as before if none was tried
 * @param refusal why the model stays plain, or null if it has the classifier
 */
public record GoldReport(
        int pairs, double before, double after, @Nullable String refusal) {
    /** Returns the report as a sentence. */
    @Override
    public String toString() {
        return refusal != null
                ? "the gold does not help, so the model stays as it is: " + refusal
                : String.format(
                                Locale.ROOT,
                                "Learned from %,d gold pairs: expect an AER of %.1f, where it was %.1f (cross-validated)",
                                pairs,
                                100 * after,
                                100 * before)
                        + (after < before ? "" : "; that is no clear change, so add more pairs");
    }
}
