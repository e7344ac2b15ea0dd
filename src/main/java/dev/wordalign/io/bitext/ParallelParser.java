package dev.wordalign.io.bitext;

import dev.wordalign.io.Problems;
import dev.wordalign.io.Text;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Two files whose lines translate each other. Lines may be wrapped in {@code <s snum=…>}, as in the 2003 shared task. */
final class ParallelParser implements PairParser {
    private static final Pattern SENTENCE =
            Pattern.compile("\\s*<s\\s+snum\\s*=\\s*[\"']?([^\\s>\"']+)[\"']?\\s*>(.*)</s>\\s*", Pattern.DOTALL);

    private final Text source;
    private final Text target;
    private final boolean wrapped;

    ParallelParser(Text source, Text target) {
        this.source = source;
        this.target = target;
        wrapped = isWrapped(source) || isWrapped(target);
    }

    private static boolean isWrapped(Text text) {
        return text.head().stream()
                .filter(line -> !line.isBlank())
                .limit(1)
                .anyMatch(line -> SENTENCE.matcher(line).matches());
    }

    @Override
    public @Nullable TextPair next() {
        String left = source.nextUnchecked();
        String right = target.nextUnchecked();
        if (left == null || right == null) {
            requireBlankRest(source, left, target);
            requireBlankRest(target, right, source);
            return null;
        }
        source.requireText(left, source.line());
        target.requireText(right, target.line());
        if (!wrapped || (left.isBlank() && right.isBlank())) {
            return new TextPair(source.line(), null, left, right);
        }
        Matcher one = unwrap(source, left);
        Matcher other = unwrap(target, right);
        if (!one.group(1).equals(other.group(1))) {
            throw target.malformed("snum is " + other.group(1) + " here but " + one.group(1) + " in " + source.name());
        }
        return new TextPair(
                source.line(), one.group(1), one.group(2).trim(), other.group(2).trim());
    }

    private static Matcher unwrap(Text text, String line) {
        Matcher sentence = SENTENCE.matcher(line);
        if (!sentence.matches()) {
            throw text.malformed("expected <s snum=…> text </s>");
        }
        return sentence;
    }

    private static void requireBlankRest(Text longer, @Nullable String first, Text shorter) {
        for (String line = first; line != null; line = longer.nextUnchecked()) {
            if (!line.isBlank()) {
                throw Problems.at(
                        longer.name(),
                        longer.line(),
                        "the files have unequal length: " + shorter.name()
                                + (shorter.line() == 0 ? " is empty" : " ends after line " + shorter.line()));
            }
        }
    }
}
