package dev.wordalign.model.classic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.wordalign.Aligner;
import dev.wordalign.api.Iteration;
import dev.wordalign.api.Method;
import dev.wordalign.api.Settings;
import dev.wordalign.api.Tables;
import dev.wordalign.links.Direction;
import dev.wordalign.links.LinkChoice;
import dev.wordalign.testing.Corpora;
import dev.wordalign.testing.Corpora.Words;
import dev.wordalign.testing.Enumeration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ClassicPropertiesTest {
    @Provide
    Arbitrary<Settings> exact() {
        return Combinators.combine(
                        Arbitraries.of(Method.IBM1, Method.IBM1_DIAGONAL, Method.IBM2, Method.HMM),
                        Arbitraries.of(true, false))
                .as((method, useNull) -> Settings.of(method).withNull(useNull).withIterations(3));
    }

    @Property(seed = "1", tries = 40)
    void exactEmNeverLowersTheLikelihood(@ForAll("exact") Settings settings, @ForAll long seed) {
        List<Iteration> seen = new ArrayList<>();
        Corpora.trainer(settings.withIterations(12), Corpora.random(seed, 25, 1, 7, 12))
                .listener(seen::add)
                .train();
        for (int k = 1; k < seen.size(); k++) {
            for (Direction direction : seen.get(k).number() > 1 ? List.of(Direction.values()) : List.<Direction>of()) {
                assertThat(seen.get(k).logLikelihood(direction))
                        .isGreaterThan(seen.get(k - 1).logLikelihood(direction) - 1e-4);
            }
        }
    }

    @Property(seed = "1", tries = 40)
    void viterbiAndLikelihoodEqualBruteForce(@ForAll("exact") Settings settings, @ForAll long seed) {
        List<Words> corpus = Corpora.random(seed, 12, 1, 3, 6);
        Aligner aligner = Corpora.trainer(settings, corpus).train();
        double logLikelihood = 0;
        for (Words pair : corpus) {
            double[] all = Enumeration.alignments(
                            pair.source().size(), pair.target().size())
                    .stream()
                    .mapToDouble(path -> probability(aligner, pair, path))
                    .toArray();
            int[] found = new int[pair.target().size()];
            Arrays.fill(found, -1);
            aligner.align(pair.source(), pair.target(), LinkChoice.FORWARD)
                    .forEach(link -> found[link.target()] = link.source());
            assertThat(probability(aligner, pair, found))
                    .isCloseTo(Arrays.stream(all).max().orElseThrow(), withinPercentage(0.01));
            logLikelihood += Math.log(Arrays.stream(all).sum());
        }
        // One more iteration reports the likelihood of the model above.
        List<Iteration> seen = new ArrayList<>();
        int[] longer = settings.iterations().size() == 1 ? new int[] {4} : new int[] {3, 4};
        Corpora.trainer(settings.withIterations(longer), corpus)
                .listener(seen::add)
                .train();
        assertThat(seen.get(seen.size() - 1).forwardLogLikelihood()).isCloseTo(logLikelihood, within(1e-3));
    }

    /** P(f, a | e), straight from the formulas of docs/models.md. */
    private static double probability(Aligner aligner, Words pair, int[] path) {
        Tables tables = aligner.tables(Direction.FORWARD);
        Settings settings = aligner.settings();
        int l = pair.source().size();
        int m = path.length;
        double probability = 1;
        int last = -1;
        for (int j = 0; j < m; j++) {
            int i = path[j];
            int from = last;
            double place = j / Math.max(1.0, m - 1);
            int shift = settings.useNull() ? 1 : 0;
            IntToDoubleFunction diagonal =
                    k -> Math.exp(-settings.diagonal() * Math.abs(place - k / Math.max(1.0, l + shift - 1)));
            probability *= tables.translation(
                    i < 0 ? null : pair.source().get(i), pair.target().get(j));
            probability *= switch (settings.method()) {
                case IBM2 -> tables.distortion(i, j, l, m);
                case HMM ->
                    i < 0 ? 0.2 : (1 - 0.2 * shift) * tables.jump(i - from) / sum(l, k -> tables.jump(k - from));
                default -> diagonal.applyAsDouble(i + shift) / sum(l + shift, diagonal);
            };
            last = i < 0 ? last : i;
        }
        return probability;
    }

    private static double sum(int count, IntToDoubleFunction term) {
        return IntStream.range(0, count).mapToDouble(term).sum();
    }

    @Property(seed = "1", tries = 15)
    void distributionsSumToOne(@ForAll long seed, @ForAll Direction direction) {
        List<Words> corpus = Corpora.random(seed, 25, 1, 6, 10);
        Function<Words, List<String>> given = direction == Direction.FORWARD ? Words::source : Words::target;
        Function<Words, List<String>> generated = direction == Direction.FORWARD ? Words::target : Words::source;
        List<String> words =
                corpus.stream().map(generated).flatMap(List::stream).distinct().toList();
        Tables two = Corpora.trainer(Settings.of(Method.IBM2), corpus).train().tables(direction);
        Tables three = Corpora.trainer(Settings.of(Method.IBM3), corpus).train().tables(direction);
        List<Double> sums = new ArrayList<>(List.of(
                sum(words.size(), f -> two.translation(null, words.get(f))),
                sum(40, i -> two.distortion(i - 1, 3, 39, 7))));
        for (Words pair : corpus) {
            int l = given.apply(pair).size();
            int m = generated.apply(pair).size();
            String word = given.apply(pair).get(0);
            Stream.of(two, three)
                    .forEach(tables -> sums.add(sum(words.size(), f -> tables.translation(word, words.get(f)))));
            sums.add(sum(l + 1, i -> two.distortion(i - 1, m - 1, l, m)));
            sums.add(sum(m, j -> three.reverseDistortion(j, l - 1, l, m)));
            sums.add(sum(20, count -> three.fertility(count, word)));
        }
        int reach = corpus.stream().mapToInt(pair -> pair.target().size()).max().orElseThrow();
        sums.add(sum(2 * reach + 1, k -> three.jump(k - reach)));
        assertThat(sums).allMatch(sum -> Math.abs(sum - 1) < 1e-4);
        assertThat(three.p1()).isBetween(0.0, 1.0);
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void scoresStayFiniteOnLongPairsAndAfterManyIterations(Method method) {
        List<Words> lopsided = new ArrayList<>(Corpora.random(4, 15, 1, 6, 10));
        lopsided.add(Words.of("b ||| " + "o p q ".repeat(12)));
        Map.of(1, Corpora.random(3, 2, 300, 300, 200), 200, lopsided).forEach((iterations, corpus) -> {
            List<Double> scores = new ArrayList<>();
            Aligner aligner = Corpora.trainer(Settings.of(method).withIterations(iterations), corpus)
                    .listener(iteration ->
                            scores.add(iteration.forwardLogLikelihood() + iteration.reverseLogLikelihood()))
                    .train();
            for (Words pair : corpus) {
                List<String> reversed = new ArrayList<>(pair.target());
                Collections.reverse(reversed);
                scores.add(aligner.score(pair.source(), reversed));
                aligner.align(pair.source(), reversed).forEach(link -> scores.add((double) link.probability()));
            }
            assertThat(scores).allMatch(score -> Double.isFinite(score) && Math.abs(score) < 1e5);
        });
    }

    @Test
    void anUnseenWordFollowsThePrior() {
        Aligner aligner = Corpora.trainer(Settings.of(Method.IBM1_DIAGONAL), Corpora.sample())
                .train();
        assertThat(aligner.align(Corpora.words("my little zebra"), Corpora.words("mon petit zèbre"), LinkChoice.FORWARD)
                        .contains(2, 2))
                .isTrue();
    }

    @Test
    void aModelCanStartFromAnotherAndReadingChangesNeither() {
        Settings once = Settings.of(Method.IBM1).withIterations(1);
        Tables first = Corpora.trainer(once, Corpora.sample()).train().tables(Direction.REVERSE);
        assertThat(first.translation("inconnu", "dog")).isZero();
        Tables continued = Corpora.trainer(once, Corpora.sample())
                .startFrom(Direction.REVERSE, first)
                .train()
                .tables(Direction.REVERSE);
        Tables twice = Corpora.trainer(once.withIterations(2), Corpora.sample())
                .train()
                .tables(Direction.REVERSE);
        assertThat(continued.translation("chien", "dog"))
                .isEqualTo(twice.translation("chien", "dog"))
                .isGreaterThan(first.translation("chien", "dog"));
    }
}
