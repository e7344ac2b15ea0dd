package dev.wordalign.cli;

import static java.util.Objects.requireNonNullElse;

import dev.wordalign.AlignedDocuments;
import dev.wordalign.Aligner;
import dev.wordalign.api.InputException;
import dev.wordalign.api.Tokenizer;
import dev.wordalign.cli.console.Console;
import dev.wordalign.cli.options.AlignmentRun;
import dev.wordalign.cli.options.InputOptions;
import dev.wordalign.cli.options.OutputOption;
import dev.wordalign.cli.options.TrainingOptions;
import dev.wordalign.corpus.Unalignable;
import dev.wordalign.io.Input;
import dev.wordalign.io.TextOutput;
import dev.wordalign.linkfiles.GoldReader;
import dev.wordalign.linkfiles.LinkedPair;
import dev.wordalign.links.GoldLinks;
import dev.wordalign.page.AlignmentPage;
import dev.wordalign.page.AlignmentPage.Origin;
import dev.wordalign.text.AlignedDocument;
import dev.wordalign.text.Pair;
import dev.wordalign.text.PairSource;
import java.io.File;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code wordalign view}. */
@Command(
        description = {
            "Shows a text beside its translation on one HTML page, where links and sentence pairs can be corrected.",
            "With --alignment, --model names the model that made the links."
        })
final class ViewCommand implements Subcommand {
    @Option(
            names = "--alignment",
            paramLabel = "LINKS",
            description = "The links, in any format that align writes (default: align the input now).")
    private @Nullable String linksFile;

    @Option(
            names = "--gold",
            paramLabel = "GOLD",
            description = "Gold links for the first pairs, to show right, wrong and missed links.")
    private @Nullable String goldFile;

    @Mixin
    private final OutputOption output = OutputOption.required("PAGE", "The page to write.");

    @Mixin
    private final TrainingOptions training = new TrainingOptions();

    @Mixin
    private final InputOptions input = new InputOptions();

    @Override
    public void run(Console console) {
        input.requireApart(output.value(), linksFile, goldFile);
        training.requireApart(output.value());
        if (linksFile != null && training.wantsEncoder() && !input.documents) {
            throw new InputException("--encoder does not apply with --alignment, which brings the links");
        }
        String name = Input.of(input.files.get(0)).name();
        try (GoldReader gold = goldFile == null ? null : training.gold.open(goldFile, console.warnings());
                TextOutput out = console.results(output.value())) {
            AlignmentPage page = new AlignmentPage(out, new File(name).getName(), title());
            long pairs = linksFile == null ? align(page, gold, console) : read(linksFile, page, gold, console);
            if (gold != null) {
                gold.finish(name, pairs);
            }
            page.finish();
            out.commit();
        }
    }

    /** Two inputs are often named by their sides or languages alone, so the title also has their folder. */
    private String title() {
        List<File> files = input.files.stream()
                .map(file -> new File(Input.of(file).name())
                        .getAbsoluteFile()
                        .toPath()
                        .normalize()
                        .toFile())
                .toList();
        if (files.size() == 1) {
            return files.get(0).getName();
        }
        File one = files.get(0);
        File other = files.get(1);
        if (one.getName().equals(other.getName()) && one.getParentFile() != null && other.getParentFile() != null) {
            return one.getName() + ": " + one.getParentFile().getName() + " – "
                    + other.getParentFile().getName();
        }
        String folder = one.getParentFile() == null ? "" : one.getParentFile().getName() + ": ";
        return folder + one.getName() + " – " + other.getName();
    }

    /** Returns a step for each pair's number in turn, which gives the page a document before the first of its pairs. */
    private LongConsumer beginningDocuments(PairSource pairs, AlignmentPage page) {
        if (!(pairs instanceof AlignedDocuments documents)) {
            return number -> {};
        }
        Iterator<AlignedDocument> rest = IntStream.iterate(0, k -> k + 1)
                .mapToObj(documents::get)
                .filter(Objects::nonNull)
                .iterator();
        AtomicLong begun = new AtomicLong();
        return number -> {
            while (begun.get() <= number) {
                AlignedDocument next = rest.next();
                page.begin(next, input.documentOptions.corrections().beadsOf(next.documents()));
                begun.addAndGet(next.pairs().size());
            }
        };
    }

    private long align(AlignmentPage page, @Nullable GoldReader gold, Console console) {
        AlignmentRun run = AlignmentRun.prepare(input, training, console);
        LongConsumer begin = beginningDocuments(run.bitext(), page);
        Consumer<LinkedPair> add = linked -> {
            begin.accept(linked.number());
            Pair pair = linked.pair();
            boolean tooLong = Unalignable.of(pair, run.aligner().maxLength()) == Unalignable.TOO_LONG;
            page.add(
                    pair,
                    linked.links(),
                    gold == null ? null : gold.of(linked.number(), pair),
                    tooLong ? Origin.TOO_LONG : Origin.ALIGNER);
        };
        console.beginWithoutBar("Aligning");
        return run.run(pair -> AlignmentRun.linked(pair, pair.links()), linked -> linked.forEach(add), console);
    }

    private long read(String file, AlignmentPage page, @Nullable GoldReader gold, Console console) {
        Aligner aligner = training.loadAsSaved();
        PairSource pairs = input.pairs(aligner, training, console);
        LongConsumer begin = beginningDocuments(pairs, page);
        try (PairSource.Cursor reader = pairs.open(
                        aligner == null ? Tokenizer.SPACES : aligner.settings().tokenizer(), console.warnings());
                GoldReader links = GoldReader.ofAlignment(Input.of(file), console.warnings())) {
            long number = 0;
            for (Pair pair = reader.next(); pair != null; pair = reader.next(), number++) {
                GoldLinks found = links.of(number, pair);
                if (links.hasEnded()) {
                    console.warnings()
                            .warn("showing only the first " + number + " pairs, since "
                                    + Input.of(file).name() + " ends there");
                    break;
                }
                begin.accept(number);
                Origin origin = found == null ? Origin.MISSING : links.isExport() ? Origin.EXPORT : Origin.FILE;
                page.add(
                        pair,
                        requireNonNullElse(found, GoldLinks.NONE),
                        gold == null ? null : gold.of(number, pair),
                        origin);
            }
            links.finish(pairs.name(), number);
            return number;
        }
    }
}
