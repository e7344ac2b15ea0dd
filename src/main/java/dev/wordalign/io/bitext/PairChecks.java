package dev.wordalign.io.bitext;

import dev.wordalign.api.Tokenization;
import dev.wordalign.api.Tokenizer;
import dev.wordalign.corpus.Unalignable;
import dev.wordalign.text.Bead;
import dev.wordalign.text.Pair;
import dev.wordalign.text.Segment;
import dev.wordalign.text.WarningSink;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Warns about pairs that get no links, and once about text that seems not to be tokenized. */
public final class PairChecks {
    /** The kind of the warnings that are about a whole text, which its first pairs decide. */
    public static final String WHOLE_TEXT = "warnings about whole texts";

    private static final int INSPECTED_PAIRS = 100;

    /** A word with a comma or a closing mark stuck to it, or a long run in a script that has no spaces. */
    private static final Pattern RAW = Pattern.compile(
            "\\p{L}\\p{L}(,\\s|[.?!]\\s*$)|[\\p{IsHan}\\p{IsHiragana}][，、。？！]|[\\p{IsHan}\\p{IsHiragana}]{12}");

    private static final Pattern UNSPACED =
            Pattern.compile("[\\p{IsHan}\\p{IsHiragana}\\p{IsThai}\\p{IsLao}\\p{IsKhmer}\\p{IsMyanmar}]{4}");

    private final String name;
    private final int maxLength;
    private final WarningSink warnings;
    private final int[] rawSentences = new int[2];
    private int inspected;
    private int inPieces;
    private String featurePath = "";

    /** Creates checks for the bitext of this name. */
    public PairChecks(String name, int maxLength, WarningSink warnings) {
        this.name = name;
        this.maxLength = maxLength;
        this.warnings = warnings;
    }

    /** Adds a warning if text is given to a model that learned from this feature of UIMA's tokens, unless it is empty. */
    public PairChecks forModelOf(String path) {
        featurePath = path;
        return this;
    }

    /** Returns the warning for giving a model other words than those at its feature path. */
    public static String otherFeature(String trained, String used) {
        return "the model was trained on " + describe(trained) + " but is applied to " + describe(used)
                + ", so it will miss links";
    }

    private static String describe(String path) {
        return path.isEmpty() ? "the text as it stands" : "the tokens' " + path;
    }

    /** Checks the next pairs, the first of which has this position. */
    public void check(long first, List<Pair> pairs) {
        for (int k = 0; k < pairs.size(); k++) {
            Pair pair = pairs.get(k);
            if (!featurePath.isEmpty() && pair.source().tokenizer() != null) {
                warnings.warn(
                        WHOLE_TEXT,
                        name + ": " + otherFeature(featurePath, "") + ", unless the text consists of such values");
                featurePath = "";
            }
            Unalignable problem = Unalignable.of(pair, maxLength);
            Bead bead = pair.bead();
            if (problem != null && !pair.isSkipped() && (bead == null || bead.isMatched())) {
                warnings.warn(problem.plural(), pair.name(first + k) + ": " + problem.describe(maxLength));
            }
            if (inspected < INSPECTED_PAIRS && problem == null) {
                inspected++;
                rawSentences[0] += looksRaw(pair.source()) ? 1 : 0;
                rawSentences[1] += looksRaw(pair.target()) ? 1 : 0;
                inPieces += Subwords.areIn(pair.source().text())
                                || Subwords.areIn(pair.target().text())
                        ? 1
                        : 0;
            }
        }
        warnOfWholeText();
    }

    private void warnOfWholeText() {
        if (20 * inPieces > inspected) {
            warnings.warn(
                    WHOLE_TEXT,
                    name
                            + ": the text looks cut into subwords; add --subwords for links between the words that they spell");
            inspected = INSPECTED_PAIRS;
            inPieces = 0;
        }
        if (3 * Math.max(rawSentences[0], rawSentences[1]) > inspected) {
            warnings.warn(
                    WHOLE_TEXT,
                    name
                            + ": the text looks untokenized; add --tokenize to split words from punctuation and from each other");
            inspected = INSPECTED_PAIRS;
            Arrays.fill(rawSentences, 0);
        }
    }

    private static boolean looksRaw(Segment side) {
        Tokenizer rule = side.tokenizer();
        if (rule == null || rule.tokenization() != Tokenization.SPACES) {
            return false;
        }
        // Another segmenter's words differ from ICU's, but are not twice as long.
        return RAW.matcher(side.text()).find()
                || (UNSPACED.matcher(side.text()).find()
                        && Segment.of(side.text(), Tokenizer.WORDS).size() >= 2 * side.size());
    }
}
