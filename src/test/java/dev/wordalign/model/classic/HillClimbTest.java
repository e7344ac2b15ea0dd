package dev.wordalign.model.classic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class HillClimbTest {
    /** Random tables for one pair; NULL is position l. */
    private static final class Problem {
        final int l;
        final int m;
        final double p1;
        final double[][] weights;
        final float[] fertilities;
        final HillClimb climb = new HillClimb();

        Problem(long seed, int l, int m) {
            Random random = new Random(seed);
            this.l = l;
            this.m = m;
            p1 = 0.05 + 0.4 * random.nextDouble();
            weights = new double[m][];
            Arrays.setAll(weights, j -> random.doubles(l + 1, 0.01, 1).toArray());
            fertilities = new float[10 * l];
            climb.resize(l, m, p1);
            IntStream.range(0, 10 * l).forEach(at -> fertilities[at] = 0.01f + random.nextFloat() / (1 + at % 10));
            IntStream.range(0, l).forEach(i -> climb.setFertilities(i, fertilities, 10 * i));
            IntStream.range(0, m * (l + 1)).forEach(at -> climb.setLinkWeight(at % m, at / m, weights[at % m][at / m]));
        }

        /** The formula of Brown and others. */
        double probability(int[] links) {
            int[] counts = new int[l + 1];
            double product = 1;
            for (int j = 0; j < m; j++) {
                counts[links[j]]++;
                product *= weights[j][links[j]];
            }
            for (int i = 0; i < l; i++) {
                product *= counts[i] > 9 ? 0 : fertilities[10 * i + counts[i]] * factorial(counts[i]);
            }
            int real = m - counts[l];
            double ways = real < counts[l] ? 0 : factorial(real) / factorial(counts[l]) / factorial(real - counts[l]);
            return product * ways * Math.pow(p1, counts[l]) * Math.pow(1 - p1, real - counts[l]);
        }
    }

    private static double factorial(int n) {
        return n == 0 ? 1 : n * factorial(n - 1);
    }

    private static int[] moved(int[] links, int j, int i) {
        int[] changed = links.clone();
        changed[j] = i;
        return changed;
    }

    @Property(seed = "1", tries = 200)
    void theSummitIsLocallyBestAndItsScoresEqualTheFormula(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 6) int l, @ForAll @IntRange(min = 1, max = 14) int m) {
        Problem problem = new Problem(seed, l, m);
        // Half of the starts are impossible: every word on NULL, or on one position.
        problem.climb.climbFrom(
                seed % 2 == 0
                        ? new Random(seed).ints(m, 0, l + 1).toArray()
                        : IntStream.range(0, m).map(j -> seed > 0 ? l : 0).toArray());
        int[] summit = problem.climb.alignment();
        double height = problem.probability(summit);
        assertThat(height).isPositive();
        assertThat(problem.climb.logProbability()).isCloseTo(Math.log(height), within(1e-6));

        Map<List<Integer>, Double> neighbourhood = new HashMap<>();
        BiConsumer<int[], Double> check = (neighbour, factor) -> {
            double ratio = problem.probability(neighbour) / height;
            assertThat(factor).isCloseTo(ratio, within(1e-6)).isLessThan(1 + 1e-6);
            neighbourhood.put(Arrays.stream(neighbour).boxed().toList(), ratio);
        };
        for (int j = 0; j < m; j++) {
            for (int i = 0; i <= l; i++) {
                check.accept(moved(summit, j, i), problem.climb.move(j, i));
            }
            for (int other = 0; other < m; other++) {
                check.accept(moved(moved(summit, j, summit[other]), other, summit[j]), problem.climb.swap(j, other));
            }
        }

        float[] posteriors = new float[m * (l + 1)];
        double total = mass(neighbourhood, links -> true);
        assertThat(problem.climb.weighNeighbourhood(posteriors)).isCloseTo(Math.log(height * total), within(1e-6));
        IntStream.range(0, posteriors.length)
                .forEach(cell -> assertThat((double) posteriors[cell])
                        .isCloseTo(
                                mass(neighbourhood, links -> links.get(cell / (l + 1)) == cell % (l + 1)) / total,
                                within(1e-5)));
        IntStream.range(0, 3 * (l + 1))
                .forEach(k -> assertThat(problem.climb.probabilityOfFertility(k / 3, k % 3 - 1))
                        .isCloseTo(
                                mass(
                                                neighbourhood,
                                                links -> Collections.frequency(links, k / 3)
                                                        == problem.climb.fertility(k / 3) + k % 3 - 1)
                                        / total,
                                within(1e-5)));
    }

    private static double mass(Map<List<Integer>, Double> alignments, Predicate<List<Integer>> chosen) {
        return alignments.keySet().stream()
                .filter(chosen)
                .mapToDouble(alignments::get)
                .sum();
    }
}
