package dev.wordalign.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wordalign.api.Tokenization;
import dev.wordalign.testing.Corpora;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SegmentTest {
    @Property(seed = "1")
    void splitsAtAsciiSpacesOnly(@ForAll("texts") String text) {
        assertThat(Segment.of(text, Tokenization.SPACES).words())
                .isEqualTo(Stream.of(text.split("[ \t\r\n]"))
                        .filter(word -> !word.isEmpty())
                        .toList());
    }

    @Property(seed = "1")
    void wordBreakingLosesNothingButWhiteSpace(@ForAll("texts") String text) {
        String blank = "[\\p{Z}\\p{Cc}]";
        assertThat(String.join("", Segment.of(text, Tokenization.WORDS).words()).replaceAll(blank, ""))
                .isEqualTo(text.replaceAll(blank, ""));
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.strings()
                .withChars("ab`IJM.,' \t\r\n\u00A0\u3000\u000B語ก\u0301")
                .ofMaxLength(30);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Hello, world!|Hello , world !",
                "我们喜欢北京。|我们 喜欢 北京 。",
                "私は学生です|私 は 学生 です",
                "ผมชอบกินข้าว|ผม ชอบ กิน ข้าว"
            })
    void breaksRawTextIntoWords(String text, String expected) {
        assertThat(Segment.of(text, Tokenization.WORDS).words()).isEqualTo(Corpora.words(expected));
    }
}
