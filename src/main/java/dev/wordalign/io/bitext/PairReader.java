package dev.wordalign.io.bitext;

import static java.util.Objects.requireNonNullElse;

import dev.wordalign.api.InputException;
import dev.wordalign.api.Tokenization;
import dev.wordalign.io.Text;
import dev.wordalign.io.Warnings;
import dev.wordalign.links.Direction;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hands out the pairs of a {@link Bitext} in order, one for every pair of the input. For one thread at a time. */
public final class PairReader implements AutoCloseable {
    /** A chunk ends after this many characters, however few its pairs. */
    private static final int CHUNK_CHARACTERS = 1 << 18;

    private final List<Text> texts;
    private final @Nullable BitextFormat format;
    private final PairParser parser;
    private final ReadOptions options;
    private final boolean piped;
    private final Warnings warnings;
    private boolean empty = true;
    private @Nullable InputException postponed;

    PairReader(List<Text> texts, ReadOptions options, boolean piped, Warnings warnings) {
        this.texts = texts;
        this.options = options;
        this.piped = piped;
        this.warnings = warnings;
        Text first = texts.get(0);
        format = texts.size() == 2 ? null : options.format() != null ? options.format() : BitextFormat.detect(first);
        options.requireSuitable(name(), format);
        parser = format == null ? new ParallelParser(first, texts.get(1)) : format.open(first, options, warnings);
    }

    /** Returns what messages call the bitext. */
    public String name() {
        return texts.get(0).name();
    }

    /** Returns how to tokenize: as the user says, or else by words if the format or the model goes with raw text. */
    public Tokenization tokenization(@Nullable Boolean byWords, Tokenization ofModel) {
        boolean raw = format != null && format.tokenization() == Tokenization.WORDS;
        return requireNonNullElse(byWords, raw || ofModel == Tokenization.WORDS)
                ? Tokenization.WORDS
                : Tokenization.SPACES;
    }

    /** Returns the language of the side that a direction is given, if the user or the input has named it. */
    public @Nullable String language(Direction direction) {
        String named = direction == Direction.FORWARD ? options.sourceLanguage() : options.targetLanguage();
        return named != null ? named : parser.language(direction);
    }

    /** Returns the next pair, or null at the end. */
    public @Nullable TextPair next() {
        TextPair pair = parser.next(options.skipBadLines(), warnings);
        if (pair == null && empty && !piped) {
            throw new InputException(name() + ": the file is empty: it holds no sentence pairs");
        }
        empty = false;
        return pair;
    }

    /**
     * Returns the next pairs, or null at the end. It does not hold pairs back to wait for more from a pipe, nor because
     * a later line is wrong.
     */
    public @Nullable List<TextPair> nextChunk(int most) {
        if (postponed != null) {
            throw postponed;
        }
        List<TextPair> chunk = new ArrayList<>();
        try {
            for (int characters = 0; chunk.size() < most && characters < CHUNK_CHARACTERS; ) {
                TextPair pair = chunk.isEmpty() || !mayWait() ? next() : null;
                if (pair == null) {
                    break;
                }
                chunk.add(pair);
                characters += pair.source().length() + pair.target().length();
            }
        } catch (InputException e) {
            postponed = e;
            return chunk.isEmpty() ? nextChunk(most) : chunk;
        }
        return chunk.isEmpty() ? null : chunk;
    }

    private boolean mayWait() {
        return texts.stream().anyMatch(Text::mayWait);
    }

    @Override
    public void close() {
        texts.forEach(Text::close);
    }
}
