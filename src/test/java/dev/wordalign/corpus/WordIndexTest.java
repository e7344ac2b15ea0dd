package dev.wordalign.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class WordIndexTest {
    /** The characters and lengths lie on both sides of the limits up to which a key is exact. */
    @Property(seed = "1", tries = 200)
    void numbersWordsAsAListDoes(
            @ForAll @Size(max = 300) List<@Chars({0, 1, 255, 256, 257, 0xFFFF}) @StringLength(max = 9) String> words) {
        WordIndex index = new WordIndex();
        List<String> known = new ArrayList<>();
        for (String word : words) {
            assertThat(index.find(word)).isEqualTo(known.indexOf(word));
            if (!known.contains(word)) {
                known.add(word);
            }
            assertThat(index.add(word)).isEqualTo(known.indexOf(word));
            assertThat(index.word(known.indexOf(word))).isEqualTo(word);
        }
    }

    /** Both words are the same number in base 257. */
    @Test
    void wordsWithOneKeyStayApart() {
        WordIndex index = new WordIndex();
        assertThat(index.add(new String(new char[] {1072, 1072}))).isZero();
        assertThat(index.add(new String(new char[] {1071, 1072 + 257}))).isOne();
    }
}
