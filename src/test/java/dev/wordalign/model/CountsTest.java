package dev.wordalign.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wordalign.links.Direction;
import dev.wordalign.parallel.Workers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CountsTest {
    @Test
    void holdsTheCountsOfABillionPairs() {
        long tokens = 50_000_000_000L;
        Counts counts = new Counts(1, tokens);
        for (int part = 0; part < 1000; part++) {
            Counts other = new Counts(1, tokens);
            other.add(0, tokens / 1000.0);
            other.addPair(0, 0, 1);
            other.addLogLikelihood(Direction.FORWARD, -100.0 * tokens / 1000);
            counts.absorb(other);
        }
        assertThat(counts.get(0)).isEqualTo(5e10);
        assertThat(counts.logLikelihood(Direction.FORWARD)).isEqualTo(-5e12);
        assertThat(counts.takePairs(1, new Workers(1)).sum(0)).isEqualTo(1000);
    }

    @Property(seed = "1", tries = 20)
    void pairCountsEqualThoseOfAMap(@ForAll long seed) {
        Random random = new Random(seed);
        Counts[] parts = {new Counts(0, 10_000), new Counts(0, 10_000)};
        Map<List<Integer>, Double> expected = new HashMap<>();
        for (int k = 0; k < 5000; k++) {
            List<Integer> pair = List.of(random.nextInt(100), random.nextInt(40));
            float amount = random.nextFloat();
            parts[k % 2].addPair(pair.get(0), pair.get(1), amount);
            expected.merge(pair, (double) amount, Double::sum);
        }
        PairTable table = parts[0].absorb(parts[1]).takePairs(100, new Workers(2));
        assertThat(table.size()).isEqualTo(expected.size());
        expected.forEach((pair, sum) -> assertThat((double) table.sum(table.find(pair.get(0), pair.get(1))))
                .isCloseTo(sum, within(1e-5)));
    }
}
