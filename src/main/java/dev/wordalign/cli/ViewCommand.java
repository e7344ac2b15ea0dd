package dev.wordalign.cli;

import dev.wordalign.Aligner;
import dev.wordalign.Bitext;
import dev.wordalign.api.Tokenizer;
import dev.wordalign.io.Input;
import dev.wordalign.io.TextOutput;
import dev.wordalign.io.links.AlignmentPage;
import dev.wordalign.io.links.LinkNotation;
import dev.wordalign.io.links.LinkReader;
import dev.wordalign.io.links.LinkedPair;
import dev.wordalign.links.GoldLinks;
import dev.wordalign.text.Pair;
import dev.wordalign.text.PairSource;
import java.io.File;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code wordalign view}. */
@Command(description = "Draws links on one self-contained HTML page.")
final class ViewCommand implements Runnable {
    @Option(
            names = "--alignment",
            required = true,
            paramLabel = "LINKS",
            description = "The links, in any format that align writes. Only jsonl carries probabilities.")
    private String linksFile;

    @Option(
            names = "--gold",
            paramLabel = "GOLD",
            description = "Gold links for the first pairs, to show right, wrong and missed links.")
    private @Nullable String goldFile;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "PAGE",
            description = "The page to write.")
    private String output;

    @Option(names = "--model", paramLabel = "FILE", description = "Tokenize as for this model, which made the links.")
    private @Nullable String model;

    @Mixin
    private final GoldOptions goldOptions = new GoldOptions();

    @Mixin
    private final InputOptions input = new InputOptions();

    private final Console console;

    ViewCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        input.requireApart(output, linksFile, goldFile, model);
        Bitext bitext = input.bitext();
        Tokenizer tokenizer = model == null
                ? Tokenizer.SPACES
                : Aligner.loadFrom(model).settings().tokenizer();
        try (PairSource.Cursor reader = bitext.open(tokenizer, console.warnings());
                LinkReader links = new LinkReader(Input.of(linksFile), LinkNotation.PLAIN, console.warnings());
                LinkReader gold = goldFile == null ? null : goldOptions.open(goldFile, console.warnings());
                TextOutput out = console.results(output)) {
            AlignmentPage page = new AlignmentPage(out, new File(bitext.name()).getName());
            long pairs = addPairs(page, reader, links, gold);
            links.requireEnd(bitext.name(), pairs);
            if (gold != null) {
                gold.requireEnd(bitext.name(), pairs);
                gold.warnAboutGold();
            }
            page.finish();
            out.commit();
        }
    }

    private long addPairs(AlignmentPage page, PairSource.Cursor reader, LinkReader links, @Nullable LinkReader gold) {
        long number = 0;
        for (Pair pair = reader.next(); pair != null; pair = reader.next()) {
            int sourceLength = pair.source().size();
            int targetLength = pair.target().size();
            GoldLinks found = links.next(pair.id(), sourceLength, targetLength);
            if (found == null) {
                console.warnings()
                        .warn("showing only the first " + number + " pairs, since " + links.name() + " ends there");
                break;
            }
            page.add(
                    new LinkedPair(number++, pair, found.possible(), 0),
                    gold == null ? null : gold.next(pair.id(), sourceLength, targetLength));
        }
        return number;
    }
}
