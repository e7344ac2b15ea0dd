package dev.wordalign.cli;

import static dev.wordalign.cli.Commands.run;
import static dev.wordalign.testing.Corpora.SAMPLE;
import static dev.wordalign.testing.Corpora.SAMPLE_GOLD;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wordalign.Bitext;
import dev.wordalign.Gold;
import dev.wordalign.api.Tokenizer;
import dev.wordalign.testing.Outcome;
import dev.wordalign.uima.BitextReader;
import dev.wordalign.uima.WordAlignment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LearningTest {
    @TempDir
    Path directory;

    private Path write(String name, Stream<String> lines) throws IOException {
        return Files.write(directory.resolve(name), lines.toList());
    }

    private Path train(String name, Object... options) {
        run(Stream.concat(Stream.of("train", "-o", directory.resolve(name)), Stream.of(options))
                        .toArray())
                .success();
        return directory.resolve(name);
    }

    /** Returns the plain links as a project would have them that never links a full stop. */
    private static List<String> houseStyle() {
        return run("align", SAMPLE)
                .success()
                .lines()
                .map(line -> line.replaceFirst(" \\S+$", ""))
                .toList();
    }

    @Test
    void aHouseStyleIsLearnedAndSavedHoweverTheModelIsMade() throws IOException {
        Path gold = write("gold", houseStyle().stream().limit(60));
        Outcome outcome = run("align", SAMPLE, "--learn-from", gold);

        assertThat(outcome.err())
                .containsPattern("Learned from 60 gold pairs: expect an AER of \\d\\.\\d, where it was \\d\\.\\d");
        assertThat(outcome.success().lines().filter(houseStyle()::contains)).hasSizeGreaterThan(250);
        Path model = train("taught", SAMPLE, "--learn-from", gold, "--threads", 1);
        assertThat(train("later", SAMPLE, "--learn-from", gold, "--model", train("plain", SAMPLE), "--threads", 3))
                .hasSameBinaryContentAs(model);
        assertThat(run("align", SAMPLE, "--model", model).success()).isEqualTo(outcome.out());
        assertThat(run("align", SAMPLE, "--base-model", model).success().lines().filter(houseStyle()::contains))
                .hasSizeGreaterThan(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"jsonl", "naacl", "giza"})
    void goldMayCoverAnyPairsWhereItsFormatSaysWhich(String format) throws IOException {
        List<String> all = run("align", SAMPLE, "--format", format, "--links", "forward")
                .success()
                .lines()
                .toList();
        Path gold = write(
                "gold",
                IntStream.range(0, all.size())
                        .filter(k -> (format.equals("naacl")
                                                ? Integer.parseInt(all.get(k).split(" ")[0]) - 1
                                                : format.equals("giza") ? k / 3 : k)
                                        % 10
                                == 7)
                        .mapToObj(all::get));

        assertThat(Gold.of(gold).pairsOf(Bitext.of(SAMPLE), Tokenizer.SPACES))
                .extracting(pair -> pair.pair().toString())
                .isEqualTo(IntStream.range(0, 32)
                        .mapToObj(k -> 10 * k + 7)
                        .map(Files.readAllLines(SAMPLE)::get)
                        .toList());
        if (!format.equals("naacl")) {
            Path links = write(
                    "links",
                    run("align", SAMPLE, "--links", "forward").success().lines());
            assertThat(run("eval", links, "--gold", gold).success()).contains("AER\t0.00%");
        }
    }

    @Test
    void goldThatCannotHelpLeavesThePlainModelAndSaysWhy() throws IOException {
        String plain = run("align", SAMPLE).success();
        List<String> gold = Files.readAllLines(SAMPLE_GOLD);
        Path oneBased = write(
                "one",
                gold.stream()
                        .map(line -> Pattern.compile("\\d+")
                                .matcher(line)
                                .replaceAll(number -> "" + (Integer.parseInt(number.group()) + 1))));
        Map.of(
                        write("five", gold.stream().limit(5)),
                        "it has 5 pairs",
                        oneBased,
                        "--gold-one-based",
                        write("same", plain.lines()),
                        "would be")
                .forEach((file, reason) -> {
                    Outcome outcome = run("align", SAMPLE, "--learn-from", file);
                    assertThat(outcome.success()).isEqualTo(plain);
                    assertThat(outcome.err()).contains("does not help", reason);
                });
        assertThat(run("align", SAMPLE, "--learn-from", oneBased, "--gold-one-based")
                        .success())
                .isEqualTo(run("align", SAMPLE, "--learn-from", SAMPLE_GOLD).success());
    }

    @Test
    void goldThatDoesNotFitIsAnErrorWithItsLine() throws IOException {
        run("align", SAMPLE, "--learn-from", write("far", Stream.of("0-0", "0-0 1-40")))
                .assertRefused("far, line 2", "1-40");
        Path other = write(
                "other",
                Stream.of(
                        "{\"number\":4,\"source\":{\"tokens\":[\"a\"]},\"target\":{\"tokens\":[\"b\"]},\"links\":[{\"source\":0,\"target\":0}]}"));
        run("align", SAMPLE, "--learn-from", other).assertRefused("other, line 1", "en-fr.txt, line 5");
        run("align", SAMPLE, "--learn-from", SAMPLE_GOLD, "--method", "hmm").assertRefused("only to joint-hmm");
    }

    @ParameterizedTest
    @ValueSource(strings = {"joint-hmm", "joint-hmm-dictionary"})
    void aStoredModelLearnsNewWordsAndKeepsItsOwn(String stored) throws IOException {
        Path text = write(
                "new",
                Stream.of(
                        "the owl sleeps ||| le hibou dort",
                        "a black owl ||| un hibou noir",
                        "the owl eats ||| le hibou mange"));
        Path model = train("model", text, "--base-model", "classpath:stored/version-1/" + stored + ".model");

        assertThat(run("lexicon", model, "--min-probability", 0.5).success()).contains("owl\thibou", "car\tvoiture");
        assertThat(run("align", write("in", Stream.of("a red owl ||| un hibou rouge")), "--model", model)
                        .success())
                .isEqualTo("0-0 1-2 2-1\n");
        run("train", text, "--base-model", model, "--keep-case", "-o", model).assertRefused("case");
        run("train", text, "--base-model", "classpath:stored/version-1/hmm.model", "-o", model)
                .assertRefused("only a joint-hmm");
    }

    @Test
    void theTrainerOfUimaGivesTheSameModels() throws Exception {
        Path gold = write("gold", houseStyle().stream().limit(60));
        String base = train("base", write("old", Stream.of("the owl sleeps ||| le hibou dort")))
                .toString();
        SimplePipeline.runPipeline(
                createReaderDescription(
                        BitextReader.class, "sourceLocation", SAMPLE.toString(), "goldLocation", gold.toString()),
                WordAlignment.training(directory + "/uima", "learnFromGold", true, "baseModelLocation", base));
        assertThat(directory.resolve("uima"))
                .hasSameBinaryContentAs(train("own", SAMPLE, "--learn-from", gold, "--base-model", base));
    }
}
