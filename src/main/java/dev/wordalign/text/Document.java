package dev.wordalign.text;

import dev.wordalign.api.Tokenizer;
import dev.wordalign.text.plain.Paragraphs;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A text and its sentences. Offsets count UTF-16 code units. Immutable. */
public final class Document {
    private static final Pattern LINE = Pattern.compile("([^\r\n]*)(?:\r\n|\r|\n)|([^\r\n]+)");

    private final String text;
    private final int[] begins;
    private final List<Segment> sentences;
    private final BitSet paragraphEnds;
    private final @Nullable String language;

    private Document(
            String text, int[] begins, List<Segment> sentences, BitSet paragraphEnds, @Nullable String language) {
        this.text = text;
        this.begins = begins;
        this.sentences = sentences;
        this.paragraphEnds = paragraphEnds;
        this.language = language;
    }

    /** Splits running text into sentences, whether its lines are paragraphs or are wrapped. */
    public static Document split(String text, Tokenizer tokenizer) {
        BitSet breaks = Paragraphs.breaks(text);
        return of(text, new SentenceSplitter(text, breaks, new BitSet(), List.of()).split(), tokenizer, breaks);
    }

    /** Takes each line as a sentence. A blank line is an empty one, and ends a paragraph. */
    public static Document ofLines(String text, Tokenizer tokenizer) {
        BitSet blank = new BitSet();
        IntStream.Builder bounds = IntStream.builder();
        for (Matcher line = LINE.matcher(text); line.find(); ) {
            int end = Math.max(line.end(1), line.end(2));
            bounds.add(line.start()).add(end);
            blank.set(line.start(), line.group().isBlank());
        }
        return of(text, bounds.build().toArray(), tokenizer, blank);
    }

    private static Document of(String text, int[] bounds, Tokenizer tokenizer, BitSet breaks) {
        int[] begins =
                IntStream.range(0, bounds.length / 2).map(k -> bounds[2 * k]).toArray();
        List<Segment> sentences = IntStream.range(0, begins.length)
                .mapToObj(k -> Segment.of(text.substring(begins[k], bounds[2 * k + 1]), tokenizer))
                .toList();
        return new Document(text, begins, sentences, breaks, null);
    }

    /**
     * Returns a text with sentences of your own.
     *
     * @param begins the offset of each sentence
     * @throws IllegalArgumentException unless the sentences stand in the text at those offsets, one after the other
     */
    public static Document of(String text, int[] begins, List<Segment> sentences) {
        int end = 0;
        for (int k = 0; k < Math.max(begins.length, sentences.size()); k++) {
            if (begins.length != sentences.size()
                    || begins[k] < end
                    || !text.startsWith(sentences.get(k).text(), begins[k])) {
                throw new IllegalArgumentException(
                        "sentence " + k + " is not in the text at its offset, after the one before");
            }
            end = begins[k] + sentences.get(k).text().length();
        }
        return new Document(text, begins.clone(), List.copyOf(sentences), Paragraphs.breaks(text), null);
    }

    /** Returns this document with a language code, or with none. */
    public Document withLanguage(@Nullable String code) {
        return new Document(text, begins, sentences, paragraphEnds, code);
    }

    /** Returns the whole text. */
    public String text() {
        return text;
    }

    /** Returns the language code, if it is known. */
    public @Nullable String language() {
        return language;
    }

    /** Returns the number of sentences. */
    public int size() {
        return begins.length;
    }

    /** Returns the offset where a sentence begins. */
    public int begin(int sentence) {
        return begins[sentence];
    }

    /** Returns the offset after a sentence. */
    public int end(int sentence) {
        return begins[sentence] + sentences.get(sentence).text().length();
    }

    /** Tells whether a paragraph ends after a sentence and before the next begins. */
    public boolean endsParagraph(int sentence) {
        int next = paragraphEnds.nextSetBit(end(sentence));
        return sentence + 1 == size() || (next >= 0 && next <= begin(sentence + 1));
    }

    /** Returns the sentences from one position up to another as one segment, with all that stands between them. */
    public Segment sentences(int from, int to) {
        if (to - from <= 1) {
            return (from == to ? Segment.of(List.of()) : sentences.get(from)).withLanguage(language);
        }
        IntStream.Builder bounds = IntStream.builder();
        List<String> words = new ArrayList<>();
        for (int k = from; k < to; k++) {
            Segment sentence = sentences.get(k);
            for (int token = 0; token < sentence.size(); token++) {
                bounds.add(begin(k) - begin(from) + sentence.begin(token))
                        .add(begin(k) - begin(from) + sentence.end(token));
                words.add(sentence.word(token));
            }
        }
        Segment joined = Segment.of(
                        text.substring(begin(from), end(to - 1)), bounds.build().toArray())
                .withLanguage(language);
        return joined.words().equals(words) ? joined : joined.withWords(words);
    }
}
