package dev.wordalign.corpus;

import dev.wordalign.api.Tokenization;
import java.util.List;
import java.util.stream.IntStream;

/** A text and the spans of its tokens. Tokens are not cut out of the text until somebody asks for one. */
public final class Tokens {
    private final String text;
    private final int[] bounds;
    private final int size;

    /** Takes the begin and end offsets of {@code size} tokens, in turn. */
    public Tokens(String text, int[] bounds, int size) {
        this.text = text;
        this.bounds = bounds;
        this.size = size;
    }

    /** Returns exactly these tokens, over a text that joins them with spaces. */
    public static Tokens of(List<String> words) {
        int[] bounds = new int[2 * words.size()];
        int next = 0;
        int offset = 0;
        for (String word : words) {
            bounds[next++] = offset;
            bounds[next++] = offset + word.length();
            offset += word.length() + 1;
        }
        return new Tokens(String.join(" ", words), bounds, words.size());
    }

    /** Breaks a text into tokens. */
    public static Tokens of(String text, Tokenization tokenization) {
        return tokenization == Tokenization.WORDS ? WordBreaker.split(text) : splitAtSpaces(text);
    }

    private static Tokens splitAtSpaces(String text) {
        int length = text.length();
        int[] bounds = new int[length + 2];
        int next = 0;
        for (int offset = 0; offset < length; offset++) {
            // An odd number of bounds means "inside a token". Written without a branch, which would often mispredict.
            bounds[next] = offset;
            next += (next ^ tokenBit(text.charAt(offset))) & 1;
        }
        bounds[next] = length;
        return new Tokens(text, bounds, (next + 1) / 2);
    }

    /** Returns 0 for a character that separates tokens, and 1 for any other. */
    static int tokenBit(char c) {
        long separators = 1L << ' ' | 1L << '\t' | 1L << '\n' | 1L << '\r';
        return ((int) (~separators >>> c) | (' ' - c) >>> 31) & 1;
    }

    /** Returns the whole text. */
    public String text() {
        return text;
    }

    /** Returns the number of tokens. */
    public int size() {
        return size;
    }

    /** Returns the offset of a token's first UTF-16 code unit. */
    public int begin(int token) {
        return bounds[2 * token];
    }

    /** Returns the offset after a token. */
    public int end(int token) {
        return bounds[2 * token + 1];
    }

    /** Returns a token's text. */
    public String get(int token) {
        return text.substring(begin(token), end(token));
    }

    /** Returns the texts of all tokens. */
    public List<String> words() {
        return IntStream.range(0, size).mapToObj(this::get).toList();
    }
}
