package dev.wordalign.projection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class UniversalRulesTest {
    private static final List<String> RELATIONS =
            List.of("nsubj", "nsubj:pass", "obj", "aux", "case", "conj", "punct", "nmod");
    private static final List<String> TAGS = List.of("NOUN", "VERB", "AUX", "ADP", "PUNCT");

    @Property(seed = "25", tries = 500)
    void whateverTheScoresTheGuidelinesHold(@ForAll long seed) {
        Random random = new Random(seed);
        int size = 2 + random.nextInt(10);
        int[] heads = Eisner.heads(Stream.generate(() -> random.doubles(size).toArray())
                .limit(size)
                .toArray(double[][]::new));
        List<String> tags =
                random.ints(size, 0, TAGS.size()).mapToObj(TAGS::get).toList();
        List<String> labels = UniversalRules.label(
                RELATIONS,
                tags,
                heads,
                Stream.generate(() -> random.doubles(RELATIONS.size()).toArray())
                        .limit(size)
                        .toArray(double[][]::new));
        for (int word = 0; word < size; word++) {
            int head = word;
            List<String> below = IntStream.range(0, size)
                    .filter(k -> heads[k] == head)
                    .mapToObj(labels::get)
                    .toList();
            assertThat(below).filteredOn(label -> label.startsWith("nsubj")).hasSizeLessThan(2);
            assertThat(below).filteredOn("obj"::equals).hasSizeLessThan(2);
            if (labels.get(word).equals("aux")) {
                assertThat(tags.get(word)).isEqualTo("AUX");
                assertThat(below).doesNotContain("nsubj", "obj", "case", "nmod");
            }
            assertThat(labels.get(word).equals("conj") && heads[word] > word).isFalse();
        }
    }
}
