package dev.wordalign.api;

import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How to read a bitext. Immutable: each {@code with} method returns a changed copy. Whatever is null, as everything is
 * by default, is found out from the input.
 */
public final class ReadOptions {
    private @Nullable String format;
    private @Nullable Charset encoding;
    private List<String> columns = List.of();
    private @Nullable Boolean header;
    private @Nullable String sheet;
    private @Nullable String sourceLanguage;
    private @Nullable String targetLanguage;
    private @Nullable Boolean tokenize;
    private boolean skipBadLines;
    private boolean subwords;

    private ReadOptions() {}

    /** Returns the options that find everything out. */
    public static ReadOptions defaults() {
        return new ReadOptions();
    }

    /** Sets the format of a single file, by the name that the manual gives it, such as {@code tsv}. */
    public ReadOptions withFormat(@Nullable String name) {
        return changed(copy -> copy.format = name);
    }

    /** Sets the encoding of input that has no byte-order mark. */
    public ReadOptions withEncoding(@Nullable Charset charset) {
        return changed(copy -> copy.encoding = charset);
    }

    /**
     * Sets the source and the target column of a table, each by name or by number from 1.
     *
     * @throws InputException unless there are two, or none
     */
    public ReadOptions withColumns(String... sourceAndTarget) {
        if (sourceAndTarget.length != 0 && sourceAndTarget.length != 2) {
            throw new InputException("columns takes two numbers or names, source first, such as 2,3");
        }
        return changed(copy -> copy.columns = List.of(sourceAndTarget));
    }

    /** Sets whether a table has a header row. */
    public ReadOptions withHeader(@Nullable Boolean present) {
        return changed(copy -> copy.header = present);
    }

    /** Sets the sheet of a workbook, by name or by number from 1. */
    public ReadOptions withSheet(@Nullable String nameOrNumber) {
        return changed(copy -> copy.sheet = nameOrNumber);
    }

    /** Sets the language codes of the two sides, which also pick them among the languages of a file. */
    public ReadOptions withLanguages(@Nullable String source, @Nullable String target) {
        return changed(copy -> {
            copy.sourceLanguage = source;
            copy.targetLanguage = target;
        });
    }

    /** Sets whether the text is raw and must be broken into words, or is split at spaces only. */
    public ReadOptions withTokenize(@Nullable Boolean raw) {
        return changed(copy -> copy.tokenize = raw);
    }

    /** Sets whether a malformed line becomes an empty pair and a warning, and not an error. Off by default. */
    public ReadOptions withSkipBadLines(boolean skip) {
        return changed(copy -> copy.skipBadLines = skip);
    }

    /**
     * Sets whether text in pieces, marked with {@code @@} or {@code ▁}, is read as the words it spells. Off by default.
     */
    public ReadOptions withSubwords(boolean join) {
        return changed(copy -> copy.subwords = join);
    }

    /** Tells whether subwords are joined. */
    public boolean subwords() {
        return subwords;
    }

    /** Returns the name of the format. */
    public @Nullable String format() {
        return format;
    }

    /** Returns the encoding. */
    public @Nullable Charset encoding() {
        return encoding;
    }

    /** Returns the source and the target column, or none. */
    public List<String> columns() {
        return columns;
    }

    /** Tells whether a table has a header row. */
    public @Nullable Boolean header() {
        return header;
    }

    /** Returns the sheet of a workbook. */
    public @Nullable String sheet() {
        return sheet;
    }

    /** Returns the language code of the source. */
    public @Nullable String sourceLanguage() {
        return sourceLanguage;
    }

    /** Returns the language code of the target. */
    public @Nullable String targetLanguage() {
        return targetLanguage;
    }

    /** Tells whether the text is broken into words. */
    public @Nullable Boolean tokenize() {
        return tokenize;
    }

    /** Tells whether malformed lines are skipped. */
    public boolean skipBadLines() {
        return skipBadLines;
    }

    private ReadOptions changed(Consumer<ReadOptions> change) {
        ReadOptions copy = new ReadOptions();
        copy.format = format;
        copy.encoding = encoding;
        copy.columns = columns;
        copy.header = header;
        copy.sheet = sheet;
        copy.sourceLanguage = sourceLanguage;
        copy.targetLanguage = targetLanguage;
        copy.tokenize = tokenize;
        copy.skipBadLines = skipBadLines;
        copy.subwords = subwords;
        change.accept(copy);
        return copy;
    }
}
