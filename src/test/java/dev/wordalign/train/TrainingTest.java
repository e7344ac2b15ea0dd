package dev.wordalign.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.wordalign.Aligner;
import dev.wordalign.api.Iteration;
import dev.wordalign.api.LexiconEntry;
import dev.wordalign.api.Settings;
import dev.wordalign.api.TrainingListener;
import dev.wordalign.corpus.CorpusBuilder;
import dev.wordalign.corpus.Sample;
import dev.wordalign.corpus.Vocabularies;
import dev.wordalign.links.Direction;
import dev.wordalign.model.Counts;
import dev.wordalign.model.Expectation;
import dev.wordalign.model.PairTable;
import dev.wordalign.model.Priors;
import dev.wordalign.model.Survey;
import dev.wordalign.model.TrainingData;
import dev.wordalign.parallel.Workers;
import dev.wordalign.testing.Corpora;
import dev.wordalign.testing.Corpora.Words;
import dev.wordalign.text.Pair;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Checks how training goes over a corpus that is large enough to be taken in portions. */
class TrainingTest {
    private static final List<Words> LARGE = Corpora.random(1, 14_000, 5, 15, 900);

    /** A tolerance asks for whole passes. */
    private static final Settings WHOLE_PASSES = Settings.defaults().withTolerance(1e-9);

    @Test
    void onePassInPortionsCountsWhatTwoWholePassesDo() {
        Follower stepwise = new Follower();
        Follower whole = new Follower();

        double links = links(
                Corpora.trainer(Settings.defaults(), LARGE).listener(stepwise).train());

        assertThat(links)
                .isCloseTo(
                        links(Corpora.trainer(WHOLE_PASSES, LARGE)
                                .listener(whole)
                                .train()),
                        withinPercentage(0.5));
        assertThat(stepwise.iterations).extracting(Iteration::number).containsExactly(1, 1, 2);
        assertThat(stepwise.iterations.get(2).forwardLogLikelihood())
                .isCloseTo(whole.iterations.get(2).forwardLogLikelihood(), withinPercentage(10));
        assertThat(stepwise.progress).isSorted().endsWith(1.0);
    }

    @Test
    void portionsDependNeitherOnOrderNorOnThreads(@TempDir Path directory) {
        List<Words> shuffled = new ArrayList<>(LARGE);
        Collections.shuffle(shuffled, new Random(1));

        Corpora.trainer(Settings.defaults(), LARGE).threads(1).train().save(directory.resolve("one"));
        Corpora.trainer(Settings.defaults(), shuffled).threads(3).train().save(directory.resolve("other"));

        assertThat(directory.resolve("one")).hasSameBinaryContentAs(directory.resolve("other"));
    }

    @Test
    void learnsWhenRepeatsLeaveMostPortionsEmpty() {
        Words pair = Words.of("the old house ||| la vieille maison");

        Aligner aligner = Corpora.trainer(Settings.defaults(), Collections.nCopies(50_000, pair))
                .train();

        assertThat(aligner.align(pair.source(), pair.target())).hasToString("0-0 1-1 2-2");
    }

    @Test
    void onlyTheFirstTwoIterationsOfTheHmmShareAPass() {
        assertThat(passes(Settings.defaults(), LARGE, 0)).isEqualTo(2);
        assertThat(passes(Settings.defaults().withIterations(2, 3), LARGE, 0)).isEqualTo(4);
        assertThat(passes(Settings.defaults().withIterations(1, 1), LARGE, 0)).isEqualTo(2);
        assertThat(passes(WHOLE_PASSES, LARGE, 0)).isEqualTo(3);
        assertThat(passes(Settings.defaults(), Corpora.sample(), 0)).isEqualTo(3);
    }

    @Test
    void modelOneTakesASampleOfALargeCorpusUnlessItHasTheLastWord() {
        // Half a million of five million tokens, and 15% more.
        assertThat(passes(Settings.defaults().withIterations(1, 1), LARGE, 2_500_000))
                .isCloseTo(1.25, within(0.02));
        assertThat(passes(Settings.defaults().withIterations(1, 0), LARGE, 2_500_000))
                .isEqualTo(1);
    }

    @Test
    void theSampleHasThePairsWithRareWords() {
        List<Words> unique = IntStream.range(0, LARGE.size())
                .mapToObj(k -> Words.of("a b c d " + k + " ||| w x y z " + k))
                .toList();

        assertThat(passes(Settings.defaults().withIterations(1, 1), unique, 2_500_000))
                .isEqualTo(2);
    }

    @Test
    void theSampleOfAHugeCorpusHasSixteenMillionTokens() {
        // That is 2% of 800 million.
        assertThat(passes(Settings.defaults().withIterations(1, 1), LARGE, 400_000_000))
                .isCloseTo(1.02, within(0.005));
    }

    private static double links(Aligner aligner) {
        return aligner.lexicon().mapToDouble(LexiconEntry::count).sum();
    }

    /** Returns how often training goes over a corpus that claims to have this many tokens on a side, or the truth if 0. */
    private static double passes(Settings settings, List<Words> pairs, long claimed) {
        CorpusBuilder corpus = new CorpusBuilder(settings);
        corpus.add(corpus.newCoder()
                .apply(pairs.stream()
                        .map(pair -> Pair.of(pair.source(), pair.target()))
                        .toList()));
        Workers workers = new Workers(1);
        Watched data = new Watched(new LocalData(corpus.build(workers), workers), claimed, new AtomicLong());
        Training.run(settings, new Priors(List.of(), Map.of(), null), data, workers, iteration -> {});
        return (double) data.seen().get() / data.data().tokens(Direction.FORWARD);
    }

    private record Watched(TrainingData data, long claimed, AtomicLong seen) implements TrainingData {
        @Override
        public Vocabularies vocabularies() {
            return data.vocabularies();
        }

        @Override
        public long tokens(Direction direction) {
            return claimed > 0 ? claimed : data.tokens(direction);
        }

        @Override
        public Counts expect(Expectation step, Sample sample, DoubleConsumer progress) {
            Counts counts = data.expect(step, sample, progress);
            seen.addAndGet(counts.generatedTokens(Direction.REVERSE));
            return counts;
        }

        @Override
        public List<PairTable> run(Survey survey) {
            return data.run(survey);
        }
    }

    private static final class Follower implements TrainingListener {
        final List<Iteration> iterations = new ArrayList<>();
        final List<Double> progress = new ArrayList<>();

        @Override
        public void iterationEnded(Iteration iteration) {
            iterations.add(iteration);
        }

        @Override
        public void progressed(double share) {
            progress.add(share);
        }
    }
}
