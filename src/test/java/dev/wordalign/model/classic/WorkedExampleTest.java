package dev.wordalign.model.classic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wordalign.api.Iteration;
import dev.wordalign.api.Method;
import dev.wordalign.api.Settings;
import dev.wordalign.api.Tables;
import dev.wordalign.api.TrainingListener;
import dev.wordalign.links.Direction;
import dev.wordalign.testing.Corpora;
import dev.wordalign.testing.Corpora.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Michael Collins's worked example (MIT 6.891, 2003), whose tables are printed to two digits. */
class WorkedExampleTest {
    private static final List<Words> CORPUS =
            Corpora.of("the dog ||| le chien", "the cat ||| le chat", "the bus ||| l' autobus");
    private static final List<String> FRENCH = List.of("le", "chien", "chat", "l'", "autobus");
    private static final Map<String, double[]> START = Map.of(
            "the", new double[] {.23, .20, .11, .25, .21},
            "dog", new double[] {.20, .16, .33, .12, .18},
            "cat", new double[] {.26, .28, .19, .24, .03},
            "bus", new double[] {.22, .05, .26, .19, .27});

    private static Tables train(Settings settings, TrainingListener listener) {
        Tables start = new Tables() {
            @Override
            public double translation(String given, String generated) {
                return given == null ? 0 : START.get(given)[FRENCH.indexOf(generated)];
            }
        };
        return Corpora.trainer(settings.withNull(false), CORPUS)
                .startFrom(Direction.FORWARD, start)
                .listener(listener)
                .train()
                .tables(Direction.FORWARD);
    }

    @ParameterizedTest
    @CsvSource({
        "1,.34,.49,.55,.57",
        "2,.46,.54,.59,.53",
        "3,.56,.61,.64,.53",
        "4,.64,.67,.70,.53",
        "5,.71,.72,.74,.52",
        "20,.94,.94,.94,.51"
    })
    void model1FollowsThePrintedTables(int iterations, double le, double chien, double chat, double autobus) {
        Tables t = train(Settings.of(Method.IBM1).withIterations(iterations), iteration -> {});
        assertThat(new double[] {
                    t.translation("the", "le"),
                    t.translation("dog", "chien"),
                    t.translation("cat", "chat"),
                    t.translation("bus", "autobus")
                })
                .containsExactly(new double[] {le, chien, chat, autobus}, within(0.015));
    }

    @Test
    void model2ReachesTheBestOptimum() {
        List<Iteration> seen = new ArrayList<>();
        Tables t = train(Settings.of(Method.IBM2).withIterations(20, 50), seen::add);
        assertThat(seen.get(69).forwardLogLikelihood()).isCloseTo(Math.log(4.0 / 27), within(1e-3));
        assertThat(seen.get(69).perplexity(Direction.FORWARD)).isCloseTo(Math.pow(27.0 / 4, 1.0 / 6), within(1e-3));
        assertThat(t.translation("the", "le")).isCloseTo(2.0 / 3, within(1e-3));
        assertThat(List.of(
                        t.translation("dog", "chien"),
                        t.translation("cat", "chat"),
                        t.translation("bus", "autobus"),
                        t.distortion(0, 0, 2, 2),
                        t.distortion(1, 1, 2, 2)))
                .allMatch(value -> value > 0.999);
    }
}
