package dev.wordalign.markup;

import dev.wordalign.api.InputException;
import dev.wordalign.api.Tokenizer;
import dev.wordalign.io.Problems;
import dev.wordalign.text.InlineCode;
import dev.wordalign.text.Pair;
import dev.wordalign.text.Segment;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A source and its translation in a file that is being rewritten.
 *
 * @param before what is written before the translation
 * @param original the translation as it is written, if it stays
 * @param after what is written after it
 */
record Unit(String before, MarkedText source, MarkedText target, String original, String after, long line) {
    /** The most codes in a source. */
    private static final int MOST_CODES = 2000;

    /** These say something about the source alone, and are not copied; nor are comments. */
    private static final Set<String> ANNOTATIONS = Set.of("mrk", "sm", "em", "cp");

    /** Where words that codes keep apart in the source may touch in a plain translation. */
    private static final Pattern SEAM =
            Pattern.compile("(?<=[\\p{Ll}\\p{N}\\p{P}])(?=\\p{Lu})|(?<=\\p{L})(?=\\p{N})|(?<=\\p{N})(?=\\p{L})");

    /** Returns a unit that only passes text on. */
    static Unit of(String text) {
        MarkedText none = new MarkedText(List.of(), MarkedText.Dialect.LINES, tag -> true);
        return new Unit(text, none, none, "", "", 0);
    }

    /** Tells whether a tag of a translation memory is a code that the translation must have too. */
    static boolean isShared(String tag) {
        return !ANNOTATIONS.contains(Tags.name(tag)) && !Tags.name(tag).isEmpty();
    }

    /** Returns the pair, whose source has those of some codes that the translation lacks. A code inside a word divides it. */
    Pair pair(String file, Tokenizer tokenizer, Predicate<String> shared) {
        if (line == 0) {
            return Pair.skipped();
        }
        List<InlineCode> missing = checked(file, shared);
        BitSet cuts = new BitSet();
        source.codes().forEach(code -> cuts.set(code.offset()));
        Segment whole = Segment.of(source.text(), tokenizer);
        Segment from = cut(whole, cuts);
        Segment to = Segment.of(target.text(), tokenizer);
        if (from.size() > whole.size()) {
            cuts.clear();
            SEAM.matcher(target.text()).results().forEach(seam -> cuts.set(seam.start()));
            to = cut(to, cuts);
        }
        return Pair.of(from.withCodes(missing), to).withPlace(file, line);
    }

    private List<InlineCode> checked(String file, Predicate<String> shared) {
        if (source.codes().size() > MOST_CODES) {
            throw Problems.at(file, line, "the source has more than the limit of " + MOST_CODES + " codes");
        }
        try {
            return missing(shared);
        } catch (InputException e) {
            throw Problems.at(file, line, String.valueOf(e.getMessage()));
        }
    }

    private static Segment cut(Segment text, BitSet cuts) {
        IntStream.Builder bounds = IntStream.builder();
        for (int k = 0; k < text.size(); k++) {
            bounds.add(text.begin(k));
            for (int at = cuts.nextSetBit(text.begin(k) + 1);
                    at >= 0 && at < text.end(k);
                    at = cuts.nextSetBit(at + 1)) {
                bounds.add(at).add(at);
            }
            bounds.add(text.end(k));
        }
        int[] all = bounds.build().toArray();
        return all.length == 2 * text.size() ? text : Segment.of(text.text(), all);
    }

    /** The translation's own codes stand for those with the same name and id, and then for any others of that name. */
    private List<InlineCode> missing(Predicate<String> shared) {
        List<Element> missing = new ArrayList<>(Element.all(Element.of(source.codes()))
                .filter(element -> shared.test(element.opening().markup()))
                .toList());
        List<Element> own =
                new ArrayList<>(Element.all(Element.of(target.codes())).toList());
        for (boolean byId : List.of(true, false)) {
            own.removeIf(one -> IntStream.range(0, missing.size())
                    .filter(k -> Tags.name(missing.get(k).opening().markup())
                                    .equals(Tags.name(one.opening().markup()))
                            && (!byId
                                    || missing.get(k)
                                            .opening()
                                            .id()
                                            .equals(one.opening().id())))
                    .boxed()
                    .findFirst()
                    .map(k -> missing.remove((int) k))
                    .isPresent());
        }
        Set<InlineCode> wanted = Collections.newSetFromMap(new IdentityHashMap<>());
        missing.forEach(
                element -> Stream.of(element.opening(), element.closing()).forEach(wanted::add));
        return source.codes().stream().filter(wanted::contains).toList();
    }

    /** Returns the translation with more codes; or nothing if they cannot be nested with its own. */
    Optional<String> filled(List<InlineCode> added) {
        long pairs = pairs(added) + pairs(target.codes());
        return Stream.of(true, false)
                .map(outside -> merged(added, outside))
                .filter(merged -> target.codes().isEmpty() || pairs(merged) == pairs)
                .findFirst()
                .map(target::with);
    }

    /** Keeps the order of both lists. At one offset, the new codes go outside the translation's own elements, or inside. */
    private List<InlineCode> merged(List<InlineCode> added, boolean outside) {
        List<InlineCode> merged = new ArrayList<>();
        Deque<InlineCode> rest = new ArrayDeque<>(added);
        for (InlineCode own : target.codes()) {
            int limit = own.offset() + ((own.role() == InlineCode.Role.CLOSING) == outside ? 0 : 1);
            while (!rest.isEmpty() && rest.element().offset() < limit) {
                merged.add(rest.remove());
            }
            merged.add(own);
        }
        merged.addAll(rest);
        return merged;
    }

    private static long pairs(List<InlineCode> codes) {
        return Element.all(Element.of(codes))
                .filter(element -> element.closing() != null)
                .count();
    }
}
