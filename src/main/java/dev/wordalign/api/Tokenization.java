package dev.wordalign.api;

/** How a line of text is broken into tokens. */
public enum Tokenization {
    /** At ASCII spaces, tabs and line breaks only: for text that is already tokenized. */
    SPACES,
    /** At Unicode word boundaries, with dictionaries for scripts written without spaces: for raw text. */
    WORDS
}
