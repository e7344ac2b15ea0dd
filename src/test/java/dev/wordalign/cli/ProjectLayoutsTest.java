package dev.wordalign.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wordalign.testing.Corpora;
import dev.wordalign.testing.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The layouts and schemes of public entity corpora. In the examples a comma is a tab, and a semicolon ends a line. */
class ProjectLayoutsTest {
    private static final String LINE = "Paul Martin à Londres.";

    @TempDir
    Path directory;

    private static String expand(String example) {
        return example.replace(',', '\t').replace(';', '\n');
    }

    private Outcome project(String source, String target) throws IOException {
        return Commands.run(
                "project",
                Files.writeString(directory.resolve("en"), expand(source)),
                Files.writeString(directory.resolve("fr"), expand(target)),
                "--more-text",
                Corpora.SAMPLE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0,Paul,B-PER;1,Martin,I-PER;2,in,O;3,London,B-LOC;4,.,O;;",
                "7,Paul,B-PER;7,Martin,I-PER;7,in,O;7,London,B-LOC;7,.,O;;",
                "word,tag;Paul,B-PER;Martin,I-PER;in,O;London,B-LOC;.,O;;",
                "# sent_id = 1;1,Paul,B-PER,-,-;2,Martin,I-PER,-,-;3,in,O,-,-;4,London,B-LOC,-,-;5,.,O,-,-;;",
                "Paul PER;Martin PER;in O;London LOC;. O;;",
                "Paul B-PER;Martin E-PER;in O;London S-LOC;. O;;",
                "Paul,PER_B;Martin,PER_I;in,-;London,LOC_B;.,-;;",
                "B-PER,Paul;I-PER,Martin;O,in;B-LOC,London;O,.;;",
                "Paul B-PER +;Martin I-PER +;in O +;London B-LOC -;. O +;;",
                "Paul,B-PER,O;Martin,I-PER,U-X;in,O,O;London,B-LOC,O;.,O,O;;",
                "Paul|B-PER Martin|I-PER in|O London|B-LOC .|O;",
                "Paul/PERSON Martin/PERSON in/O London/LOCATION ./O;"
            })
    void theResultHasTheSourcesLayout(String source) throws IOException {
        assertThat(project(source, LINE).success())
                .isEqualTo(expand(source).replaceAll("\\bin\\b", "à").replace("London", "Londres"));
    }

    @Test
    void middleTagsAndSentenceNumbersAreKept() throws IOException {
        assertThat(project("1 Paul B-P;1 Marie M-P;1 Martin E-P;2 London S-L;2 . O;", "1,Paul Marie Martin;2,Londres.")
                        .success())
                .isEqualTo(expand("1 Paul B-P;1 Marie M-P;1 Martin E-P;2 Londres S-L;2 . O;"));
    }

    @Test
    void theLayoutIsTheWholeFilesAndWhatIsNotProjectedIsNamed() throws IOException {
        Outcome outcome = project("The DT O;dog NN B-PER;;1 CD O;", "Le chien;un");
        assertThat(outcome.success()).isEqualTo(expand("Le _ O;chien _ B-PER;;un _ O;;"));
        assertThat(outcome.err())
                .contains("the tokens are column 1, column 3 has tags in BIO", "not projected: column 2");
    }

    @Test
    void aTranslationKeepsItsOwnColumns() throws IOException {
        assertThat(project("in,O;London,B-LOC;", "à,B-PP,B-LOC;Londres,B-NP,O;").success())
                .isEqualTo(expand("à,B-PP,O;Londres,B-NP,B-LOC;;"));
        assertThat(project("in,O;London,S-LOC;;#,S-X;", "à Londres;#").success())
                .isEqualTo(expand("à,O;Londres,S-LOC;;#,S-X;;"));
        assertThat(project("en:in O;en:London B-LOC;", "1,à,ADP;2,Londres,PROPN;")
                        .success())
                .isEqualTo(expand("1,à,ADP,O;2,Londres,PROPN,B-LOC;;"));
        assertThat(project("in,IN,O;London,NNP,B-LOC;", "à P _;Londres N _;").success())
                .isEqualTo(expand("à P O;Londres N B-LOC;;"));
    }

    @Test
    void aTreebankHasBareTagsProjectedAndKeepsFeaturesThatTheSourceLacks() throws IOException {
        Outcome outcome = project(
                "1,in,in,ADP,_,_,_,_,_,O;2,London,_,PROPN,_,_,_,_,_,B-LOC;",
                "1,à,_,_,_,_,_,_,_,_;2,Londres,_,_,_,Number=Sing,_,_,_,_;");
        assertThat(outcome.success())
                .isEqualTo(expand("1,à,_,ADP,_,_,_,_,_,O;2,Londres,_,PROPN,_,Number=Sing,_,_,_,B-LOC;;"));
        assertThat(outcome.err()).contains("not projected: LEMMA");
    }
}
