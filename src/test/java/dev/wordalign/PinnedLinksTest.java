package dev.wordalign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wordalign.api.Settings;
import dev.wordalign.links.Link;
import dev.wordalign.links.LinkChoice;
import dev.wordalign.links.Links;
import dev.wordalign.testing.Corpora;
import dev.wordalign.testing.Corpora.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Holds the models still on the whole test corpus. A pinned line has a pair's score, its posterior links with their
 * probabilities, and its forward and its reverse links.
 */
class PinnedLinksTest {
    private static final Path STORED = Path.of("src/test/resources/stored");
    private static final Path TRAINED = Path.of("src/test/resources/trained.links");
    private static final Pattern DECIMAL = Pattern.compile("-?\\d+\\.\\d+");
    private static final double ROUNDING = 1.1e-4;

    /** The release that wrote a model wrote its links too. Never write either again. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "version-1/joint-hmm",
                "version-1/joint-hmm-dictionary",
                "version-1/ibm1",
                "version-1/ibm1-diagonal",
                "version-1/ibm2",
                "version-1/hmm",
                "version-1/ibm3",
                "version-2/joint-hmm-taught",
                "version-3/joint-hmm"
            })
    void aStoredModelKeepsItsLinks(String name) throws IOException {
        assertSame(lines(Aligner.load(STORED.resolve(name + ".model"))), STORED.resolve(name + ".links"), ROUNDING);
    }

    /** After changing training on purpose, pin it again with {@code mvn test -Dtest=PinnedLinksTest -Dupdate}. */
    @Test
    void trainingGivesThePinnedLinks() throws IOException {
        List<String> lines =
                lines(Corpora.trainer(Settings.defaults(), Corpora.sample()).train());
        if (System.getProperty("update") != null) {
            Files.write(TRAINED, lines);
        }
        assertSame(lines, TRAINED, ROUNDING);
    }

    private static List<String> lines(Aligner aligner) {
        return Corpora.sample().stream().map(pair -> line(aligner, pair)).toList();
    }

    private static String line(Aligner aligner, Words pair) {
        StringJoiner posterior = new StringJoiner(" ");
        for (Link link : aligner.align(pair.source(), pair.target(), LinkChoice.POSTERIOR)) {
            posterior.add(String.format(Locale.ROOT, "%d-%d:%.4f", link.source(), link.target(), link.probability()));
        }
        Links forward = aligner.align(pair.source(), pair.target(), LinkChoice.FORWARD);
        Links reverse = aligner.align(pair.source(), pair.target(), LinkChoice.REVERSE);
        double score = aligner.score(pair.source(), pair.target());
        return String.format(Locale.ROOT, "%.4f\t%s\t%s\t%s", score, posterior, forward, reverse);
    }

    private static void assertSame(List<String> lines, Path pinned, double tolerance) throws IOException {
        List<String> expected = Files.readAllLines(pinned);
        assertThat(lines).hasSameSizeAs(expected);
        for (int k = 0; k < lines.size(); k++) {
            assertThat(DECIMAL.matcher(lines.get(k)).replaceAll(""))
                    .as("the links of pair %d", k + 1)
                    .isEqualTo(DECIMAL.matcher(expected.get(k)).replaceAll(""));
            assertThat(decimals(lines.get(k)))
                    .as("the score and probabilities of pair %d", k + 1)
                    .containsExactly(decimals(expected.get(k)), within(tolerance));
        }
    }

    private static double[] decimals(String line) {
        return DECIMAL.matcher(line)
                .results()
                .map(MatchResult::group)
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
