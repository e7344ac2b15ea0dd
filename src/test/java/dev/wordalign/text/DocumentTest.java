package dev.wordalign.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wordalign.api.Tokenizer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentTest {
    private static List<String> sentences(Document document) {
        return IntStream.range(0, document.size())
                .mapToObj(k -> document.sentences(k, k + 1).text())
                .toList();
    }

    /** A bar marks each end of a sentence. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Dr. Smith met Mrs. Jones at 3.30 p.m. on Monday.| They talked.| Was it fun?| Yes!",
                "See Fig. 3 and No. 12, e.g. the first.| J. R. Hall wrote it.",
                "\"Were you afraid?\" he asked.| \"No.\"| Then he left.",
                "M. Le Goff garde le phare.| « Avez-vous peur ? » dit-il à M. Le Gall.| Non.",
                "Er kam am 3. Oktober, d.h. Montag.| Sie ging z.B. nach Hause.",
                "¿Dónde está el Sr. García?| ¡No lo sé!",
                "Он живёт на ул. Ленина.| Это далеко.",
                "Πού είσαι;| Εδώ.",
                "他来了。|“你好吗？”|她没有回答。",
                "「行こう。」と彼は言った。|雨だった。",
                "هل أنت هنا؟| نعم.",
                "वह घर गया।| बारिश हो रही थी।",
                "The wall is 5 m.| It is old.",
                "\"船已经走了。\"|我们明天再来。|\"好。\"",
                "The tower was built in stone.[4]| It is very high.[5][6]| Nobody lives there. [7]| It is shut.",
                "It is built in stone.¹| It is very high.12| Nobody has used version 2.12 Pro.",
                "הסירה יצאה.\u200F| אנחנו מחכים.\u200F| היא תחזור מחר.",
                "It left.\u200B|Nobody saw it.",
                "**Keep it dry.**| The lamp may fail.| *Never open it.*| Call the keeper.",
                "So did I.| Then we left.| We chose plan B.| It worked for J. Hall.",
                "We came early.|We called file.Read() and saw example.Org twice.",
                "Chapter 2. Daily use",
                "A.1. Spare parts",
                "Նավը գնաց:| Մենք սպասում ենք:| Վաղը կգա:",
                "መርከቡ ሄደ፡፡| እንጠብቃለን::| ነገ ይመጣል።",
                "Visit example.org for version 2.5.| It is free."
            })
    void splitsAtTheEndsOfSentences(String marked) {
        assertThat(sentences(Document.split(marked.replace("|", ""), Tokenizer.WORDS)))
                .isEqualTo(Stream.of(marked.split("\\|")).map(String::strip).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void wrappingChangesNoSentence(String lineEnd) throws IOException {
        String wrapped = Files.readString(Path.of("test-corpora/documents/en/lighthouse.txt"));
        List<String> expected = sentences(
                Document.split(wrapped.replaceAll("(?<=.)\n(?=.)", " ").replace("\n\n", "\n"), Tokenizer.WORDS));
        Document document = Document.split(wrapped.replace("\n", lineEnd), Tokenizer.WORDS);

        assertThat(sentences(document))
                .map(text -> text.replace(lineEnd, " "))
                .isEqualTo(expected)
                .hasSize(19);
        assertThat(IntStream.range(0, 19).filter(document::endsParagraph)).containsExactly(0, 4, 10, 14, 18);
    }

    @Test
    void aHeadingAndTheItemsOfAListAreSentences() {
        assertThat(sentences(Document.split("Packing\nTake these:\n- a coat\n- two hats\n", Tokenizer.WORDS)))
                .containsExactly("Packing", "Take these:", "- a coat", "- two hats");
    }

    @Test
    void aBarEndsAHindiSentence() {
        assertThat(sentences(Document.split("वह घर गया | बारिश हो रही थी| हम रुके|", Tokenizer.WORDS)))
                .hasSize(3);
    }

    @Test
    void aNumberBelongsToTheLineThatItBegins() {
        List<String> lines = List.of(
                "1.1. Unpacking the pump",
                "1.2. Connecting the hose",
                "1.3. Cleaning the filter",
                "A.1. Spare parts",
                "A.2. Warranty");
        assertThat(sentences(Document.split(String.join("\n", lines), Tokenizer.WORDS)))
                .isEqualTo(lines);
    }

    @Test
    void linesKeepTheirPositions() {
        assertThat(sentences(Document.ofLines("One. Two.\r\n\nThree", Tokenizer.WORDS)))
                .containsExactly("One. Two.", "", "Three");
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.of(
                        "Dr", "a", "Word", "3", ".", "?", "。", "»", "\"", ")", " ", " ", "\u00a0", "\n", "\r\n", "\t",
                        "漢", "😀", "- ")
                .list()
                .ofMaxSize(60)
                .map(parts -> String.join("", parts));
    }

    @Property(seed = "13", tries = 500)
    void sentencesStandAtTheirOffsetsAndLoseOnlySpace(@ForAll("texts") String text) {
        Document document = Document.split(text, Tokenizer.WORDS);
        StringBuilder outside = new StringBuilder();
        int end = 0;
        for (int k = 0; k < document.size(); k++) {
            assertThat(document.sentences(k, k + 1).text())
                    .isNotEmpty()
                    .isEqualTo(document.layout().runningText(document.begin(k), document.end(k)));
            outside.append(text, end, document.begin(k));
            end = document.end(k);
        }
        assertThat(outside + text.substring(end)).matches("[\\h\\v]*");
    }
}
