package dev.wordalign.cli;

import dev.wordalign.AlignedDocuments;
import dev.wordalign.Aligner;
import dev.wordalign.DocumentAligner;
import dev.wordalign.Documents;
import dev.wordalign.api.InputException;
import dev.wordalign.api.ReadOptions;
import dev.wordalign.io.Input;
import dev.wordalign.io.Names;
import dev.wordalign.io.OutputDirectory;
import dev.wordalign.io.OutputFile;
import dev.wordalign.io.TextOutput;
import dev.wordalign.io.documents.BeadFormat;
import dev.wordalign.io.documents.BeadWriter;
import dev.wordalign.text.Bead;
import dev.wordalign.text.DocumentPair;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wordalign sentences}. */
@Command(description = "Finds which sentences of two documents, or of two folders of them, translate which.")
final class SentencesCommand implements Runnable {
    @Parameters(index = "0", paramLabel = "SOURCE", description = "A document in plain text, or a folder of them.")
    private String source;

    @Parameters(
            index = "1",
            paramLabel = "TARGET",
            description = "Its translation, or a folder with the same names, a language code aside.")
    private String target;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "The file to write (default: standard output); for the beads of two folders, a folder.")
    private @Nullable String output;

    @Option(names = "--format", paramLabel = "F", description = "tsv (default), tmx, jsonl or beads.")
    private String format = BeadFormat.TSV.toString();

    @Option(
            names = {"--threshold", "--min-probability"},
            paramLabel = "P",
            description = "Leave out the beads whose probability is under P.")
    private double threshold;

    @Option(names = "--sentence-per-line", description = "Take each line as a sentence (default: split running text).")
    private boolean sentencePerLine;

    @Option(names = "--model", paramLabel = "FILE", description = "Use this model and do not train.")
    private @Nullable String model;

    @Option(
            names = "--source-language",
            paramLabel = "CODE",
            description = "Source language; picks the files that have it in their names.")
    private @Nullable String sourceLanguage;

    @Option(names = "--target-language", paramLabel = "CODE", description = "Target language, likewise.")
    private @Nullable String targetLanguage;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "Encoding of input without a byte-order mark (default: UTF-8).")
    private @Nullable String encoding;

    @Option(
            names = "--tokenize",
            negatable = true,
            description = "Break the text into words (default), or only at spaces.")
    private @Nullable Boolean tokenize;

    @Option(names = "--skip-bad-documents", description = "Leave out a document that cannot be read, with a warning.")
    private boolean skipBad;

    @Mixin
    private final RunOptions run = new RunOptions();

    private final Console console;

    SentencesCommand(Console console) {
        this.console = console;
    }

    /** Aligns the sentences of documents for any command, and says what came of it. */
    static AlignedDocuments align(Documents documents, @Nullable Aligner model, int threads, Console console) {
        DocumentAligner aligner = new DocumentAligner()
                .withThreads(threads)
                .withWarnings(console::warn)
                .withProgress(console::progress);
        console.note(String.format(
                Locale.ROOT,
                "Aligning the sentences of %,d %s of documents",
                documents.size(),
                documents.size() == 1 ? "pair" : "pairs"));
        console.begin("Sentences");
        AlignedDocuments aligned = (model == null ? aligner : aligner.withModel(model)).align(documents);
        console.end();
        long matched = aligned.beads().filter(Bead::isMatched).count();
        console.note(String.format(
                Locale.ROOT,
                "Found %,d pairs and %,d unmatched sentences",
                matched,
                aligned.beads().count() - matched));
        return aligned;
    }

    static void requireApart(@Nullable String output, Documents documents) {
        OutputFile.requireApart(
                output,
                documents.origins().stream()
                        .filter(uri -> "file".equals(uri.getScheme()))
                        .map(uri -> Path.of(uri).toString())
                        .toArray(String[]::new));
    }

    @Override
    public void run() {
        console.setQuiet(run.quiet);
        BeadFormat chosen = Names.parse(BeadFormat.class, "--format", format);
        if (!(threshold >= 0 && threshold <= 1) || (threshold > 0 && chosen == BeadFormat.BEADS)) {
            throw new InputException(
                    "--threshold takes a number from 0 to 1, and does not apply to beads, which hold every sentence");
        }
        Documents documents = Documents.at(source, target)
                .withSentencePerLine(sentencePerLine)
                .with(ReadOptions.defaults()
                        .withEncoding(encoding == null ? null : Names.charset(encoding))
                        .withLanguages(sourceLanguage, targetLanguage)
                        .withTokenize(tokenize)
                        .withSkipBadLines(skipBad));
        requireApart(output, documents);
        OutputFile.requireApart(output, model);
        if (chosen == BeadFormat.BEADS && !documents.isSingle()) {
            writeFolder(documents);
            return;
        }
        try (TextOutput out = console.results(output)) {
            BeadWriter writer = new BeadWriter(chosen, threshold, out, console.warnings());
            align(documents).forEach(writer::add);
            long leftOut = writer.commit();
            if (threshold > 0) {
                console.note(String.format(
                        Locale.ROOT, "Left out %,d beads whose probability is under %s", leftOut, threshold));
            }
        }
    }

    private AlignedDocuments align(Documents documents) {
        return align(documents, model == null ? null : Aligner.loadFrom(model), run.threadCount(), console);
    }

    private void writeFolder(Documents documents) {
        if (output == null || output.equals("-")) {
            throw new InputException("the beads of two folders go into a folder; name it with -o");
        }
        try (OutputDirectory directory = new OutputDirectory(Input.plainPath(output))) {
            align(documents).forEach(aligned -> {
                try (TextOutput out = TextOutput.to(
                        directory.file(DocumentPair.stem(aligned.documents().name()) + ".beads"))) {
                    BeadWriter writer = new BeadWriter(BeadFormat.BEADS, 0, out, console.warnings());
                    writer.add(aligned);
                    writer.commit();
                }
            });
            directory.commit(name -> false);
        }
    }
}
