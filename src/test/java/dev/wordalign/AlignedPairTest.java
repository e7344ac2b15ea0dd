package dev.wordalign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wordalign.api.Method;
import dev.wordalign.api.ReadOptions;
import dev.wordalign.api.Settings;
import dev.wordalign.links.Direction;
import dev.wordalign.links.Heuristic;
import dev.wordalign.links.LinkChoice;
import dev.wordalign.links.Links;
import dev.wordalign.testing.Corpora;
import dev.wordalign.text.Pair;
import dev.wordalign.text.PairSource;
import dev.wordalign.text.Segment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AlignedPairTest {
    private static final List<LinkChoice> CHOICES = List.of(
            LinkChoice.POSTERIOR, LinkChoice.FORWARD, LinkChoice.REVERSE, new LinkChoice.Symmetrized(Heuristic.UNION));

    private static List<Object> answers(AlignedPair pair) {
        List<Object> answers = new ArrayList<>(List.of(pair.number(), pair.score()));
        CHOICES.forEach(choice -> pair.links(choice).forEach(answers::add));
        Stream.of(Direction.values())
                .forEach(direction -> pair.posteriors(direction).forEach(answers::add));
        return answers;
    }

    @ParameterizedTest
    @EnumSource(names = {"JOINT_HMM", "IBM3"})
    void answersTheSameOnAnyThreadAndAtAnyLaterTime(Method method) {
        Bitext bitext = Bitext.of(Corpora.SAMPLE);
        Aligner aligner = new Trainer(Settings.of(method)).add(bitext).train();
        List<List<Object>> atOnce = new ArrayList<>();
        List<AlignedPair> kept = new ArrayList<>();

        aligner.withThreads(4).map(bitext, AlignedPairTest::answers, atOnce::addAll);
        aligner.withThreads(1).align(bitext, kept::add);

        assertThat(kept)
                .extracting(AlignedPair::number)
                .isEqualTo(LongStream.range(0, 320).boxed().toList());
        assertThat(kept.parallelStream().map(AlignedPairTest::answers).toList()).isEqualTo(atOnce);
    }

    @Test
    void aClassicLinkIsTheMeanOfItsTwoPosteriorsAndAScoreOfItsTwoDirections() {
        Aligner aligner = Corpora.trainer(Settings.of(Method.HMM).withNull(false), Corpora.sample())
                .train();
        AlignedPair pair =
                aligner.align(Pair.of(Corpora.words("the red car"), Corpora.words("la belle voiture rouge")));
        Links forward = pair.posteriors(Direction.FORWARD);
        Links reverse = pair.posteriors(Direction.REVERSE);

        assertThat(pair.links(new LinkChoice.Posterior(0)))
                .isNotEmpty()
                .allSatisfy(link -> assertThat(link.probability())
                        .isCloseTo(
                                (forward.probability(link.source(), link.target())
                                                + reverse.probability(link.source(), link.target()))
                                        / 2,
                                within(1e-6f)));
        assertThat(mass(forward)).as("one for each target word").isCloseTo(4, within(1e-3));
        assertThat(mass(reverse)).as("one for each source word").isCloseTo(3, within(1e-3));
        assertThat(pair.score()).isEqualTo((pair.score(Direction.FORWARD) + pair.score(Direction.REVERSE)) / 2);
    }

    private static double mass(Links links) {
        return IntStream.range(0, links.size())
                .mapToDouble(k -> links.get(k).probability())
                .sum();
    }

    @Test
    void pairsKeepToTheModelsLimitAndTokenListsOnlyToAChosenOne() {
        Aligner aligner = Corpora.trainer(Settings.defaults().withMaxLength(8), Corpora.sample())
                .train();
        List<String> source = Corpora.words("the red car , ".repeat(3));
        List<String> target = Corpora.words("la voiture rouge , ".repeat(3));
        List<String> warnings = new ArrayList<>();
        List<AlignedPair> aligned = new ArrayList<>();

        aligner.withWarnings(warnings::add)
                .align(PairSource.of(List.of(Pair.of(source, target).withId("x"))), aligned::add);

        assertThat(aligned)
                .singleElement()
                .extracting(AlignedPair::links, AlignedPair::score)
                .containsExactly(Links.NONE, -100.0);
        assertThat(warnings).singleElement().asString().contains("pair 1 (id x)", "max-length of 8");
        assertThat(aligner.align(source, target)).isNotEmpty();
        assertThat(aligner.withMaxLength(8).align(source, target)).isEmpty();
        assertThat(aligner.withMaxLength(12).align(Pair.of(source, target)).links())
                .isEqualTo(aligner.align(source, target));
    }

    @Test
    void theModelTokenizesNewTextAsItsOwn(@TempDir Path directory) throws IOException {
        Path raw = Files.writeString(
                directory.resolve("raw"), Files.readString(Corpora.SAMPLE).replace(" .", "."));
        Aligner aligner = new Trainer(Settings.defaults())
                .add(Bitext.of(raw).with(ReadOptions.defaults().withTokenize(true)))
                .train();
        List<Segment> read = new ArrayList<>();

        aligner.align(Bitext.of(raw), pair -> read.add(pair.pair().source()));

        assertThat(read.get(0).words()).endsWith(".");
        assertThat(read.get(0).end(read.get(0).size() - 1))
                .isEqualTo(read.get(0).text().length());
    }
}
