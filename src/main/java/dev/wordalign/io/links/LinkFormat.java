package dev.wordalign.io.links;

import dev.wordalign.io.TextOutput;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** The formats that links are written in. */
public enum LinkFormat {
    /** A line of {@code i-j} for each pair, 0-based. */
    PHARAOH(() -> pair -> pair.links() + "\n"),
    /** GIZA++'s A3: three lines for each pair. */
    GIZA(() -> GizaLinks::format),
    /** The 2003 shared task's: a line for each link, 1-based. */
    NAACL(NaaclLinks.Formatter::new),
    /** A JSON object for each pair, with tokens, offsets and probabilities. */
    JSONL(() -> JsonLinks::format),
    /** No links, but a line with the score of each pair. */
    SCORES(() -> pair -> Decimals.four(pair.score()) + "\n");

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas above hold no state.
    private final Supplier<Function<LinkedPair, String>> formatters;

    LinkFormat(Supplier<Function<LinkedPair, String>> formatters) {
        this.formatters = formatters;
    }

    /** Returns a function that takes the pairs of one file in order, and gives the lines of each. */
    public Function<LinkedPair, String> newFormatter() {
        return formatters.get();
    }

    /** Returns a consumer that writes the pairs of one file, and passes each run of them on at once. */
    public Consumer<List<LinkedPair>> writer(TextOutput out) {
        Function<LinkedPair, String> formatter = newFormatter();
        return pairs -> {
            pairs.forEach(pair -> out.write(formatter.apply(pair)));
            out.flush();
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
