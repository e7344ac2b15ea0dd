package dev.wordalign.text;

import static java.util.Objects.requireNonNull;

import dev.wordalign.api.Tokenization;
import dev.wordalign.api.Tokenizer;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One side of a {@link Pair}: a text and the spans of its tokens. Offsets count UTF-16 code units. Immutable. */
public final class Segment {
    private final String text;
    private final @Nullable Tokenizer tokenizer;
    private final @Nullable String language;
    private final @Nullable List<String> forms;
    private final List<InlineCode> codes;
    private final List<String> tags;

    /**
     * Computed on first use, so that a worker thread does the tokenizing and not the thread that reads the input. Two
     * threads that race merely compute the same spans twice.
     */
    private @Nullable Spans spans;

    private Segment(String text, @Nullable Tokenizer tokenizer, @Nullable Spans spans) {
        this.text = text;
        this.tokenizer = tokenizer;
        this.spans = spans;
        language = null;
        forms = null;
        codes = List.of();
        tags = List.of();
    }

    private Segment(
            Segment old,
            @Nullable String language,
            @Nullable List<String> forms,
            List<InlineCode> codes,
            List<String> tags) {
        this.tags = tags;
        text = old.text;
        tokenizer = old.tokenizer;
        spans = old.spans;
        this.language = language;
        this.forms = forms;
        this.codes = codes;
    }

    /** Returns a text that is broken into tokens by the current edition of the rules. */
    public static Segment of(String text, Tokenization tokenization) {
        return of(text, Tokenizer.SPACES.with(tokenization));
    }

    /** Returns a text that is broken into tokens by a tokenizer, such as the one that a model was trained with. */
    public static Segment of(String text, Tokenizer tokenizer) {
        return new Segment(text, tokenizer, null);
    }

    /** Returns exactly these tokens, over a text that joins them with spaces. */
    public static Segment of(List<String> words) {
        int[] bounds = new int[2 * words.size()];
        int next = 0;
        int offset = 0;
        for (String word : words) {
            bounds[next++] = offset;
            bounds[next++] = offset + word.length();
            offset += word.length() + 1;
        }
        return new Segment(String.join(" ", words), null, new Spans(bounds, words.size()));
    }

    /**
     * Returns a text with tokens of your own.
     *
     * @param bounds the begin and the end offset of each token, in turn
     * @throws IllegalArgumentException if a span is not one of the text
     */
    public static Segment of(String text, int[] bounds) {
        for (int at = 0; at < bounds.length; at += 2) {
            if (at + 1 == bounds.length
                    || bounds[at] < 0
                    || bounds[at] > bounds[at + 1]
                    || bounds[at + 1] > text.length()) {
                throw new IllegalArgumentException("token " + at / 2 + " is not a span of the text");
            }
        }
        return new Segment(text, null, new Spans(bounds.clone(), bounds.length / 2));
    }

    /** Returns this segment with a language code, or with none. */
    public Segment withLanguage(@Nullable String code) {
        return Objects.equals(code, language) ? this : new Segment(this, code, forms, codes, tags);
    }

    /**
     * Returns this segment with words that need not be what the tokens cover: lemmas, or "de" and "le" over "du".
     *
     * @throws IllegalArgumentException unless there is one for each token
     */
    public Segment withWords(List<String> words) {
        if (words.size() != size()) {
            throw new IllegalArgumentException(words.size() + " words for " + size() + " tokens");
        }
        return new Segment(this, language, List.copyOf(words), codes, tags);
    }

    /** Returns this segment with inline codes, given in the order in which they stand. */
    public Segment withCodes(List<InlineCode> inline) {
        inline.forEach(code -> Objects.checkIndex(code.offset(), text.length() + 1));
        return inline.equals(codes) ? this : new Segment(this, language, forms, List.copyOf(inline), tags);
    }

    /**
     * Returns this segment with the parts of speech of Universal Dependencies, such as NOUN. A token that has none has
     * an empty string.
     *
     * @throws IllegalArgumentException unless there is one for each token
     */
    public Segment withPartsOfSpeech(List<String> universal) {
        if (universal.size() != size()) {
            throw new IllegalArgumentException(universal.size() + " parts of speech for " + size() + " tokens");
        }
        return new Segment(this, language, forms, codes, List.copyOf(universal));
    }

    /** Returns a token's part of speech, or an empty string. */
    public String partOfSpeech(int token) {
        return tags.isEmpty() ? "" : tags.get(token);
    }

    /** Returns the inline codes, which only segments of TMX and XLIFF files have. */
    public List<InlineCode> codes() {
        return codes;
    }

    /** Tells whether the words come from {@link #withWords}, and so cannot be read off the text. */
    public boolean hasOwnWords() {
        return forms != null;
    }

    /** Returns the whole text. */
    public String text() {
        return text;
    }

    /** Returns the language code, if it is known. */
    public @Nullable String language() {
        return language;
    }

    /** Returns the rule that the tokens come from, or null if they were given. */
    public @Nullable Tokenizer tokenizer() {
        return tokenizer;
    }

    /** Returns the number of tokens. */
    public int size() {
        return spans().size();
    }

    /** Returns the offset where a token begins. */
    public int begin(int token) {
        return spans().bounds()[2 * Objects.checkIndex(token, size())];
    }

    /** Returns the offset after a token. */
    public int end(int token) {
        return spans().bounds()[2 * Objects.checkIndex(token, size()) + 1];
    }

    /** Returns a token's word: the text that it covers, unless {@link #withWords} has set another. */
    public String word(int token) {
        return forms != null ? forms.get(token) : text.substring(begin(token), end(token));
    }

    /** Returns the words of all tokens. */
    public List<String> words() {
        return IntStream.range(0, size()).mapToObj(this::word).toList();
    }

    private Spans spans() {
        Spans found = spans;
        if (found == null) {
            found = Spans.of(text, requireNonNull(tokenizer));
            spans = found;
        }
        return found;
    }

    /** Returns the text. */
    @Override
    public String toString() {
        return text;
    }
}
