package dev.wordalign.model.joint;

import dev.wordalign.corpus.CodedSentence;
import dev.wordalign.corpus.Vocabulary;
import java.util.Arrays;

/** What the model knows about one side's words before it has seen a link. Immutable. */
final class WordTraits {
    private final Vocabulary vocabulary;
    private final Keys[] keys = new Keys[Level.ALL.length];
    private final Spelling[] spellings;
    private final byte[] shapes;

    WordTraits(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
        Arrays.setAll(keys, level -> new Keys(vocabulary, Level.ALL[level]));
        spellings = new Spelling[vocabulary.size()];
        shapes = new byte[vocabulary.size()];
        for (int word = 0; word < vocabulary.size(); word++) {
            String text = vocabulary.word(word);
            spellings[word] = new Spelling(text);
            shapes[word] = (byte) Shape.of(text, vocabulary.frequency(word));
        }
    }

    Vocabulary vocabulary() {
        return vocabulary;
    }

    Keys keys(int level) {
        return keys[level];
    }

    Spelling spelling(CodedSentence sentence, int position) {
        int word = sentence.id(position);
        return word == Vocabulary.UNSEEN ? new Spelling(sentence.unseenWord(position)) : spellings[word];
    }

    int shape(int word) {
        return shapes[word];
    }

    int shape(CodedSentence sentence, int position) {
        int word = sentence.id(position);
        return word == Vocabulary.UNSEEN ? Shape.of(sentence.unseenWord(position), 0) : shapes[word];
    }
}
