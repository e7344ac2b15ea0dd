package dev.wordalign.cli;

import static dev.wordalign.cli.Commands.run;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import dev.wordalign.testing.Outcome;
import dev.wordalign.type.SentencePair;
import dev.wordalign.uima.AlignedTokens;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.util.CasIOUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SentencesTest {
    private static final Path ENGLISH = Path.of("test-corpora/documents/en/lighthouse.txt");
    private static final Path FRENCH = Path.of("test-corpora/documents/fr/lighthouse.txt");

    @TempDir
    Path directory;

    private Path copy(Path file, String name) throws IOException {
        Files.createDirectories(directory.resolve(name).getParent());
        return Files.copy(file, directory.resolve(name));
    }

    @Test
    void findsJoinedSplitAndAddedSentences() {
        assertThat(run("sentences", ENGLISH, FRENCH, "--format", "beads")
                        .success()
                        .lines())
                .hasSize(19)
                .contains("[6, 7]:[6]", "[8]:[7, 8]")
                .endsWith("[]:[19]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tsv", "tmx", "jsonl"})
    void whatItWritesIsABitext(String format) {
        Path file = directory.resolve("pairs." + format);
        run("sentences", ENGLISH, FRENCH, "--format", format, "-o", file).success();
        assertThat(run("align", file, "--tokenize").success().strip())
                .isEqualTo(
                        run("align", "--documents", ENGLISH, FRENCH).success().strip());
    }

    @Test
    void aThresholdLeavesOutAndCountsTheDoubtful() {
        List<String> sure = run("sentences", ENGLISH, FRENCH)
                .success()
                .lines()
                .filter(line -> Double.parseDouble(line.split("\t")[2]) >= 0.98)
                .toList();
        Outcome outcome = run("sentences", ENGLISH, FRENCH, "--threshold", 0.98);
        assertThat(outcome.success().lines().toList()).isEqualTo(sure).hasSizeBetween(5, 18);
        assertThat(outcome.err()).contains("Left out " + (19 - sure.size()) + " beads");
        run("sentences", ENGLISH, FRENCH, "--threshold", 0.5, "--format", "beads")
                .assertRefused("--threshold");
    }

    @Test
    void pairsFoldersByNameAndReportsTheRest() throws IOException {
        copy(ENGLISH, "a/news/one.en.txt");
        copy(FRENCH, "b/news/one.fr.txt");
        copy(ENGLISH, "a/two.txt");
        copy(FRENCH, "b/two.txt");
        copy(FRENCH, "b/alone.txt");
        Path out = directory.resolve("out");
        Outcome outcome =
                run("sentences", directory.resolve("a"), directory.resolve("b"), "--format", "beads", "-o", out);
        assertThat(outcome.err()).contains("alone.txt: the document has no partner");
        assertThat(out.resolve("news/one.en.beads"))
                .content()
                .contains("[6, 7]:[6]")
                .isEqualTo(Files.readString(out.resolve("two.beads")));
    }

    @Test
    void aBadDocumentIsNamedAndCanBeSkipped() throws IOException {
        Path source = copy(ENGLISH, "en/good.txt").getParent();
        Path target = copy(FRENCH, "fr/good.txt").getParent();
        copy(ENGLISH, "en/bad.txt");
        Files.writeString(target.resolve("bad.txt"), Files.readString(FRENCH), StandardCharsets.ISO_8859_1);
        Path out = directory.resolve("pairs.tsv");

        assertThat(run("sentences", source, target, "-o", out).err()).contains("bad.txt, line 3", "UTF-8");
        assertThat(out).doesNotExist();
        Outcome skipping = run("sentences", source, target, "--skip-bad-documents");
        assertThat(skipping.success()).hasLineCount(19);
        assertThat(skipping.err()).contains("bad.txt, line 3");
        run("sentences", source, target, "-o", target.resolve("good.txt")).assertRefused("good.txt");
        run("align", source, target).assertRefused("--documents");
    }

    @Test
    void annotateKeepsTheTextAndItsOffsets() throws Exception {
        run("annotate", "--documents", ENGLISH.getParent(), FRENCH.getParent(), "-o", directory)
                .success();
        JCas cas = JCasFactory.createJCas();
        CasIOUtils.load(directory.resolve("lighthouse.xmi").toUri().toURL(), cas.getCas());
        JCas source = cas.getView("source");

        assertThat(source.getDocumentText()).isEqualTo(Files.readString(ENGLISH));
        assertThat(cas.getView("target").getDocumentLanguage()).isEqualTo("fr");
        assertThat(cas.getView("target").select(Sentence.class).count()).isEqualTo(20);
        assertThat(source.select(SentencePair.class).get(6).getSource().getCoveredText())
                .isEqualTo("The bread ran out first. Then the coffee ran out.");
        assertThat(JCasUtil.toText(AlignedTokens.of(cas)
                        .alignedTo(source.select(Token.class).get(1))))
                .containsExactly("phare");
    }

    @Test
    void thePageHasTheUnmatchedSentence() {
        run("view", "--documents", ENGLISH, FRENCH, "-o", directory.resolve("page.html"))
                .success();
        assertThat(directory.resolve("page.html")).content(UTF_8).contains("autorisation");
    }
}
