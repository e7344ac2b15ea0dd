package dev.wordalign.encoder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.wordalign.CachedEncoder;
import dev.wordalign.embedding.SubwordVectors;
import dev.wordalign.embedding.TextEncoder;
import dev.wordalign.embedding.TextEncoder.Layer;
import dev.wordalign.pretrained.Checkpoint;
import dev.wordalign.pretrained.EncoderRuntime;
import dev.wordalign.pretrained.Fingerprints;
import dev.wordalign.pretrained.HubSettings;
import dev.wordalign.pretrained.Update;
import dev.wordalign.testing.Corpora;
import dev.wordalign.testing.TinyEncoder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OnnxEncoderTest {
    private static final String MIXED = "Das 😀 rote Haus steht in 京都.";

    @TempDir
    Path directory;

    private static TextEncoder load(Object nameOrFolder) {
        Checkpoint checkpoint = Checkpoint.find(nameOrFolder.toString(), HubSettings.ofProcess(), System.err::println);
        return new OnnxRuntime(new EncoderRuntime.Setup())
                .load(checkpoint, Update.of(new Fingerprints(checkpoint)).orElse(null));
    }

    private static float[] vector(SubwordVectors vectors, int subword, int length) {
        return Arrays.copyOfRange(vectors.values(), subword * vectors.width(), subword * vectors.width() + length);
    }

    /** The numbers begin the vector of the last subword but one, in the hidden states of transformers 5.27. Ours have rounded weights. */
    private static void assertVector(SubwordVectors found, String numbers, float tolerance) {
        List<String> parts = Corpora.words(numbers);
        float[] expected = new float[parts.size()];
        IntStream.range(0, expected.length).forEach(k -> expected[k] = Float.parseFloat(parts.get(k)));
        assertThat(vector(found, found.size() - 2, expected.length)).containsExactly(expected, within(tolerance));
    }

    @Tag(Corpora.EVALUATION)
    @Test
    void theDefaultEncoderAgreesWithTransformers() {
        TextEncoder encoder = load(CachedEncoder.real().name());
        assertVector(encoder.encode(MIXED, Layer.WORDS), "0.456 -1.099 -0.188 3.151 -0.845 -0.078 1.788 0.250", 0.25f);
        assertVector(
                encoder.encode(MIXED, Layer.UNSPACED_WORDS),
                "0.198 -1.271 -0.534 3.519 -0.576 -0.516 1.297 -0.162",
                0.3f);
        assertVector(encoder.encode(MIXED, Layer.LAST), "-0.136 -0.299 -0.011 0.705 -0.089 0.103 0.178 0.018", 0.08f);
        assertThat(encoder.encode(MIXED, Layer.WORDS).bounds())
                .containsExactly(0, 3, 4, 6, 7, 9, 9, 11, 12, 16, 17, 22, 23, 25, 26, 27, 26, 28, 28, 29);
        assertThat(encoder.encode("a\uD83D \0 house", Layer.WORDS).bounds())
                .startsWith(0, 1)
                .endsWith(10);
        assertThat(encoder.encode("\u0001\u0002house", Layer.WORDS).bounds()).containsExactly(2, 7);
        assertThat(encoder.encode("house ".repeat(600).strip(), Layer.WORDS).bounds())
                .hasSize(1200)
                .endsWith(3599);
    }

    @ParameterizedTest
    @CsvSource({
        "bert,WORDS,0.226 1.445 0.209 -1.202 0.928 -0.219 -0.231 -1.328",
        "bert,LAST,0.294 1.241 0.448 -0.365 -0.453 -0.290 -1.604 0.071",
        "xlm-roberta,WORDS,0.448 -0.259 1.179 -0.003 0.726 -1.931 -0.213 0.272",
        "xlm-roberta,LAST,0.725 -0.587 1.390 -0.226 -0.673 -0.487 -1.690 0.827"
    })
    void eachArchitectureAgreesWithTransformers(String type, Layer layer, String numbers) throws IOException {
        assertVector(load(TinyEncoder.write(directory, type, 1)).encode("A red house.", layer), numbers, 0.04f);
    }

    /** The tiny encoder takes 32 subwords at once, of which 4 at each cut are only context. */
    @Test
    void aLongTextGoesThroughInWindows() throws IOException {
        TextEncoder encoder = load(TinyEncoder.write(directory, "bert", 1));
        String text =
                new Random(1).ints(100, 'a', 'z').mapToObj(Character::toString).collect(Collectors.joining(" "));
        SubwordVectors all = encoder.encode(text, Layer.LAST);
        assertThat(all.size()).isEqualTo(100);
        SubwordVectors second = encoder.encode(text.substring(2 * 24, 2 * 56), Layer.LAST);
        for (int subword = 28; subword < 52; subword++) {
            assertThat(vector(all, subword, TinyEncoder.WIDTH))
                    .isEqualTo(vector(second, subword - 24, TinyEncoder.WIDTH));
        }
        assertThat(encoder.encode(" ", Layer.LAST).size()).isZero();
    }

    /** There are more texts than places for them. */
    @Test
    void aRememberedAnswerIsThatOfItsOwnTextAndLayer() throws IOException {
        TextEncoder encoder = load(TinyEncoder.write(directory, "bert", 1));
        List<String> texts = new Random(1)
                .ints(600, 0, 200)
                .mapToObj(k -> Character.toString('a' + k % 20) + " " + Character.toString('a' + k / 20))
                .toList();
        for (String text : texts) {
            for (Layer layer : List.of(Layer.WORDS, Layer.LAST)) {
                assertThat(encoder.encode(text, layer).values())
                        .as("the same text, too long to be remembered")
                        .isEqualTo(encoder.encode(text + " ".repeat(100), layer).values());
            }
        }
    }

    @Test
    void filesThatDoNotFitEachOtherAreNamed() throws IOException {
        Path config = TinyEncoder.write(directory, "bert", 1).resolve("config.json");
        String good = Files.readString(config);
        Files.writeString(config, good.replace("\"hidden_size\": 16", "\"hidden_size\": 32"));
        assertThatThrownBy(() -> load(directory))
                .hasMessageContainingAll("model.safetensors", "does not have the shape");
        Files.writeString(config, good.replace("hidden_size", "size"));
        assertThatThrownBy(() -> load(directory)).hasMessageContaining("lacks a number for hidden_size");
        Files.writeString(config, "\uFEFF" + good.replace("\n", "\r\n"));
        Files.writeString(directory.resolve("tokenizer.json"), "{}");
        assertThatThrownBy(() -> load(directory)).hasMessageContaining("tokenizer.json: the file is damaged");
        Files.delete(directory.resolve("model.safetensors"));
        assertThatThrownBy(() -> load(directory)).hasMessageContainingAll("no model.safetensors", "save_pretrained");
    }
}
