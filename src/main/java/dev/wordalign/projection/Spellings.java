package dev.wordalign.projection;

import dev.wordalign.text.Segment;
import java.text.Normalizer;
import java.util.Locale;

/** How the tokens of a sentence look, as features. Positions outside the sentence are allowed. */
final class Spellings {
    /** The kinds of token. */
    enum Look {
        OUTSIDE,
        MARK,
        SYMBOL,
        NUMBER,
        CAPITALS,
        CAPITAL,
        PLAIN
    }

    private final String[] words;
    private final Look[] looks;

    Spellings(Segment sentence) {
        words = sentence.words().stream().map(Spellings::plain).toArray(String[]::new);
        looks = sentence.words().stream().map(Spellings::look).toArray(Look[]::new);
    }

    static String plain(String word) {
        return Normalizer.normalize(word.toLowerCase(Locale.ROOT), Normalizer.Form.NFC);
    }

    private static Look look(String word) {
        int first =
                word.codePoints().filter(Character::isLetterOrDigit).findFirst().orElse(-1);
        if (first < 0) {
            return word.codePoints()
                            .anyMatch(letter -> letter == '%' || Character.getType(letter) == Character.CURRENCY_SYMBOL)
                    ? Look.SYMBOL
                    : Look.MARK;
        }
        if (Character.isUpperCase(first)) {
            return word.codePoints().filter(Character::isUpperCase).count() > 1 ? Look.CAPITALS : Look.CAPITAL;
        }
        return Character.isDigit(first) ? Look.NUMBER : Look.PLAIN;
    }

    int size() {
        return words.length;
    }

    Look look(int position) {
        return position < 0 || position >= size() ? Look.OUTSIDE : looks[position];
    }

    /** Tells whether a token has a capital that the start of the sentence does not explain. */
    boolean isCapital(int position) {
        return look(position) == Look.CAPITALS || (position > 0 && look(position) == Look.CAPITAL);
    }

    /** Returns a token in lower case. */
    String text(int position) {
        return position < 0 || position >= size() ? "" : words[position];
    }

    int word(int position) {
        return text(position).hashCode();
    }

    int prefix(int position, int letters) {
        String text = text(position);
        return text.substring(0, Math.min(letters, text.length())).hashCode();
    }

    int suffix(int position, int letters) {
        String text = text(position);
        return text.substring(Math.max(0, text.length() - letters)).hashCode();
    }
}
