package dev.wordalign.projection;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wordalign.links.Links;
import dev.wordalign.testing.Corpora;
import dev.wordalign.testing.RandomLinks;
import dev.wordalign.text.Pair;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ProjectorsTest {
    private static List<String> pick(Random random, int count, String... choices) {
        return random.ints(count, 0, choices.length).mapToObj(k -> choices[k]).toList();
    }

    private static LinkedWords words(Random random, int longest) {
        Pair pair = Pair.of(
                pick(random, random.nextInt(12), "a", "Bc", "(", ")", "7"),
                pick(random, 1 + random.nextInt(longest), "x", "Yz", "«", "»", ","));
        return LinkedWords.of(pair, RandomLinks.between(pair, random));
    }

    /** Tells whether there is one root, which every word reaches. */
    static boolean isTree(List<Integer> heads) {
        return Collections.frequency(heads, Tree.ROOT) == 1
                && IntStream.range(0, heads.size())
                        .allMatch(word -> Stream.iterate(word, k -> k == Tree.ROOT ? k : heads.get(k))
                                .limit(heads.size() + 1L)
                                .anyMatch(k -> k == Tree.ROOT));
    }

    @Property(seed = "14", tries = 150)
    void anyLinksGiveOneTreeAndATagForEveryWord(@ForAll long seed) {
        Random random = new Random(seed);
        LinkedWords words = words(random, random.nextInt(30) == 0 ? 400 : 12);
        int size = words.source().size();
        TagProjector.Example tagged = new TagProjector.Example(words, pick(random, size, "NOUN", "VERB"));
        List<String> tags = new TagProjector(List.of(tagged)).project(tagged);
        Tree anyGraph = new Tree(
                IntStream.range(0, size)
                        .mapToObj(k -> random.nextInt(size + 1) - 1)
                        .toList(),
                pick(random, size, "root", "obj", "det"));
        TreeProjector.Example parsed =
                new TreeProjector.Example(words, anyGraph, random.nextBoolean() ? tagged.tags() : List.of(), tags);
        Tree tree = new TreeProjector(List.of(parsed)).project(parsed);

        assertThat(tags)
                .hasSize(words.target().size())
                .allMatch(tag -> size == 0 || tagged.tags().contains(tag));
        assertThat(tree.heads()).hasSameSizeAs(tags).matches(heads -> isTree(List.copyOf(heads)));
        assertThat(tree.relations())
                .containsOnlyOnce(tree.relations().get(tree.heads().indexOf(Tree.ROOT)));
    }

    @Property(seed = "14", tries = 60)
    void eisnerFindsTheBestOfAllProjectiveTrees(@ForAll long seed) {
        Random random = new Random(seed);
        int size = 1 + random.nextInt(5);
        double[][] scores = Stream.generate(() -> random.doubles(size).toArray())
                .limit(size)
                .toArray(double[][]::new);
        List<Integer> best = IntStream.range(0, (int) Math.pow(size + 1, size))
                .mapToObj(code -> IntStream.range(0, size)
                        .mapToObj(k -> code / (int) Math.pow(size + 1, k) % (size + 1) - 1)
                        .toList())
                .filter(heads -> isTree(heads) && isProjective(heads))
                .max(Comparator.comparingDouble(heads -> IntStream.range(0, size)
                        .mapToDouble(k -> scores[k][heads.get(k) < 0 ? k : heads.get(k)])
                        .sum()))
                .orElseThrow();
        assertThat(IntStream.of(Eisner.heads(scores)).boxed().toList()).isEqualTo(best);
    }

    /** No arc crosses another, the root's from before the sentence included. */
    private static boolean isProjective(List<Integer> heads) {
        return IntStream.range(0, heads.size()).allMatch(word -> {
            int low = Math.min(word, heads.get(word));
            int high = Math.max(word, heads.get(word));
            return IntStream.range(low + 1, high)
                    .allMatch(inner -> heads.get(inner) >= low && heads.get(inner) <= high);
        });
    }

    @Property(seed = "14", tries = 300)
    void spansStayApartOrNested(@ForAll long seed) {
        Random random = new Random(seed);
        LinkedWords words = words(random, 12);
        int size = words.source().size();
        List<Span> spans = random.ints(Math.min(size, 4), 0, Math.max(1, size))
                .mapToObj(begin -> new Span(begin, begin + 1 + random.nextInt(size - begin), "X"))
                .distinct()
                .toList();
        SpanProjector.Example example = new SpanProjector.Example(words, spans);
        List<Optional<Span>> placed = new SpanProjector(SpanProjector.Kind.MARKUP, List.of(example)).project(example);

        assertThat(placed).hasSameSizeAs(spans);
        for (int k = 0; k < spans.size() * spans.size(); k++) {
            Span one = spans.get(k / spans.size());
            Span other = spans.get(k % spans.size());
            Optional<Span> ofOther = placed.get(k % spans.size());
            placed.get(k / spans.size())
                    .ifPresent(first -> ofOther.ifPresent(second -> {
                        assertThat(first.covers(second) || !one.covers(other)).isTrue();
                        assertThat(one.overlaps(other) || !first.overlaps(second))
                                .isTrue();
                    }));
        }
    }

    @Test
    void anUnlinkedWordGetsTheTagThatItHasElsewhere() {
        Pair pair = Pair.of(Corpora.words("the dog runs"), Corpora.words("le chien court"));
        List<String> tags = Corpora.words("DET NOUN VERB");
        TagProjector projector = new TagProjector(Collections.nCopies(
                20, new TagProjector.Example(LinkedWords.of(pair, Corpora.links("0-0 1-1 2-2")), tags)));
        assertThat(projector.project(new TagProjector.Example(LinkedWords.of(pair, Links.NONE), tags)))
                .isEqualTo(tags);
    }
}
