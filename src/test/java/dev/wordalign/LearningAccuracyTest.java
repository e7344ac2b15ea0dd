package dev.wordalign;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wordalign.api.Settings;
import dev.wordalign.api.Tokenizer;
import dev.wordalign.links.Evaluation;
import dev.wordalign.testing.Corpora;
import dev.wordalign.text.GoldPair;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Learning from gold and continuing a model, on real data. The figures are printed for docs/performance.md. */
class LearningAccuracyTest {
    private static List<GoldPair> gold(String set) {
        return Gold.of(Corpora.shared(set + "/gold.txt"))
                .pairsOf(Bitext.of(Corpora.shared(set + "/corpus.txt.gz")), Tokenizer.SPACES);
    }

    private static Evaluation plus(Evaluation sum, Aligner aligner, List<GoldPair> gold) {
        return gold.stream()
                .reduce(
                        sum,
                        (so, next) -> so.plus(aligner.align(next.pair()).links(), next.links()),
                        (one, other) -> one);
    }

    private static Aligner trained(String set) {
        return new Trainer(Settings.defaults())
                .add(Bitext.of(Corpora.shared(set + "/corpus.txt.gz")))
                .train();
    }

    private static void check(String what, Evaluation before, Evaluation after, double bound) {
        System.out.printf(Locale.ROOT, "%s: AER %.1f, then %.1f%n", what, 100 * before.aer(), 100 * after.aer());
        assertThat(100 * after.aer()).as(what).isLessThan(bound).isLessThan(100 * before.aer());
    }

    @ParameterizedTest
    @CsvSource({"en-es,9.1", "en-et,19.5", "en-nl,7.1", "en-ru,16", "hansards-100k,4.6"})
    void fourFifthsOfTheGoldHelpTheRest(String set, double bound) {
        Aligner plain = trained(set);
        List<GoldPair> gold = gold(set);
        Evaluation after = Evaluation.EMPTY;
        for (int fold = 0; fold < 5; fold++) {
            List<GoldPair> held = IntStream.iterate(fold, k -> k < gold.size(), k -> k + 5)
                    .mapToObj(gold::get)
                    .toList();
            after = plus(
                    after,
                    plain.learnFrom(
                            gold.stream().filter(pair -> !held.contains(pair)).toList(), iteration -> {}),
                    held);
        }
        check(set, plus(Evaluation.EMPTY, plain, gold), after, bound);
    }

    @ParameterizedTest
    @CsvSource({"en-sv,19.5,20.4", "en-ja,30.2,30.5", "fi-grc,11.2,9.3"})
    void theFirstLinesHelpTheRest(String set, double fromHundred, double fromFiveHundred) {
        Aligner plain = trained(set);
        List<GoldPair> gold = gold(set);
        for (int lines : List.of(100, 500)) {
            List<GoldPair> rest = gold.subList(lines, gold.size());
            Aligner taught = plain.learnFrom(gold.subList(0, lines), iteration -> {});
            check(
                    set + " from " + lines,
                    plus(Evaluation.EMPTY, plain, rest),
                    plus(Evaluation.EMPTY, taught, rest),
                    lines == 100 ? fromHundred : fromFiveHundred);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"en-es", "en-et", "en-nl", "en-ru"})
    void continuingComesCloseToTrainingOnEverything(String set) {
        List<Corpora.Words> all = Corpora.real(set, Integer.MAX_VALUE);
        Aligner base = Corpora.trainer(Settings.defaults(), all.subList(350, all.size()))
                .train();
        Trainer trainer = new Trainer(Settings.defaults(), base);
        all.subList(0, 350).forEach(pair -> trainer.add(pair.source(), pair.target()));
        List<GoldPair> gold = gold(set);
        check(
                set + " continued",
                plus(Evaluation.EMPTY, base, gold),
                plus(Evaluation.EMPTY, trainer.train(), gold),
                100 * plus(Evaluation.EMPTY, trained(set), gold).aer() + 1);
    }
}
