package dev.wordalign.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wordalign.Aligner;
import dev.wordalign.testing.Corpora;
import dev.wordalign.text.Pair;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectionModelTest {
    private static final Path STORED = Path.of("src/test/resources/stored/projection-1/en-fr.projection");

    /** Each word's tag is its length, its head the next word, and the second word is a span. */
    private record Sentence(LinkedWords words) {
        TagProjector.Example tags() {
            return new TagProjector.Example(
                    words,
                    words.source().words().stream()
                            .map(word -> "T" + Math.min(4, word.length()))
                            .toList());
        }

        TreeProjector.Example tree() {
            int size = words.source().size();
            List<Integer> heads = IntStream.range(0, size)
                    .mapToObj(k -> k + 1 < size ? k + 1 : Tree.ROOT)
                    .toList();
            return new TreeProjector.Example(words, new Tree(heads, tags().tags()), List.of(), List.of());
        }

        SpanProjector.Example spans() {
            return new SpanProjector.Example(words, List.of(new Span(1, 2, "X")));
        }

        String projectedBy(ProjectionModel model) {
            return model.tags().project(tags()) + " "
                    + model.trees().project(tree()).heads() + " "
                    + model.spans().get("x").project(spans());
        }
    }

    private static final List<Sentence> SENTENCES = sentences();

    private static List<Sentence> sentences() {
        Aligner aligner = Aligner.loadFrom("classpath:stored/version-1/joint-hmm.model");
        return Corpora.sample().stream()
                .limit(20)
                .map(pair -> new Sentence(LinkedWords.of(aligner.align(Pair.of(pair.source(), pair.target())))))
                .toList();
    }

    private static List<String> results(ProjectionModel model) {
        return SENTENCES.stream().map(sentence -> sentence.projectedBy(model)).toList();
    }

    @Test
    void aSavedModelProjectsAsBeforeAndIsWrittenAgainByteForByte(@TempDir Path directory) throws IOException {
        List<Sentence> some = SENTENCES.subList(0, 10);
        ProjectionModel model = new ProjectionModel(
                Map.of(
                        "x",
                        new SpanProjector(
                                SpanProjector.Kind.ANNOTATIONS,
                                some.stream().map(Sentence::spans).toList())),
                new TagProjector(some.stream().map(Sentence::tags).toList()),
                new TreeProjector(some.stream().map(Sentence::tree).toList()),
                Map.of("note", List.of("a", "")));
        model.save(directory.resolve("one"));
        ProjectionModel loaded = ProjectionModel.loadFrom(directory + "/one");
        assertThat(results(loaded)).isEqualTo(results(model));
        assertThat(loaded.notes()).isEqualTo(model.notes());
        loaded.save(directory.resolve("two"));
        assertThat(directory.resolve("two")).hasSameBinaryContentAs(directory.resolve("one"));
    }

    @Test
    void aModelOfVersion1KeepsItsResults() throws IOException {
        assertThat(results(ProjectionModel.loadFrom(STORED.toString())))
                .isEqualTo(Files.readAllLines(STORED.resolveSibling("en-fr.results")));
    }

    @Test
    void aDamagedFileOrAWordModelIsRefused(@TempDir Path directory) throws IOException {
        byte[] bytes = Files.readAllBytes(STORED);
        bytes[bytes.length / 2] ^= 1;
        Path damaged = Files.write(directory.resolve("damaged"), bytes);
        assertThatThrownBy(() -> ProjectionModel.loadFrom(damaged.toString())).hasMessageContaining("is damaged");
        assertThatThrownBy(() -> ProjectionModel.loadFrom("classpath:stored/version-1/joint-hmm.model"))
                .hasMessageContaining("not a wordalign projection model");
    }
}
