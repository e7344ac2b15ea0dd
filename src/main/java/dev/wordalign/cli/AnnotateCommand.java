package dev.wordalign.cli;

import dev.wordalign.api.InputException;
import dev.wordalign.api.Method;
import dev.wordalign.io.ModelCache;
import dev.wordalign.io.ModelFile;
import dev.wordalign.io.Names;
import dev.wordalign.io.OutputDirectory;
import dev.wordalign.io.links.LinkFormat;
import dev.wordalign.links.LinkChoice;
import dev.wordalign.uima.BitextReader;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code wordalign annotate}. */
@Command(
        description =
                "Trains on a bitext, or loads a model, and runs the UIMA pipeline that writes its CASes with alignments.")
final class AnnotateCommand implements Runnable {
    private static final String MODEL_FILE = "wordalign.model";

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR",
            description = "The directory to write to.")
    private String output;

    @Option(
            names = "--model",
            paramLabel = "FILE",
            description = "Use this model and do not train. Otherwise the model is saved as DIR/" + MODEL_FILE + ".")
    private @Nullable String model;

    @Option(
            names = "--format",
            paramLabel = "F",
            description = "xmi (default) or binary for CASes; pharaoh, giza, naacl or jsonl for DIR/links.F.")
    private String format = CasFormat.XMI.toString();

    @Option(
            names = "--pairs-per-cas",
            paramLabel = "N",
            description = "Pairs in each CAS (default: " + BitextReader.DEFAULT_PAIRS_PER_CAS + ").")
    private int pairsPerCas = Integer.parseInt(BitextReader.DEFAULT_PAIRS_PER_CAS);

    @Mixin
    private final LinkOptions links = new LinkOptions();

    @Mixin
    private final TrainingOptions training = new TrainingOptions();

    @Mixin
    private final InputOptions input = new InputOptions();

    private final Console console;

    AnnotateCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        console.setQuiet(training.quiet);
        Map<String, Object> formats = new LinkedHashMap<>();
        Stream.concat(Stream.of(CasFormat.values()), Stream.of(LinkFormat.values()))
                .forEach(known -> formats.put(known.toString(), known));
        Object chosen = Names.parse(formats, "--format", format);
        choice(chosen, training.settings().method()); // Refuses a wrong choice before training, not after.
        if (pairsPerCas < 1) {
            throw new InputException("--pairs-per-cas must be at least 1");
        }
        try (OutputDirectory directory = new OutputDirectory(Path.of(output))) {
            Run run = Run.prepare(model, input, training, console).checked(input, training.workers(), console);
            String location = directory.file(MODEL_FILE).toString();
            ModelFile.save(run.model(), Path.of(location));
            ModelCache.put(location, run.model());
            AnnotationPass pipeline = new AnnotationPass(
                    run, location, choice(chosen, run.reading().method()), links.posterior(), training.workers());
            List<String> preview = pipeline.write(chosen, pairsPerCas, directory, console);
            directory.commit(name -> model == null || !name.equals(MODEL_FILE), CasFormat::isCasFile);
            console.note(String.format(Locale.ROOT, "Wrote %,d aligned pairs to %s%n", run.pairs(), output));
            preview.forEach(console::note);
        }
    }

    private LinkChoice choice(Object chosenFormat, Method method) {
        return chosenFormat instanceof CasFormat ? links.first(method) : links.only(method);
    }
}
