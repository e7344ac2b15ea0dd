package dev.wordalign.linkfiles;

import static java.util.Objects.requireNonNull;

import dev.wordalign.io.Input;
import dev.wordalign.links.GoldLinks;
import dev.wordalign.links.Link;
import dev.wordalign.links.Links;
import dev.wordalign.text.Pair;
import dev.wordalign.text.WarningSink;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads links in step with the pairs of a corpus. A format that says which pair a line is for may leave pairs out, but must list the others in ascending
 * order. Only the page's export need not: see {@link CheckedPairs}.
 */
public final class GoldReader implements AutoCloseable {
    private final LinkReader reader;
    private final boolean swapped;
    private final boolean isGold;

    /** What has been read for a pair that is yet to come. */
    private @Nullable GoldLinks waiting;

    private boolean ended;

    /** Null unless the file is the page's export. */
    private @Nullable CheckedPairs checked;

    /** For lines of the export, how the pair that stands at their number differs. */
    private final Map<LinkLine, String> differences = new HashMap<>();

    /** Opens a file of gold links. */
    public GoldReader(Input input, LinkNotation notation, WarningSink warnings) {
        this(input, notation, warnings, true);
    }

    private GoldReader(Input input, LinkNotation notation, WarningSink warnings, boolean isGold) {
        this.isGold = isGold;
        swapped = notation.swapped();
        reader = new LinkReader(input, notation, warnings, true);
    }

    /** Opens an aligner's links. They may be for other forms of the words, and their numbers may be those of a larger corpus. */
    public static GoldReader ofAlignment(Input input, WarningSink warnings) {
        return new GoldReader(input, LinkNotation.PLAIN, warnings, false);
    }

    /** Returns the links of the pair at a position, or null if it has none. Refuses links that are for other words, or lie outside it. */
    public @Nullable GoldLinks of(long position, Pair pair) {
        GoldLinks found = hasEnded() ? null : of(position, pair.id(), wordsOf(pair), pair.name(position));
        if (found != null) {
            requireFit(found, pair.source().size(), pair.target().size());
        }
        return found;
    }

    /** Returns the words of a pair's source and target. */
    public static List<List<String>> wordsOf(Pair pair) {
        return List.of(pair.source().words(), pair.target().words());
    }

    /**
     * Returns the links of the pair at a position, or null if it has none. Refuses links that are for other words.
     *
     * @param words those of its source and its target, or nothing if they are unknown
     * @param name what messages call the pair
     */
    public @Nullable GoldLinks of(long position, @Nullable String id, List<List<String>> words, String name) {
        if (waiting == null && !ended) {
            read(id);
        }
        if (checked != null) {
            return ofChecked(checked, position, words, name);
        }
        if (ended || isForLater(reader.last(), position, id, words)) {
            return null;
        }
        GoldLinks found = requireNonNull(waiting);
        waiting = null;
        if (isGold && !reader.lastTokens().isEmpty() && found.possible().size() > 0) {
            requireWords(words, name);
        }
        return found;
    }

    private void read(@Nullable String id) {
        waiting = reader.next(id);
        ended = waiting == null;
        if (reader.pairs() == 1
                && !ended
                && !swapped
                && reader.last().checked
                && !reader.last().sentences.isEmpty()) {
            CheckedPairs all = new CheckedPairs();
            for (; waiting != null; waiting = reader.next(null)) {
                if (reader.last().sentences.isEmpty()) {
                    throw reader.error("the line has no tokens, unlike the page's export that it follows");
                }
                all.add(reader.last());
            }
            checked = all;
            ended = true;
        }
    }

    private boolean isForLater(LinkLine line, long position, @Nullable String id, List<List<String>> words) {
        if (line.checked && line.number.orElse(position) < position) {
            throw reader.error("the pairs are out of order, or one is there twice; sort them by number");
        }
        if (!isGold && (line.sentences.isEmpty() ? line.number.isEmpty() : line.differingSide(words) == null)) {
            return false;
        }
        return line.number.isPresent()
                ? line.number.getAsLong() > position
                : reader.hasOwnIds() && id != null && line.id != null && !line.id.equals(id);
    }

    private @Nullable GoldLinks ofChecked(CheckedPairs export, long position, List<List<String>> words, String name) {
        LinkLine former = export.at(position);
        if (former != null && former.differingSide(words) != null) {
            differences.put(former, otherTokens(former, words, name));
        }
        LinkLine line = export.take(position, words);
        if (line == null) {
            return null;
        }
        reader.returnTo(line);
        return line.links();
    }

    /** Refuses the last gold if a link lies outside a pair of these lengths. */
    public void requireFit(GoldLinks found, int sourceLength, int targetLength) {
        reader.requireFit(found, sourceLength, targetLength);
    }

    /** Refuses the last gold if it came with its tokens, and some other links for its pair lie outside those. */
    public void requireCovers(Links others, String name) {
        List<List<String>> words = swapped ? List.of() : reader.lastTokens();
        for (Link link : others) {
            if (!words.isEmpty()
                    && (link.source() >= words.get(0).size()
                            || link.target() >= words.get(1).size())) {
                throw reader.error(
                        "the gold has fewer tokens than " + name + "; is it for another text or tokenization?");
            }
        }
    }

    /** Refuses the last gold if it came with other words than these. */
    public void requireWords(List<List<String>> words, String name) {
        if (!swapped && reader.last().differingSide(words) != null) {
            throw reader.error(otherTokens(reader.last(), words, name));
        }
    }

    private String otherTokens(LinkLine line, List<List<String>> words, String name) {
        return (isGold ? "the gold" : "the line") + " has other " + line.differingSide(words) + " tokens than " + name
                + "; is it for another text or tokenization?";
    }

    /** Tells whether the file is the page's export, once a pair has been asked for. */
    public boolean isExport() {
        return checked != null;
    }

    /** Tells whether no later pair has links. */
    public boolean hasEnded() {
        return ended && checked == null;
    }

    /** Refuses links for a pair that another file does not have, and gives the warnings about gold as a whole. */
    public void finish(String other, long otherPairs) {
        LinkLine leftOver = checked == null ? null : checked.leftOver().orElse(null);
        if (leftOver != null) {
            reader.returnTo(leftOver);
            throw differences.containsKey(leftOver)
                    ? reader.error(differences.get(leftOver))
                    : reader.surplus(other, otherPairs);
        }
        for (GoldLinks rest = waiting != null ? waiting : reader.next(null); rest != null; rest = reader.next(null)) {
            if (rest.possible().size() > 0) {
                throw reader.surplus(other, otherPairs);
            }
        }
        if (isGold) {
            reader.warnAboutGold();
        }
    }

    @Override
    public void close() {
        reader.close();
    }
}
