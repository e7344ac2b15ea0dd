package dev.wordalign.encoder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wordalign.AlignedPair;
import dev.wordalign.Aligner;
import dev.wordalign.CachedEncoder;
import dev.wordalign.Encoder;
import dev.wordalign.Trainer;
import dev.wordalign.api.Method;
import dev.wordalign.api.Settings;
import dev.wordalign.corpus.Piece;
import dev.wordalign.links.Direction;
import dev.wordalign.links.LinkChoice;
import dev.wordalign.links.Links;
import dev.wordalign.testing.Corpora;
import dev.wordalign.testing.TinyEncoder;
import dev.wordalign.text.Pair;
import dev.wordalign.text.PairSource;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.BeforeContainer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag(Corpora.EVALUATION)
@net.jqwik.api.Tag(Corpora.EVALUATION)
class EncoderApiTest {

    private static final Path STORED = Path.of("src/test/resources/stored");
    private static final List<String> ENGLISH = Corpora.words("Yesterday the doctor examined my knee .");
    private static final List<String> GERMAN = Corpora.words("Mein Knie untersuchte gestern der Arzt .");
    private static final String LINKS = "0-3 1-4 2-5 3-2 4-0 5-1 6-6";

    private static Encoder encoder;

    @TempDir
    Path directory;

    @BeforeAll
    @BeforeContainer
    static void load() {
        encoder = CachedEncoder.real();
    }

    private static List<Pair> sample(int size) {
        return Corpora.sample().stream()
                .limit(size)
                .map(pair -> Pair.of(pair.source(), pair.target()))
                .toList();
    }

    private static List<String> describe(Aligner aligner, List<Pair> pairs) {
        List<String> lines = new ArrayList<>();
        aligner.align(
                PairSource.of(pairs),
                aligned -> lines.add(aligned.score() + " "
                        + IntStream.range(0, aligned.links().size())
                                .mapToObj(aligned.links()::get)
                                .map(link -> link + ":" + link.probability())
                                .toList()));
        return lines;
    }

    @Test
    void aSinglePairIsEnough() {
        assertThat(new Trainer(Settings.defaults())
                        .add(ENGLISH, GERMAN)
                        .train()
                        .align(ENGLISH, GERMAN)
                        .toString())
                .isNotEqualTo(LINKS);
        assertThat(new Trainer(Settings.defaults())
                        .encoder(encoder)
                        .add(ENGLISH, GERMAN)
                        .train()
                        .align(ENGLISH, GERMAN))
                .hasToString(LINKS);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "version-1/joint-hmm",
                "version-1/joint-hmm-dictionary",
                "version-2/joint-hmm-taught",
                "version-3/joint-hmm"
            })
    void aStoredModelOfAnyVersionFindsWordsThatItHasNeverSeen(String name) {
        Aligner aligner = Aligner.load(STORED.resolve(name + ".model")).withEncoder(encoder);
        assertThat(aligner.align(Corpora.words("the dangerous medicine"), Corpora.words("le remède nocif")))
                .hasToString("0-0 1-2 2-1");
    }

    /** Another processor rounds differently inside the encoder, so a doubtful link may differ. Never write these files again. */
    @ParameterizedTest
    @ValueSource(strings = {"version-4/joint-hmm-taught", "version-4/joint-hmm-taught-tuned"})
    void aStoredClassifierLoadsItsEncoderAndKeepsItsLinks(String name) {
        Aligner aligner = Aligner.load(STORED.resolve(name + ".model"));
        assertThat(aligner.requiredEncoder()).contains(encoder.name());
        assertThat(Corpora.aer(
                        aligner, LinkChoice.POSTERIOR, Corpora.sample(), Corpora.gold(STORED.resolve(name + ".links"))))
                .isLessThan(0.3);
    }

    @Test
    void linksDependNeitherOnNeighboursNorOnThreads() {
        Aligner aligner = new Trainer(Settings.defaults())
                .add(PairSource.of(sample(80)))
                .train()
                .withEncoder(encoder);
        List<Pair> backwards = new ArrayList<>(sample(80));
        Collections.reverse(backwards);
        List<String> reversed = describe(aligner.withThreads(3), backwards);
        Collections.reverse(reversed);
        assertThat(describe(aligner.withThreads(1), sample(80))).isEqualTo(reversed);
    }

    @Test
    void aPairOfThousandsOfTokensIsLinkedToItsEnd() {
        List<String> source = new ArrayList<>();
        List<String> target = new ArrayList<>();
        for (Corpora.Words pair : Corpora.sample()) {
            source.addAll(pair.source());
            target.addAll(pair.target());
        }
        source.addAll(0, source.subList(0, 600));
        target.addAll(0, target.subList(0, 600));
        source.addAll(Corpora.words("dangerous medicine"));
        target.addAll(Corpora.words("remède dangereux"));
        assertThat(target).hasSizeGreaterThan(Piece.LONGEST_WHOLE);
        Links links = Aligner.load(STORED.resolve("version-3/joint-hmm.model"))
                .withEncoder(encoder)
                .align(source, target);
        assertThat(links.contains(source.size() - 2, target.size() - 1)).isTrue();
        assertThat(links.size()).isGreaterThan(source.size() * 3 / 4);
    }

    @Property(seed = "1", tries = 60)
    void anyTokensGiveProbabilitiesAndAFiniteScore(@ForAll long seed, @ForAll boolean useNull) {
        Random random = new Random(seed);
        List<String> pool =
                List.of("the", "maison", "house", ".", "7", "日本", "\u200B", "\uD83D", "<s>", "😀", "x".repeat(300));
        Supplier<List<String>> side = () -> random.ints(1 + random.nextInt(5), 0, pool.size())
                .mapToObj(pool::get)
                .toList();
        Pair pair = Pair.of(side.get(), side.get());
        AlignedPair aligned = new Trainer(Settings.defaults().withNull(useNull))
                .encoder(encoder)
                .add(pair)
                .train()
                .align(pair);
        assertThat(aligned.score()).isFinite();
        assertThat(aligned.posteriors(Direction.FORWARD))
                .allMatch(link -> link.probability() > 0 && link.probability() <= 1);
        assertThat(aligned.links(LinkChoice.FORWARD).size())
                .isBetween(useNull ? 0 : pair.target().size(), pair.target().size());
    }

    @Test
    void withoutAClassifierTheSavedModelIsTheSame() {
        new Trainer(Settings.defaults()).add(PairSource.of(sample(30))).train().save(directory.resolve("plain"));
        new Trainer(Settings.defaults())
                .encoder(encoder)
                .add(PairSource.of(sample(30)))
                .train()
                .save(directory.resolve("helped"));
        assertThat(directory.resolve("helped")).hasSameBinaryContentAs(directory.resolve("plain"));
    }

    @Test
    void refusesAClassicMethodAndAnotherEncoderThanTheModelsOwn() throws IOException {
        assertThatThrownBy(() -> new Trainer(Settings.of(Method.IBM1)).encoder(encoder))
                .hasMessageContaining("only to joint-hmm");
        assertThatThrownBy(() ->
                        Aligner.load(STORED.resolve("version-1/hmm.model")).withEncoder(encoder))
                .hasMessageContaining("not to hmm");
        Encoder other = Encoder.load(TinyEncoder.write(directory, "bert", 1).toString());
        Aligner taught = Aligner.load(STORED.resolve("version-4/joint-hmm-taught.model"));
        assertThatThrownBy(() -> taught.withEncoder(other)).hasMessageContainingAll(Encoder.DEFAULT, "other weights");
        assertThatThrownBy(() -> new Trainer(Settings.defaults(), taught).encoder(other))
                .hasMessageContaining("other weights");
    }
}
