package dev.wordalign.io.bitext;

import dev.wordalign.api.Tokenization;
import dev.wordalign.corpus.TokenPair;
import dev.wordalign.corpus.Unalignable;
import dev.wordalign.io.Problems;
import dev.wordalign.io.Warnings;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Warns about pairs that get no links, and once about text that seems not to be tokenized. */
public final class PairChecks {
    private static final int INSPECTED_PAIRS = 100;

    /** A word with a comma or a closing mark stuck to it, or a long run in a script that has no spaces. */
    private static final Pattern RAW = Pattern.compile(
            "\\p{L}\\p{L}(,\\s|[.?!]\\s*$)|[\\p{IsHan}\\p{IsHiragana}][，、。？！]|[\\p{IsHan}\\p{IsHiragana}]{12}|\\p{IsThai}{25}");

    private final String name;
    private final int maxLength;
    private final Warnings warnings;
    private final int[] rawSentences = new int[2];
    private int inspected;

    /** Creates checks for the bitext of this name. */
    public PairChecks(String name, Tokenization tokenization, int maxLength, Warnings warnings) {
        this.name = name;
        this.maxLength = maxLength;
        this.warnings = warnings;
        inspected = tokenization == Tokenization.SPACES ? 0 : INSPECTED_PAIRS;
    }

    /** Checks the next pairs, which come with their tokens. */
    public void check(List<TextPair> pairs, List<TokenPair> tokens) {
        for (int k = 0; k < pairs.size(); k++) {
            TextPair pair = pairs.get(k);
            Unalignable problem = tokens.get(k).problem(maxLength);
            if (problem != null && !pair.skipped()) {
                warnings.warn(Problems.place(name, pair.line()), problem, maxLength);
            }
            if (inspected < INSPECTED_PAIRS && problem == null) {
                inspected++;
                rawSentences[0] += RAW.matcher(pair.source()).find() ? 1 : 0;
                rawSentences[1] += RAW.matcher(pair.target()).find() ? 1 : 0;
            }
        }
        if (3 * Math.max(rawSentences[0], rawSentences[1]) > inspected) {
            warnings.warn(
                    name
                            + ": the text looks untokenized; add --tokenize to split words from punctuation and from each other");
            inspected = INSPECTED_PAIRS;
            Arrays.fill(rawSentences, 0);
        }
    }
}
