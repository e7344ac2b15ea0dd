package dev.wordalign.io.bitext;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wordalign.api.ReadOptions;
import dev.wordalign.io.Warnings;
import dev.wordalign.model.Priors;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    private static Reading withColumns(String name, String text, String... columns) {
        return Reading.of(ReadOptions.defaults().withColumns(columns), Reading.input(name, text.getBytes(UTF_8)));
    }

    @Property(seed = "1", tries = 200)
    void readsBackWhatACsvLibraryWrote(@ForAll("cells") List<String> cells, @ForAll boolean semicolon) {
        CSVFormat format =
                CSVFormat.EXCEL.builder().setDelimiter(semicolon ? ';' : ',').get();
        StringBuilder text = new StringBuilder(format.format("source", "target") + "\r\n");
        cells.forEach(cell ->
                text.append(format.format("x" + cell + "x", "y" + cell + "y")).append("\r\n"));
        assertThat(Reading.of("f.csv", text.toString()).pairs())
                .isEqualTo(cells.stream()
                        .map(cell -> "x" + cell + "x/y" + cell + "y")
                        .toList());
    }

    @Provide
    Arbitrary<List<String>> cells() {
        return Arbitraries.strings()
                .withChars("a ,;\"\n")
                .ofMaxLength(6)
                .list()
                .ofMinSize(1)
                .ofMaxSize(8);
    }

    @Test
    void aStrayQuoteMarkInTsvIsText() {
        assertThat(Reading.of("f", "\"a\tx\nb\ty\"\n\" c \"\t\"z\"\n\"d \"\"e\"\"\"\tw\n")
                        .pairs())
                .containsExactly("\"a/x", "b/y\"", "\" c \"/\"z\"", "d \"e\"/w");
    }

    @Test
    void reportsAHeaderAndTheTitleAboveIt() {
        Reading reading = Reading.of("f.csv", "My corpus;;\n;;\nID;English;French\n7;a, b;x\n;;\n");
        assertThat(reading.pairs()).containsExactly("7:a, b/x", "/");
        assertThat(reading.warnings()).singleElement().asString().contains("line 3", "header", "title");
        assertThat(Reading.of("f.tsv", "target,source\nx,a\n").pairs()).containsExactly("a/x");
        assertThat(Reading.of("f.csv", "sep=|\na|x\n").pairs()).containsExactly("a/x");
        assertThat(Reading.of("f.tsv", "a\t\nb\ty\n").pairs()).containsExactly("a/", "b/y");
    }

    @Test
    void choosesColumnsByNumberNameOrLanguage() {
        String table = "de\ten-GB\tfr\nHund\tdog\tchien\n";
        assertThat(withColumns("f", table, "3", "1").pairs()).containsExactly("chien/Hund");
        assertThat(withColumns("f", "one\ttwo\na\tx\n", "Two", "one").pairs()).containsExactly("x/a");
        assertThat(Reading.of(Reading.languages("EN", "de"), Reading.input("f", table.getBytes(UTF_8)))
                        .pairs())
                .containsExactly("dog/Hund");
        assertThatThrownBy(() -> Reading.of("f", table)).hasMessageContainingAll("de, en-GB, fr", "--columns");
        assertThatThrownBy(() -> withColumns("f", table, "1", "4")).hasMessageContaining("3 columns");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"English,Français\na,x", "eng,fra\na,x", "en,id\na,x", "src_id,src_text,tgt_id,tgt_text\n1,a,2,x"
            })
    void findsTheTextUnderUsualHeaders(String table) {
        assertThat(Reading.of("f.csv", table).pairs()).containsExactly("a/x");
    }

    @Test
    void refusesRowsThatWouldLoseText() {
        assertThatThrownBy(() -> Reading.of("f.csv", "a,x\nb, c,y\nd,z\n"))
                .hasMessageContainingAll("line 2", "expected 2 columns");
        assertThatThrownBy(() -> Reading.of("f.tsv", "a\tx\nb\n"))
                .hasMessageContainingAll("line 2", "separator missing");
        assertThatThrownBy(() -> Reading.of("f.csv", "a,x\n\"b,y\nc,z\n"))
                .hasMessageContainingAll("line 2", "never closed");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a\ty\nb\tx\n",
                "a y\r\nb x",
                "a=y\nb = x\n",
                "a ||| y\nb ||| x\nc d ||| z\n",
                "a, y\n\nb,x\nc d,z\n",
                "en\tfr\tp\na\ty\t1\nb\tx\t1\n"
            })
    void readsADictionaryInAnyUsualForm(String text) {
        assertThat(DictionaryFile.read(Reading.input("d", text.getBytes(UTF_8)), null, Warnings.ignored()))
                .containsExactly(new Priors.WordPair("a", "y"), new Priors.WordPair("b", "x"));
    }
}
