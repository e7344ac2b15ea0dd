package dev.wordalign.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wordalign.api.Tokenizer;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plain text as converters write it. */
class ConvertedTextTest {
    private static List<String> sentences(Document document) {
        return IntStream.range(0, document.size())
                .mapToObj(k -> document.sentences(k, k + 1).text().replaceAll("\\s+", " "))
                .toList();
    }

    private static List<String> sentences(String text) {
        return sentences(Document.split(text, Tokenizer.WORDS));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", " \n  "})
    void aDividedWordIsOneTokenAtItsPlaceInTheText(String lineEnd) {
        String text = "The keeper cleaned the light-" + lineEnd + "house lamp.";
        Document document = Document.split(text, Tokenizer.WORDS);
        assertThat(document.sentences(0, 1).words())
                .containsExactly("The", "keeper", "cleaned", "the", "lighthouse", "lamp", ".");
        assertThat(document.text()).isEqualTo(text);
        assertThat(document.end(0)).isEqualTo(text.length());
        assertThat(document.offset(0, document.sentences(0, 1).begin(5))).isEqualTo(text.indexOf("lamp"));
    }

    @Test
    void aHyphenStaysWhereItBelongsToTheWord() {
        assertThat(sentences(
                        "A well-known man took the well-\nknown road in pre-\nand post-war years to Aix-\nles-Bains."))
                .containsExactly(
                        "A well-known man took the well-known road in pre- and post-war years to Aix-les-Bains.");
    }

    @Test
    void japaneseIsUnwrappedWithoutSpaces() {
        assertThat(sentences("パッケージマネージャーはファイルをダウンロー\nドして、その署名を確認します。その後、サーバ\nーが再起動します。\n"))
                .containsExactly("パッケージマネージャーはファイルをダウンロードして、その署名を確認します。", "その後、サーバーが再起動します。");
    }

    @Test
    void aSentenceGoesOnAcrossAPageBreak() {
        assertThat(
                        sentences(
                                "Open the filter and rinse it until all the\n\n7\n\n\fPump manual\n\nsand has gone. Close the lid.\n"))
                .containsExactly("Open the filter and rinse it until all the sand has gone.", "Close the lid.");
    }

    @Test
    void runningHeadsAreOmittedAndHeadingsAreNot() {
        assertThat(sentences("Manual, page 1\n\nUse\n\nOpen it.\n\fManual, page 2\n\nCare\n\nDry it.\n\n- 2 -\n\f"))
                .containsExactly("Use", "Open it.", "Care", "Dry it.");
    }

    @Test
    void eachCellOfADrawnTableIsASentence() {
        assertThat(sentences("""
                Parts
                +--------------------------+
                | part   | use             |
                |--------+-----------------|
                | filter | holds back sand |
                |        | and leaves      |
                |--------+-----------------|
                | hose   | carries water   |
                +--------------------------+
                Run a | b.
                """))
                .containsExactly(
                        "Parts",
                        "part",
                        "use",
                        "filter",
                        "holds back sand and leaves",
                        "hose",
                        "carries water",
                        "Run a | b.");
        assertThat(sentences("┌─┬───┐\n│a│Bcd│\n│e│Fgh│\n└─┴───┘")).containsExactly("a", "Bcd", "e", "Fgh");
    }

    @Test
    void anAlignersMarkersAreBoundaries() {
        String text = "One\n<p>\ntwo\n.EOA\nthree";
        assertThat(sentences(text)).containsExactly("One", "two", "three");
        Document lines = Document.ofLines(text, Tokenizer.WORDS);
        assertThat(sentences(lines)).containsExactly("One", "", "two", "", "three");
        assertThat(lines.endsParagraph(0)).isTrue();
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.of(
                        "word", "Word", "-", "-\n", "\n", "\r\n", "\f", "7", " ", ". ", "|", "|---+---|\n", "漢", "<p>")
                .list()
                .ofMaxSize(60)
                .map(parts -> String.join("", parts));
    }

    @Property(seed = "24", tries = 2000)
    void everyCharacterIsInASentenceOrOmittedOrBlank(@ForAll("texts") String text) {
        Document document = Document.split(text, Tokenizer.WORDS);
        Layout layout = document.layout();
        int end = 0;
        for (int k = 0; k < document.size(); k++) {
            String sentence = document.sentences(k, k + 1).text();
            assertThat(layout.runningText(end, document.begin(k))).isBlank();
            assertThat(layout.runningText(document.begin(k), document.end(k))).isEqualTo(sentence);
            assertThat(text.charAt(document.offset(k, sentence.length() / 2)))
                    .isEqualTo(sentence.charAt(sentence.length() / 2));
            end = document.end(k);
        }
        assertThat(layout.runningText(end, text.length())).isBlank();
        if (!text.contains("\f")) {
            assertThat(layout.runningText(0, text.length()).replaceAll("[^a-oq-zW7漢]", ""))
                    .isEqualTo(text.replaceAll("[^a-oq-zW7漢]", ""));
        }
    }

    @Test
    void linesThatOnlyResembleRunningHeadsStay() {
        assertThat(
                        sentences(
                                "Article 1\n\nIt binds\n\fFrance and Italy\n\nand others.\n\fArticle 3\n\nIt is well-\nknown.\n\fArticle 4\n\nYes.\n\fArticle 5\n"))
                .contains("Article 3", "Article 4", "France and Italy", "It is well-known.");
    }
}
