package dev.wordalign.bitext;

import dev.wordalign.api.Message;
import dev.wordalign.api.Setting;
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
    /** The kind of the warnings about a text as a whole. They are based on a sample of its pairs. */
    public static final String WHOLE_TEXT = "warnings about whole texts";

    /**
     * So many pairs are all inspected for signs of untokenized text or of subwords. Each costs several searches of its text, so after that
     * the step from one to the next grows: a million pairs have about a thousand inspected, spread over the whole text.
     */
    private static final int INSPECTED_PAIRS = 100;

    /** A sign of untokenized text: a word with a comma or a final mark attached. */
    private static final Pattern RAW = Pattern.compile("\\p{L}\\p{L}(,\\s|[.?!]\\s*$)");

    /** The sign in a script that has no spaces: an attached mark, or a long run. */
    private static final Pattern RAW_UNSPACED =
            Pattern.compile("[\\p{IsHan}\\p{IsHiragana}][，、。？！]|[\\p{IsHan}\\p{IsHiragana}]{12}");

    /** Thai is the first such script in Unicode. Looking a script up is slow, and text below this is spared it. */
    private static final char FIRST_UNSPACED = '\u0E00';

    private static final Pattern UNSPACED =
            Pattern.compile("[\\p{IsHan}\\p{IsHiragana}\\p{IsThai}\\p{IsLao}\\p{IsKhmer}\\p{IsMyanmar}]{4}");

    private final String name;
    private final int maxLength;
    private final WarningSink warnings;
    private long seen;

    // An inspected pair counts for all since the last one.
    private long inspected;
    private long subwordPairs;
    private final long[] rawSentences = new long[2];
    private boolean advised;
    private String featurePath = "";

    /** Creates checks for the bitext of this name. */
    public PairChecks(String name, int maxLength, WarningSink warnings) {
        this.name = name;
        this.maxLength = maxLength;
        this.warnings = warnings;
    }

    /**
     * Sets the UIMA feature path, such as that of the lemma, on whose values the model was trained. Unless it is empty,
     * the checks warn when the model is applied to plain text.
     */
    public PairChecks forModelOf(String path) {
        featurePath = path;
        return this;
    }

    /** Returns the warning for a model that was trained on one feature path and is applied to another. */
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
                warnings.warn(problem.plural(), problem.describe(pair.name(first + k), maxLength));
            }
            if (!advised && problem == null && ++seen > inspected + inspected / INSPECTED_PAIRS) {
                long weight = seen - inspected;
                inspected = seen;
                rawSentences[0] += looksRaw(pair.source()) ? weight : 0;
                rawSentences[1] += looksRaw(pair.target()) ? weight : 0;
                subwordPairs += Subwords.areIn(pair.source().text())
                                || Subwords.areIn(pair.target().text())
                        ? weight
                        : 0;
            }
        }
        warnOfWholeText();
    }

    private void warnOfWholeText() {
        if (20 * subwordPairs > inspected) {
            advise("cut into subwords", Setting.SUBWORDS, " for links between the words that they spell");
            subwordPairs = 0;
        }
        if (3 * Math.max(rawSentences[0], rawSentences[1]) > inspected) {
            advise("untokenized", Setting.TOKENIZE, " to split words from punctuation and from each other");
            Arrays.fill(rawSentences, 0);
        }
    }

    /** Tells the user how the text looks and which setting to add, and ends the inspection. */
    private void advise(String looks, Setting setting, String purpose) {
        warnings.warn(WHOLE_TEXT, new Message(name + ": the text looks " + looks + "; add ", setting, purpose));
        advised = true;
    }

    private static boolean looksRaw(Segment side) {
        Tokenizer rule = side.tokenizer();
        if (rule == null || rule.tokenization() != Tokenization.SPACES) {
            return false;
        }
        String text = side.text();
        if (RAW.matcher(text).find()) {
            return true;
        }
        // Text in a script without spaces is untokenized if ICU finds at least twice as many words as the spaces give.
        // The words of another segmenter would differ from ICU's, but not by that much.
        return text.chars().anyMatch(letter -> letter >= FIRST_UNSPACED)
                && (RAW_UNSPACED.matcher(text).find()
                        || (UNSPACED.matcher(text).find()
                                && Segment.of(text, Tokenizer.WORDS).size() >= 2 * side.size()));
    }
}
