package dev.wordalign.io.links;

import static java.util.Objects.requireNonNullElse;

import dev.wordalign.io.Text;
import dev.wordalign.links.Link;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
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
 * in the order of the file, or in ascending order if their lines are mixed.
 */
final class NaaclLinks implements LinkParser {
    static final Pattern LINE = Pattern.compile(
            "\\s*(\\d{1,18})\\s+(\\d{1,9})\\s+(\\d{1,9})(?:\\s+([SPsp]))?(?:\\s+(\\d*\\.?\\d+(?:[eE][-+]?\\d+)?))?\\s*");

    private static final long HIGHEST_FIRST_PLACE = 100;

    private Map<Long, LinkLine> sentences = new LinkedHashMap<>();
    private final Set<Long> asked = new HashSet<>();
    private final LinkNotation options;
    private final boolean named;
    private long last;
    private boolean guessed;

    NaaclLinks(Text text, LinkNotation options) {
        this.options = options;
        boolean mixed = false;
        for (String line = text.next(); line != null; line = text.next()) {
            Matcher link = LINE.matcher(line);
            if (link.matches()) {
                long sentence = Long.parseLong(link.group(1));
                mixed |= sentence != last && sentences.containsKey(sentence);
                last = sentence;
                sentences
                        .computeIfAbsent(sentence, number -> new LinkLine(options, text.line()))
                        .add(
                                Integer.parseInt(link.group(2)) - 1,
                                Integer.parseInt(link.group(3)) - 1,
                                !"P".equalsIgnoreCase(link.group(4)),
                                link.group(5) == null ? 1 : Math.min(1, Float.parseFloat(link.group(5))));
            } else if (!line.isBlank()) {
                throw text.malformed("expected a sentence number, two positions and perhaps S or P");
            }
        }
        sentences = mixed ? new TreeMap<>(sentences) : sentences;
        long lowest = Collections.min(sentences.keySet());
        boolean couldBePlaces = lowest <= 1 && Collections.max(sentences.keySet()) <= 2L * sentences.size();
        named = firstLeft() > HIGHEST_FIRST_PLACE && !couldBePlaces;
        last = Math.min(1, lowest) - 1;
    }

    private long firstLeft() {
        return sentences.keySet().iterator().next();
    }

    @Override
    public @Nullable LinkLine next(@Nullable String id) {
        if (sentences.isEmpty()) {
            return null;
        }
        guessed |= named && !isNumber(id);
        long number =
                !named ? last + 1 : isNumber(id) && asked.add(Long.parseLong(id)) ? Long.parseLong(id) : firstLeft();
        last = number;
        LinkLine links = requireNonNullElse(sentences.remove(number), new LinkLine(options, 0));
        links.id = Long.toString(number);
        return links;
    }

    /** Tells whether named sentences were taken in order, for lack of ids to match them with. */
    boolean guessedOrder() {
        return guessed;
    }

    private static boolean isNumber(@Nullable String id) {
        return id != null && id.matches("\\d{1,18}");
    }

    /**
     * Numbers the pairs from 1, or by their ids if the first is a number above 100; a pair without an id of its own
     * then gets a number above all before. An empty pair gets a NULL link. */
    static final class Formatter implements Function<LinkedPair, String> {
        private final Set<Long> used = new HashSet<>();
        private boolean named;
        private long highest;

        @Override
        public String apply(LinkedPair linked) {
            long id =
                    isNumber(linked.pair().id()) ? Long.parseLong(linked.pair().id()) : -1;
            named |= linked.number() == 0 && id > HIGHEST_FIRST_PLACE;
            long sentence = !named ? linked.number() + 1 : id >= 0 && !used.contains(id) ? id : highest + 1;
            highest = Math.max(highest, sentence);
            if (named) {
                used.add(sentence);
            }
            StringBuilder out = new StringBuilder();
            for (Link link : linked.links()) {
                out.append(sentence)
                        .append(' ')
                        .append(link.source() + 1)
                        .append(' ')
                        .append(link.target() + 1)
                        .append(" S\n");
            }
            return out.isEmpty() ? sentence + " 0 0 S\n" : out.toString();
        }
    }
}
