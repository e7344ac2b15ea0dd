package dev.wordalign.projection.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wordalign.projection.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TagSchemeTest {
    @Property(seed = "25", tries = 300)
    void aSchemeIsRecognizedAndReadsWhatItWrites(@ForAll long seed, @ForAll boolean suffix) {
        Random random = new Random(seed);
        TagScheme scheme = new TagScheme(List.of("BIIB", "BIES", "BILU", "BMES").get(random.nextInt(4)), suffix, "O");
        List<Span> spans = new ArrayList<>();
        int end = 0;
        for (int k = 0; k < 8; k++) {
            int begin = end + random.nextInt(3);
            end = begin + (k == 0 ? 3 : 1 + random.nextInt(3));
            String label = random.nextBoolean() ? "PER" : "LOC";
            spans.add(new Span(begin, end, suffix ? label + "_" : "-" + label));
        }
        List<String> tags = scheme.tags(spans, end + 1);
        assertThat(TagScheme.of(tags.stream().collect(Collectors.groupingBy(tag -> tag, Collectors.counting()))))
                .contains(scheme);
        assertThat(scheme.spans(tags)).isEqualTo(spans);
    }
}
