package dev.wordalign.cli;

import dev.wordalign.Bitext;
import dev.wordalign.api.ReadOptions;
import dev.wordalign.io.Input;
import dev.wordalign.io.Names;
import dev.wordalign.io.OutputFile;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The bitext and how to read it. */
final class InputOptions {
    @Parameters(
            arity = "1..2",
            paramLabel = "INPUT",
            description =
                    "A bitext (source ||| target lines, a table, TMX, XLIFF, JSON Lines, .po or a ZIP), two parallel files, or - for standard input.")
    List<String> files = new ArrayList<>();

    @Option(
            names = "--tokenize",
            negatable = true,
            description =
                    "Break raw text into words (default, except for |||, TSV and two files, which split at spaces).")
    @Nullable
    Boolean tokenize;

    @Option(
            names = "--input-format",
            paramLabel = "F",
            description = "bars, tsv, csv, xlsx, jsonl, tmx, xliff, po, conllu or zip (default: detected).")
    @Nullable
    String format;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "Encoding of input without a byte-order mark (default: UTF-8).")
    @Nullable
    String encoding;

    @Option(
            names = "--columns",
            split = ",",
            paramLabel = "COLUMN",
            description = "Source and target column of a table, by name or number from 1.")
    List<String> columns = new ArrayList<>();

    @Option(names = "--header", negatable = true, description = "Whether a table has a header row (default: detected).")
    @Nullable
    Boolean header;

    @Option(
            names = "--source-language",
            paramLabel = "CODE",
            description = "Source language; picks it in a multilingual file.")
    @Nullable
    String sourceLanguage;

    @Option(names = "--target-language", paramLabel = "CODE", description = "Target language, likewise.")
    @Nullable
    String targetLanguage;

    @Option(names = "--skip-bad-lines", description = "Turn a malformed line into an empty output line and a warning.")
    boolean skipBadLines;

    @Option(
            names = "--subwords",
            description = "Read text in pieces, marked with @@ or \u2581, as the words it spells.")
    boolean subwords;

    ReadOptions readOptions() {
        return ReadOptions.defaults()
                .withFormat(format)
                .withEncoding(encoding == null ? null : Names.charset(encoding))
                .withColumns(columns.toArray(String[]::new))
                .withHeader(header)
                .withLanguages(sourceLanguage, targetLanguage)
                .withTokenize(tokenize)
                .withSkipBadLines(skipBadLines)
                .withSubwords(subwords);
    }

    boolean isPiped() {
        return files.stream().map(Input::of).anyMatch(Input::once);
    }

    Bitext bitext() {
        return Bitext.at(files.toArray(String[]::new)).with(readOptions());
    }

    /** Refuses an output that would take the place of the bitext, or of another file that is read. */
    void requireApart(@Nullable String output, @Nullable String... others) {
        OutputFile.requireApart(output, files.toArray(String[]::new));
        OutputFile.requireApart(output, others);
    }
}
