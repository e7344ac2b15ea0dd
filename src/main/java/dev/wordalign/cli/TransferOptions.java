package dev.wordalign.cli;

import dev.wordalign.Aligner;
import dev.wordalign.Bitext;
import dev.wordalign.Trainer;
import dev.wordalign.api.InputException;
import dev.wordalign.api.ReadOptions;
import dev.wordalign.io.Names;
import dev.wordalign.io.OutputFile;
import dev.wordalign.text.PairSource;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code project} and {@code markup} share: the output, how to read, and where the model comes from. */
final class TransferOptions {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Where to write (default: standard output).")
    @Nullable
    String output;

    @Option(
            names = "--more-text",
            paramLabel = "BITEXT",
            description = "More parallel text to train on: one file, or two joined by a comma. May be repeated.")
    private List<String> moreText = new ArrayList<>();

    @Option(names = "--model", paramLabel = "FILE", description = "Use this model and do not train.")
    private @Nullable String model;

    @Option(names = "--tokenize", negatable = true, description = "Break the lines into words, or only at spaces.")
    private @Nullable Boolean tokenize;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "Encoding of input without a byte-order mark (default: UTF-8).")
    private @Nullable String encoding;

    @Option(
            names = "--source-language",
            paramLabel = "CODE",
            description = "Source language; picks it in a multilingual file.")
    private @Nullable String sourceLanguage;

    @Option(names = "--target-language", paramLabel = "CODE", description = "Target language, likewise.")
    private @Nullable String targetLanguage;

    @Mixin
    private final TrainingOptions training = new TrainingOptions();

    /** Checks the options before any file is read, and returns how to read. */
    ReadOptions begin(List<String> inputs, Console console) {
        console.setQuiet(training.quiet);
        if (model != null && !moreText.isEmpty()) {
            throw new InputException("--more-text does not apply with --model, which is not trained");
        }
        OutputFile.requireApart(
                output,
                Stream.concat(inputs.stream(), moreText.stream().flatMap(text -> Stream.of(files(text))))
                        .toArray(String[]::new));
        training.requireApart(output, model);
        return reading().withTokenize(tokenize);
    }

    private ReadOptions reading() {
        return ReadOptions.defaults()
                .withEncoding(encoding == null ? null : Names.charset(encoding))
                .withLanguages(sourceLanguage, targetLanguage);
    }

    private static String[] files(String bitext) {
        return new File(bitext).exists() ? new String[] {bitext} : bitext.split(",", 2);
    }

    /** Loads the model, or trains one on the input and the other text. */
    Aligner aligner(PairSource input, Console console) {
        if (model != null) {
            return training.teach(training.load(model, Aligner::loadFrom).withWarnings(console::warn), input, console);
        }
        Trainer trainer = training.trainer(
                reading(), new TrainingDisplay(console, training.settings().method()));
        training.teach(trainer, input).add(input);
        moreText.forEach(text -> trainer.add(Bitext.at(files(text)).with(reading())));
        Aligner trained = trainer.train().withWarnings(given -> {}); // Training has given them.
        console.end();
        return trained;
    }
}
