package dev.wordalign.io.bitext;

import dev.wordalign.api.InputException;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How to read a bitext. Null means "find out from the input".
 *
 * @param format the format of a single file
 * @param encoding the encoding of input without a byte-order mark
 * @param columns the source and the target column of a table, by number from 1 or by name; or none
 * @param header whether a table has a header row
 * @param sourceLanguage the language code of the source side
 * @param targetLanguage the language code of the target side
 * @param skipBadLines whether a malformed line becomes an empty pair and a warning
 */
public record ReadOptions(
        @Nullable BitextFormat format,
        @Nullable Charset encoding,
        List<String> columns,
        @Nullable Boolean header,
        @Nullable String sourceLanguage,
        @Nullable String targetLanguage,
        boolean skipBadLines) {

    /** Finds everything out. */
    public static final ReadOptions DETECT = new ReadOptions(null, null, List.of(), null, null, null, false);

    /** Checks the number of columns. */
    public ReadOptions {
        if (!columns.isEmpty() && columns.size() != 2) {
            throw new IllegalArgumentException("columns takes two numbers or names, source first, such as 2,3");
        }
    }

    /** Refuses columns for a file of this format, unless it is a table. */
    void requireSuitable(String file, @Nullable BitextFormat found) {
        if (!columns.isEmpty() && found != BitextFormat.TSV && found != BitextFormat.CSV) {
            throw new InputException(
                    file + ": columns applies only to TSV and CSV; if this is one, name its --input-format");
        }
    }
}
