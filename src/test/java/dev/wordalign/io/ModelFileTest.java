package dev.wordalign.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wordalign.Aligner;
import dev.wordalign.ClusterAccess;
import dev.wordalign.api.InputException;
import dev.wordalign.api.Method;
import dev.wordalign.links.Heuristic;
import dev.wordalign.links.LinkChoice;
import dev.wordalign.testing.Corpora;
import dev.wordalign.testing.Corpora.Words;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.CRC32;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ModelFileTest {
    private static final Path STORED = Path.of("src/test/resources/stored/version-1");

    @TempDir
    Path directory;

    /** These files were written by the first release. Never write them again: add a folder for a new version. */
    @ParameterizedTest
    @EnumSource(Method.class)
    void aModelOfVersion1StillOpensWhole(Method method) {
        Aligner aligner = Aligner.load(STORED.resolve(method + ".model"));
        assertThat(aligner.settings().method()).isEqualTo(method);
        assertThat(aligner.align(Corpora.words("the red house"), Corpora.words("la maison rouge")))
                .hasToString(method == Method.IBM1_DIAGONAL ? "0-1 1-0 2-2" : "0-0 1-2 2-1");
        assertThat(aligner.lexicon()
                        .filter(entry -> entry.count() > 1)
                        .map(entry -> entry.source() + "=" + entry.target()))
                .contains("house=maison", "car=voiture", "a=une");
    }

    private void assertRefused(byte[] bytes, String cause) throws IOException {
        Path file = Files.write(directory.resolve("bad.model"), bytes);
        assertThatThrownBy(() -> Aligner.load(file))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("bad.model", cause);
    }

    @Property(seed = "1", tries = 1500)
    void anyContentsUnderAValidChecksumAreRefusedOrUsable(
            @ForAll Method method, @ForAll long seed, @ForAll @IntRange(min = -2, max = 3) int value)
            throws IOException {
        byte[] good = Files.readAllBytes(STORED.resolve(method + ".model"));
        Random random = new Random(seed);
        ByteBuffer bytes =
                ByteBuffer.wrap(Arrays.copyOf(good, good.length + (random.nextInt(20) == 0 ? 4 * value : 0)));
        int end = bytes.limit() - Integer.BYTES;
        bytes.putInt(12 + 2 * random.nextInt((end - 16) / 2), random.nextBoolean() ? value : random.nextInt());
        CRC32 checksum = new CRC32();
        checksum.update(bytes.array(), 0, end);
        Input input = new Input(
                "m",
                () -> new ByteArrayInputStream(
                        bytes.putInt(end, (int) checksum.getValue()).array()),
                false);

        Aligner aligner;
        try {
            aligner = ClusterAccess.aligner(ModelFile.load(input));
        } catch (InputException e) {
            assertThat(e).hasMessageStartingWith("m: the model is damaged");
            return;
        }
        for (Words pair : Corpora.sample().subList(0, 20)) {
            assertThat(aligner.align(pair.source(), pair.target(), new LinkChoice.Symmetrized(Heuristic.UNION)))
                    .allMatch(link -> link.source() < pair.source().size()
                            && link.target() < pair.target().size());
        }
        assertThat(aligner.lexicon()).allMatch(entry -> entry.count() >= 0);
    }

    @Test
    void tellsDamagedFromTooNewFromForeign() throws IOException {
        byte[] good = Files.readAllBytes(STORED.resolve("joint-hmm.model"));
        for (int at = 12; at < good.length; at += 97) {
            byte[] flipped = good.clone();
            flipped[at] ^= 0x40;
            assertRefused(flipped, "damaged");
            assertRefused(Arrays.copyOf(good, at), "damaged");
        }
        assertRefused(Arrays.copyOf(good, good.length + 1), "damaged");
        assertRefused(ByteBuffer.wrap(good).putInt(8, ModelFile.VERSION + 1).array(), "too new");
        assertRefused("a ||| b\n".getBytes(UTF_8), "not a wordalign model");
        assertRefused(new byte[0], "empty");
    }
}
