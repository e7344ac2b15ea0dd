package dev.wordalign.projection;

import dev.wordalign.text.Segment;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Sorts the words of one language into a few shapes that mean the same in any language: marks, numbers, and bands of frequency. */
final class WordShapes {
    static final int COUNT = 9;

    /** The share of all tokens at which each band but the last ends. */
    private static final double[] BANDS = {0.005, 0.0015, 0.0005, 0.00015};

    private final Map<String, Integer> counts = new HashMap<>();
    private int total;

    WordShapes(Stream<Segment> sentences) {
        sentences.flatMap(sentence -> sentence.words().stream()).forEach(word -> {
            counts.merge(Spellings.plain(word), 1, Integer::sum);
            total++;
        });
    }

    int of(Spellings sentence, int position) {
        Spellings.Look look = sentence.look(position);
        if (look.compareTo(Spellings.Look.NUMBER) <= 0) {
            return look.ordinal();
        }
        int count = counts.getOrDefault(sentence.text(position), 1) - 1;
        int band = 0;
        while (band < BANDS.length && count <= BANDS[band] * total) {
            band++;
        }
        return Spellings.Look.NUMBER.ordinal() + 1 + band;
    }
}
