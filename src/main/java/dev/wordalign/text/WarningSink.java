package dev.wordalign.text;

/** Takes the warnings of a {@link PairSource}, which need not hold any back: only the first few of a kind are shown. */
@FunctionalInterface
public interface WarningSink {
    /** Gives one of many warnings, whose kind is a plural such as "malformed lines". */
    void warn(String kind, String message);

    /** Gives a warning that does not repeat. */
    default void warn(String message) {
        warn("", message);
    }
}
