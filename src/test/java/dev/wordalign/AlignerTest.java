package dev.wordalign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wordalign.api.Iteration;
import dev.wordalign.api.Method;
import dev.wordalign.api.Settings;
import dev.wordalign.links.LinkChoice;
import dev.wordalign.links.Links;
import dev.wordalign.testing.Corpora;
import dev.wordalign.testing.Corpora.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AlignerTest {
    @TempDir
    Path directory;

    private byte[] bytes(Aligner aligner) throws IOException {
        aligner.save(directory.resolve("model"));
        return Files.readAllBytes(directory.resolve("model"));
    }

    private static List<Object> answers(Aligner aligner, Words pair) {
        List<Object> answers = new ArrayList<>(List.of(aligner.score(pair.source(), pair.target())));
        for (LinkChoice choice : List.of(LinkChoice.POSTERIOR, LinkChoice.FORWARD, LinkChoice.REVERSE)) {
            aligner.align(pair.source(), pair.target(), choice).forEach(answers::add);
        }
        return answers;
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void theModelIsTheSameBytesOnAnyNumberOfThreadsAndInAnyOrder(Method method) throws IOException {
        List<Words> corpus = new ArrayList<>(Corpora.random(1, 1500, 1, 12, 400));
        byte[] expected =
                bytes(Corpora.trainer(Settings.of(method), corpus).threads(1).train());
        for (int threads : new int[] {2, 5}) {
            Collections.shuffle(corpus, new Random(threads));
            assertThat(bytes(Corpora.trainer(Settings.of(method), corpus)
                            .threads(threads)
                            .train()))
                    .isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void aReloadedModelAnswersTheSameAloneAsInABatch(Method method) throws IOException {
        List<Words> pairs = new ArrayList<>(Corpora.sample());
        Settings settings =
                Settings.of(method).withKeepCase(true).withTolerance(1e-4).withMaxLength(99);
        Aligner trained = Corpora.trainer(settings, pairs).train();
        pairs.addAll(Corpora.of(
                "Zebras graze ||| Les zèbres broutent", "dog ".repeat(70) + "||| chien", "xq ||| " + "zy ".repeat(40)));
        byte[] saved = bytes(trained);
        List<List<Object>> inBatch =
                pairs.parallelStream().map(pair -> answers(trained, pair)).toList();

        Aligner loaded = Aligner.load(directory.resolve("model"));
        for (int k = pairs.size() - 1; k >= 0; k--) {
            Aligner used = k % 80 == 0 ? Aligner.load(directory.resolve("model")) : loaded;
            assertThat(answers(used, pairs.get(k))).isEqualTo(inBatch.get(k));
            assertThat(used.score(pairs.get(k).source(), pairs.get(k).target())).isFinite();
        }
        assertThat(loaded.settings()).isEqualTo(settings);
        assertThat(bytes(loaded)).isEqualTo(saved);
    }

    @Test
    void linksUnseenWordsBySpellingAndByPosition() {
        List<Words> corpus = Corpora.sample();
        Aligner aligner = Aligner.train(
                corpus.stream().map(Words::source).toList(),
                corpus.stream().map(Words::target).toList());
        Words pair = Words.of("Paul has a fantastic telescope . ||| Paul a un télescope fantastique .");
        assertThat(aligner.align(pair.source(), pair.target())).hasToString("0-0 1-1 2-2 3-4 4-3 5-5");
        assertThat(aligner.align(List.of("Moskva", "Tokio"), List.of("Токио", "Москва")))
                .hasToString("0-1 1-0");
        assertThat(aligner.align(List.of(), pair.target())).isEmpty();
        assertThat(aligner.score(List.of(), pair.target())).isEqualTo(-100);
    }

    @Test
    void learnsFromThreeShortPairs() {
        List<Words> corpus = Corpora.of("the dog ||| le chien", "the cat ||| le chat", "the bus ||| l' autobus");
        Aligner aligner = Corpora.trainer(Settings.defaults(), corpus).train();
        corpus.forEach(
                pair -> assertThat(aligner.align(pair.source(), pair.target())).hasToString("0-0 1-1"));
    }

    @Test
    void learnsFromNothingButLongPairs() {
        List<Words> corpus = Corpora.random(2, 60, 200, 200, 500);
        Aligner aligner = Corpora.trainer(Settings.defaults(), corpus).train();
        List<String> source = corpus.get(0).source().subList(10, 30);
        List<String> target = new ArrayList<>(corpus.get(0).target().subList(10, 30));
        Collections.rotate(target, 10);
        Links links = aligner.align(source, target);
        assertThat(IntStream.range(0, 20)
                        .filter(i -> links.contains(i, (i + 10) % 20))
                        .count())
                .isGreaterThanOrEqualTo(19);
    }

    @Test
    void alignsAPairOfAThousandWords() {
        List<Words> corpus = new ArrayList<>(Corpora.random(5, 500, 5, 15, 200));
        Words huge = Corpora.random(6, 1, 995, 995, 200).get(0);
        corpus.add(huge);
        Links links = Corpora.trainer(Settings.defaults(), corpus).train().align(huge.source(), huge.target());
        assertThat(IntStream.range(2, 995)).allMatch(i -> links.contains(i, i));
        assertThat(links.size()).isLessThan(1000);
    }

    @Test
    void aDictionaryOverrulesWordOrder() {
        Trainer trainer = Corpora.trainer(Settings.defaults(), Corpora.of("a b ||| x y"));
        Aligner aligner = trainer.addTranslation("a", "y")
                .addTranslation("B", "x")
                .addTranslation("c", "z")
                .train();
        assertThat(aligner.align(List.of("a", "b"), List.of("x", "y"))).hasToString("0-1 1-0");
    }

    @ParameterizedTest
    @EnumSource(value = Method.class, mode = EnumSource.Mode.EXCLUDE, names = "IBM3")
    void withoutNullEveryGeneratedWordHasALink(Method method) {
        Aligner aligner = Corpora.trainer(Settings.of(method).withNull(false), Corpora.sample())
                .train();
        for (Words pair : Corpora.sample()) {
            assertThat(aligner.align(pair.source(), pair.target(), LinkChoice.FORWARD))
                    .hasSize(pair.target().size());
            assertThat(aligner.align(pair.source(), pair.target(), LinkChoice.REVERSE))
                    .hasSize(pair.source().size());
        }
    }

    @Test
    void aToleranceEndsAStageAtTheFirstSmallGain() {
        List<Iteration> seen = new ArrayList<>();
        Corpora.trainer(Settings.of(Method.IBM1).withIterations(100).withTolerance(0.01), Corpora.sample())
                .listener(seen::add)
                .train();
        List<Double> perToken = seen.stream()
                .map(it -> (it.forwardLogLikelihood() + it.reverseLogLikelihood())
                        / (it.sourceTokens() + it.targetTokens()))
                .toList();
        int last = perToken.size() - 1;
        assertThat(perToken.get(last) - perToken.get(last - 1)).isLessThan(0.01);
        assertThat(perToken.get(last - 1) - perToken.get(last - 2)).isGreaterThanOrEqualTo(0.01);
    }

    @Test
    void refusesByNameWhatDoesNotApply() {
        assertThatThrownBy(() -> Settings.of(Method.IBM2).withDiagonal(2)).hasMessageContainingAll("diagonal", "ibm2");
        assertThatThrownBy(() -> Settings.of(Method.IBM1).withIterations(1, 2)).hasMessageContaining("iterations");
        assertThatThrownBy(() -> Corpora.trainer(Settings.of(Method.HMM), Corpora.sample())
                        .addTranslation("a", "b")
                        .train())
                .hasMessageContaining("dictionary");
        assertThatThrownBy(() -> Corpora.trainer(Settings.defaults(), Corpora.of("a |||"))
                        .train())
                .hasMessageContaining("nothing to train on");
    }
}
