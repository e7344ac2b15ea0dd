package dev.wordalign.links;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wordalign.Aligner;
import dev.wordalign.testing.Corpora;
import dev.wordalign.testing.RandomLinks;
import dev.wordalign.text.Pair;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PhrasePairTest {
    private static Stream<int[]> runs(int length, int maxWords) {
        return IntStream.range(0, length)
                .boxed()
                .flatMap(begin -> IntStream.rangeClosed(begin + 1, Math.min(length, begin + maxWords))
                        .mapToObj(end -> new int[] {begin, end}));
    }

    @Property(seed = "16", tries = 300)
    void areExactlyThoseOfTheDefinition(@ForAll long seed) {
        Random random = new Random(seed);
        int sources = random.nextInt(8);
        int targets = random.nextInt(8);
        int maxWords = 1 + random.nextInt(6);
        Links links = RandomLinks.between(
                Pair.of(Collections.nCopies(sources, "a"), Collections.nCopies(targets, "x")), random);
        List<Link> all = IntStream.range(0, links.size()).mapToObj(links::get).toList();
        List<PhrasePair> expected = runs(sources, maxWords)
                .flatMap(source -> runs(targets, maxWords)
                        .filter(target -> {
                            Predicate<Link> from = link -> link.source() >= source[0] && link.source() < source[1];
                            Predicate<Link> to = link -> link.target() >= target[0] && link.target() < target[1];
                            return all.stream().anyMatch(from)
                                    && all.stream().allMatch(link -> from.test(link) == to.test(link));
                        })
                        .map(target -> new PhrasePair(source[0], source[1], target[0], target[1])))
                .toList();
        Set<Integer> linkedSources = all.stream().map(Link::source).collect(Collectors.toSet());
        Set<Integer> linkedTargets = all.stream().map(Link::target).collect(Collectors.toSet());

        assertThat(PhrasePair.all(links, sources, targets, maxWords)).containsExactlyInAnyOrderElementsOf(expected);
        assertThat(PhrasePair.tight(links, sources, targets, maxWords))
                .containsExactlyInAnyOrderElementsOf(expected.stream()
                        .filter(pair -> linkedSources.containsAll(List.of(pair.sourceBegin(), pair.sourceEnd() - 1))
                                && linkedTargets.containsAll(List.of(pair.targetBegin(), pair.targetEnd() - 1)))
                        .toList());
    }

    @Test
    void anAlignedPairHasThem() {
        Aligner aligner = Aligner.loadFrom("classpath:stored/version-1/joint-hmm.model");
        assertThat(aligner.align(Pair.of(Corpora.words("a red car"), Corpora.words("une voiture rouge")))
                        .phrasePairs(2))
                .containsExactly(
                        new PhrasePair(0, 1, 0, 1),
                        new PhrasePair(1, 2, 2, 3),
                        new PhrasePair(1, 3, 1, 3),
                        new PhrasePair(2, 3, 1, 2));
    }
}
