package dev.wordalign.linkfiles;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.wordalign.api.InputException;
import dev.wordalign.api.Message;
import dev.wordalign.api.Setting;
import dev.wordalign.io.Input;
import dev.wordalign.io.MalformedLineException;
import dev.wordalign.io.Problems;
import dev.wordalign.io.Text;
import dev.wordalign.links.GoldLinks;
import dev.wordalign.links.Link;
import dev.wordalign.text.WarningSink;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads links or gold links pair by pair, in whichever {@link LinkFormat} the file has. */
public final class LinkReader implements AutoCloseable {
    /**
     * Gold that never uses position 0 draws a warning that it looks 1-based only if it has at least this many links. A
     * lower value gives more false alarms; a higher one misses more small 1-based files.
     */
    private static final int ENOUGH_LINKS = 5;

    private final String name;

    /** Null for CASes, which are read whole. */
    private final @Nullable Text text;

    private final LinkParser parser;
    private final LinkNotation options;
    private final WarningSink warnings;
    private @Nullable LinkLine last;
    private long pairs;
    private long links;
    /** The number of pairs up to the last that has a link. */
    private long lastLinked;

    private long nullLinks;
    private boolean sawZero;

    /** Opens a file of links. */
    public LinkReader(Input input, LinkNotation options, WarningSink warnings) {
        this(input, options, warnings, false);
    }

    LinkReader(Input input, LinkNotation options, WarningSink warnings, boolean withGaps) {
        this.options = options;
        this.warnings = warnings;
        name = input.name();
        Optional<LinkParser> cases = withGaps ? InceptionLinks.of(input, options, warnings) : Optional.empty();
        text = cases.isPresent() ? null : Text.open(input, null);
        try {
            parser = text == null ? cases.orElseThrow() : parser(text, withGaps);
        } catch (MalformedLineException e) {
            close();
            throw e;
        }
    }

    private LinkParser parser(Text text, boolean withGaps) {
        String firstLine = text.nonBlankHead().findFirst().orElse("").strip();
        if (firstLine.startsWith(GizaLinks.COMMENT)) {
            return new GizaLinks(text, options, withGaps);
        }
        if (firstLine.startsWith("{")) {
            return new JsonLinks(text, options);
        }
        return NaaclLinks.LINE.matcher(firstLine).matches()
                ? new NaaclLinks(text, options)
                : new PharaohLinks(text, options);
    }

    /** Returns what messages call the file. */
    public String name() {
        return name;
    }

    /** Returns the number of pairs read so far. */
    public long pairs() {
        return pairs;
    }

    /** Returns the sentence number that the file gave the last pair, if any. */
    public @Nullable String lastId() {
        return last == null ? null : last.id;
    }

    /** Returns the words of the last pair's source and target, or nothing unless the file is GIZA++'s, which may have shortened or respelled them. */
    public List<List<String>> lastSentences() {
        return last != null && parser instanceof GizaLinks ? last.sentences : List.of();
    }

    /** Returns the words of the last pair's source and target, where the file has them as they were, or else nothing. */
    public List<List<String>> lastTokens() {
        return last == null || parser instanceof GizaLinks ? List.of() : last.sentences;
    }

    /** Returns the links of the next pair, which has this id if that is known; or null at the end. */
    public @Nullable GoldLinks next(@Nullable String id) {
        last = parser.next(id);
        if (last == null) {
            if (pairs == 0) {
                throw new InputException(name() + ": the file is empty");
            }
            return null;
        }
        GoldLinks found = last.links();
        pairs++;
        nullLinks += last.nullLinks;
        lastLinked = found.possible().size() > 0 ? pairs : lastLinked;
        links += found.possible().size();
        found.possible().forEach(link -> sawZero |= link.source() == 0 || link.target() == 0);
        return found;
    }

    /** Makes an earlier line the one that errors are about. */
    void returnTo(LinkLine line) {
        last = line;
    }

    void requireFit(GoldLinks found, int sourceLength, int targetLength) {
        for (Link link : found.possible()) {
            if (link.source() >= sourceLength || link.target() >= targetLength) {
                throw error("link " + link.source() + "-" + link.target()
                        + " (counting from 0) lies outside its pair of " + sourceLength + " source and "
                        + targetLength
                        + " target tokens; are the links 1-based, swapped, or for another tokenization?");
            }
        }
    }

    /** Reads to the end, and refuses links beyond the last pair of another file. Blank lines there do no harm. */
    public void requireEnd(String other, long otherPairs) {
        boolean more = true;
        while (more) {
            if (lastLinked > otherPairs) {
                throw surplus(other, otherPairs);
            }
            more = next(null) != null;
        }
    }

    InputException surplus(String other, long otherPairs) {
        return error("the files have unequal length: " + other + " ends after " + otherPairs + " pairs");
    }

    /** Returns an error about the last pair. */
    InputException error(String cause) {
        return new InputException(requireNonNullElse(last().place, Problems.place(name, last().line)) + ": " + cause);
    }

    LinkLine last() {
        return requireNonNull(last);
    }

    /**
     * Tells whether the caller must match the file's ids with those of the pairs. Only JSON Lines needs that; the NAACL
     * parser does its own matching.
     */
    boolean hasOwnIds() {
        return parser instanceof JsonLinks;
    }

    /** Returns the last pair's position in its corpus, as the file gives it or else by counting. */
    public long lastPosition() {
        return last().number.orElse(pairs - 1);
    }

    /** Gives the warnings that suit a file of gold links. */
    void warnAboutGold() {
        if (nullLinks > 0) {
            warnings.warn(name() + ": ignored " + nullLinks + " NULL link" + (nullLinks == 1 ? "" : "s"));
        }
        if (parser instanceof NaaclLinks naacl && naacl.guessedOrder()) {
            warnings.warn(
                    name()
                            + ": the sentence numbers start above 100, and there are no ids to match them with, so they are taken for the first pairs, in order");
        }
        if (parser instanceof PharaohLinks && !options.oneBased() && !sawZero && links >= ENOUGH_LINKS) {
            warnings.warn(new Message(
                    name() + ": no link uses position 0, so the gold looks 1-based; if it is, add ",
                    Setting.GOLD_ONE_BASED));
        }
    }

    @Override
    public void close() {
        if (text != null) {
            text.close();
        }
    }
}
