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
                .withChars("abl1%s{}@/\u202F`IJM.,'  \t\r\n\u00A0\u3000\u000B語ก\u0301")
                .ofMaxLength(30);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "Hello, world!|Hello , world !",
                "L'arbre qu’il voit aujourd'hui, dell'acqua|L' arbre qu’ il voit aujourd'hui , dell' acqua",
                "It's O'Brien's; don't, all's well|It's O'Brien's ; don't , all's well",
                "mot\u202Fsuivant\u202F! 100\u202F000,5|mot suivant ! 100\u202F000,5",
                "%s%d, %1$s: %.2f %(n)s %@ 50%sure l'%s|%s %d , %1$s : %.2f %(n)s %@ 50 % sure l' %s",
                "{0} {name}を{{ a|{0} {name} を { { a",
                "{{user}} ${a.b} {0:N2}.|{{user}} ${a.b} {0:N2} .",
                "(see https://a.example/x_(y)?q=1&r=%20), www.a.example.|( see https://a.example/x_(y)?q=1&r=%20 ) , www.a.example .",
                "<jo.e+x@a-b.example>。http://a.example/を|< jo.e+x@a-b.example > 。 http://a.example/ を",
                "我们喜欢北京。|我们 喜欢 北京 。",
                "私は学生です|私 は 学生 です",
                "ผมชอบกินข้าว|ผม ชอบ กิน ข้าว"
            })
    void breaksRawTextIntoWords(String text, String expected) {
        assertThat(Segment.of(text, Tokenization.WORDS).words()).isEqualTo(Corpora.words(expected));
    }
}
