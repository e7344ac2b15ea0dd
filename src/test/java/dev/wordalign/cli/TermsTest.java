package dev.wordalign.cli;

import static dev.wordalign.cli.Commands.run;
import static dev.wordalign.testing.Corpora.SAMPLE;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wordalign.testing.Corpora;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class TermsTest {
    private static List<String[]> rows(Object... arguments) {
        return run(arguments)
                .success()
                .lines()
                .skip(1)
                .map(line -> line.toLowerCase(Locale.ROOT).split("\t"))
                .toList();
    }

    @Test
    void listsPhrasesWithCountsAndExamples() throws IOException {
        List<String[]> rows = rows("terms", SAMPLE);
        long gardens = Files.readAllLines(SAMPLE).stream()
                .filter(line -> line.matches(".*\\bgarden\\b.*\\bjardin\\b.*"))
                .count();

        assertThat(rows)
                .allMatch(row -> row.length == 7
                        && row[5].contains(row[0])
                        && row[6].contains(row[1])
                        && Integer.parseInt(row[2]) >= 3);
        assertThat(rows)
                .map(row -> row[0] + "=" + row[1] + " " + row[2])
                .contains("garden=jardin " + gardens)
                .anyMatch(row -> row.startsWith("potatoes=pommes de terre"));
        assertThat(rows)
                .map(row -> row[0])
                .noneMatch(source -> source.matches("(the|a|is|in|\\W)( .*)?|.* (the|a|is|in|\\W)"));
        assertThat(rows("terms", SAMPLE, "--max-words", 1))
                .isNotEmpty()
                .noneMatch(row -> (row[0] + row[1]).contains(" "));
        run("terms", SAMPLE, "--min-count", 0).assertRefused("min-count");
    }

    @Test
    void looksUpTheUsersOwnTermsOfEitherLanguage() {
        assertThat(rows("terms", SAMPLE, "--term", "The dog", "--term", "voiture rouge"))
                .map(row -> row[0] + "=" + row[1])
                .contains("the dog=le chien", "red car=voiture rouge")
                .hasSizeLessThan(5);
        assertThat(run("terms", SAMPLE, "--term", "zebra").err()).contains("no translation of 'zebra'");
    }

    @Test
    void tbxHoldsTheSameTermsAsText(@TempDir Path directory) throws Exception {
        Path corpus = Files.writeString(
                directory.resolve("in"), Files.readString(SAMPLE).replace("dog", "<d&g>"));
        String tbx = run("terms", corpus, "--format", "tbx", "--source-language", "en", "--target-language", "fr")
                .success();
        NodeList terms = (NodeList) XPathFactory.newDefaultInstance()
                .newXPath()
                .evaluate(
                        "/martif/text/body/termEntry/langSet[@*='en']/tig/term",
                        new InputSource(new StringReader(tbx)),
                        XPathConstants.NODESET);

        assertThat(IntStream.range(0, terms.getLength())
                        .mapToObj(k -> terms.item(k).getTextContent().toLowerCase(Locale.ROOT)))
                .contains("<d&g>")
                .isEqualTo(rows("terms", corpus).stream().map(row -> row[0]).toList());
    }

    @Test
    void aParliamentsGlossaryReadsLikeOne() {
        List<String[]> rows = rows("terms", Corpora.shared("hansards-100k/corpus.txt.gz"));
        Map<String, Integer> lastCounts = new HashMap<>();

        assertThat(rows.subList(0, 50))
                .map(row -> row[0] + "=" + row[1])
                .contains("prime minister=premier ministre", "government=gouvernement");
        assertThat(rows.stream()
                        .filter(
                                row -> (row[0] + "|" + row[1])
                                        .matches(
                                                "(.*[ |])?(the|of|and|to|de|le|et|[,.])(\\|.*)?|(.*\\|)?(the|of|and|to|de|le|et|[,.]) .*"))
                        .map(row -> row[0] + "=" + row[1]))
                .hasSizeLessThan(rows.size() / 1000); // "de" also begins English names.
        assertThat(rows.stream()
                        .filter(row -> Integer.parseInt(row[2])
                                > requireNonNullElse(
                                        lastCounts.put(row[0], Integer.parseInt(row[2])), Integer.MAX_VALUE)))
                .isEmpty();
    }
}
