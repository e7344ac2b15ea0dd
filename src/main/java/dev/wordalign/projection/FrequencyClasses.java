package dev.wordalign.projection;

import dev.wordalign.corpus.TokenKind;
import dev.wordalign.model.ArrayReader;
import dev.wordalign.model.ArrayWriter;
import dev.wordalign.text.Segment;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Sorts the words of one language into a few classes that are comparable across languages: punctuation, symbols,
 * numbers, and five bands of frequency. The distribution of tags in a class can thus be counted in the source language
 * and used in the target language.
 */
final class FrequencyClasses {
    static final int COUNT = 9;

    /**
     * The class of the most frequent words. The classes below it are the {@linkplain SurfaceForms#kindNumber kinds} of
     * punctuation, symbols and numbers.
     */
    private static final int FIRST_BAND = TokenKind.NUMBER.ordinal() + 2;

    /**
     * A word is in the first band whose limit its relative frequency exceeds, or else in the last band. More bands
     * would separate the tags better, but leave fewer counts in each and compare less well across languages.
     */
    private static final double[] BAND_LIMITS = {0.005, 0.0015, 0.0005, 0.00015};

    private final Map<String, Integer> counts = new HashMap<>();
    private int total;

    FrequencyClasses(Stream<Segment> sentences) {
        sentences.flatMap(sentence -> sentence.words().stream()).forEach(word -> {
            counts.merge(SurfaceForms.normalize(word), 1, Integer::sum);
            total++;
        });
    }

    FrequencyClasses(ArrayReader in) {
        List<String> words = in.strings();
        int[] frequencies = in.ints();
        for (int k = 0; k < frequencies.length; k++) {
            counts.put(words.get(k), frequencies[k]);
            total += frequencies[k];
        }
    }

    void write(ArrayWriter out) {
        List<String> words = counts.keySet().stream().sorted().toList();
        out.strings(words).ints(words.stream().mapToInt(counts::get).toArray());
    }

    int of(SurfaceForms sentence, int position) {
        int kind = sentence.kindNumber(position);
        if (kind < FIRST_BAND) {
            return kind;
        }
        int count = counts.getOrDefault(sentence.text(position), 1) - 1;
        int band = 0;
        while (band < BAND_LIMITS.length && count <= BAND_LIMITS[band] * total) {
            band++;
        }
        return FIRST_BAND + band;
    }
}
