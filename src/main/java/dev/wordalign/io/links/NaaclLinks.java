package dev.wordalign.io.links;

import static java.util.Objects.requireNonNullElse;

import dev.wordalign.io.Text;
import dev.wordalign.links.Link;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The format of the 2003 shared task: a line {@code sentence source target [S|P] [confidence]} for each link, with
 * positions from 1 and 0 for NULL. Lines may come in any order, so the file is read whole.
 *
 * <p>Sentence numbers are places in the corpus, and a number without lines is a pair without links. But numbers that
 * start above 100, as in the shared task's trial data, are names: they are matched with the pairs' ids, or else taken
 * in ascending order.
 */
final class NaaclLinks implements LinkParser {
    static final Pattern LINE = Pattern.compile(
            "\\s*(\\d{1,18})\\s+(\\d{1,9})\\s+(\\d{1,9})(?:\\s+([SPsp]))?(?:\\s+(\\d*\\.?\\d+(?:[eE][-+]?\\d+)?))?\\s*");

    private static final long HIGHEST_FIRST_PLACE = 100;

    private final TreeMap<Long, LinkLine> sentences = new TreeMap<>();
    private final LinkNotation options;
    private final boolean named;
    private long last;
    private boolean guessed;

    NaaclLinks(Text text, LinkNotation options) {
        this.options = options;
        for (String line = text.next(); line != null; line = text.next()) {
            Matcher link = LINE.matcher(line);
            if (link.matches()) {
                sentences
                        .computeIfAbsent(Long.parseLong(link.group(1)), number -> new LinkLine(options, text.line()))
                        .add(
                                Integer.parseInt(link.group(2)) - 1,
                                Integer.parseInt(link.group(3)) - 1,
                                !"P".equalsIgnoreCase(link.group(4)),
                                link.group(5) == null ? 1 : Math.min(1, Float.parseFloat(link.group(5))));
            } else if (!line.isBlank()) {
                throw text.malformed("expected a sentence number, two positions and perhaps S or P");
            }
        }
        named = sentences.firstKey() > HIGHEST_FIRST_PLACE;
        last = Math.min(1, sentences.firstKey()) - 1;
    }

    @Override
    public @Nullable LinkLine next(@Nullable String id) {
        if (sentences.isEmpty()) {
            return null;
        }
        guessed |= named && !isNumber(id);
        long number = !named ? last + 1 : isNumber(id) ? Math.max(last + 1, Long.parseLong(id)) : sentences.firstKey();
        last = number;
        LinkLine links = requireNonNullElse(sentences.remove(number), new LinkLine(options, 0));
        links.id = Long.toString(number);
        return links;
    }

    /** Tells whether named sentences were taken in ascending order, for lack of ids to match them with. */
    boolean guessedOrder() {
        return guessed;
    }

    private static boolean isNumber(@Nullable String id) {
        return id != null && id.matches("\\d{1,18}");
    }

    /** Numbers the pairs from 1, or by their ids if the first is a number above 100. An empty pair gets a NULL link. */
    static final class Formatter implements Function<LinkedPair, String> {
        private boolean named;
        private long last;

        @Override
        public String apply(LinkedPair linked) {
            long id =
                    isNumber(linked.pair().id()) ? Long.parseLong(linked.pair().id()) : 0;
            named |= linked.number() == 0 && id > HIGHEST_FIRST_PLACE;
            last = named ? Math.max(last + 1, id) : linked.number() + 1;
            StringBuilder out = new StringBuilder();
            for (Link link : linked.links()) {
                out.append(last)
                        .append(' ')
                        .append(link.source() + 1)
                        .append(' ')
                        .append(link.target() + 1)
                        .append(" S\n");
            }
            return out.isEmpty() ? last + " 0 0 S\n" : out.toString();
        }
    }
}
