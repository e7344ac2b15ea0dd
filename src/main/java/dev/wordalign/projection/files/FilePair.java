package dev.wordalign.projection.files;

import static java.util.Objects.requireNonNullElse;

import dev.wordalign.api.InputException;
import dev.wordalign.api.ReadOptions;
import dev.wordalign.api.Tokenizer;
import dev.wordalign.io.Input;
import dev.wordalign.io.Text;
import dev.wordalign.io.bitext.TokenizationChoice;
import dev.wordalign.io.conll.ColumnSentence;
import dev.wordalign.io.conll.ConlluSentence;
import dev.wordalign.projection.files.Sentence.Layout;
import dev.wordalign.text.Pair;
import dev.wordalign.text.Segment;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The two files, once their formats are known and their sentences have been checked and counted. */
final class FilePair {
    private static final Pattern SPACED_MARK = Pattern.compile("\\s[.,。、](?!\\S)");
    private static final Pattern ATTACHED_MARK = Pattern.compile("\\S(?:[.,](?!\\S)|[。、])");

    final Layout sourceLayout;
    private final Input source;
    private final Input target;
    private final ReadOptions options;
    private final Layout targetLayout;
    private final boolean raw;
    private final long size;

    FilePair(Input source, Input target, ReadOptions options) {
        this.source = source;
        this.target = target;
        this.options = options;
        try (Text text = open(source)) {
            sourceLayout = layout(text);
            if (sourceLayout == Layout.LINES) {
                throw new InputException(
                        source.name() + ": expected CoNLL-U, or a token and its tag (O, B-PER, I-PER) on each line");
            }
            size = sentences(sourceLayout, text).mapToLong(this::checked).sum();
        }
        List<String> head;
        Layout shown;
        try (Text text = open(target)) {
            head = text.head();
            shown = layout(text);
        }
        // Bare tokens, one on each line, look like lines of a language without spaces; the count tells which they are.
        boolean bare = shown == Layout.LINES
                && head.stream().anyMatch(String::isBlank)
                && head.stream().allMatch(line -> line.matches("\\s*\\S*\\s*(\t.*)?|(#|-DOCSTART-).*"));
        targetLayout = bare && count(shown) != size ? Layout.COLUMNS : shown;
        raw = matches(ATTACHED_MARK, head) >= matches(SPACED_MARK, head);
        long translations = count(targetLayout);
        if (translations != size) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "%s has %,d sentences but %s has %,d",
                    source.name(),
                    size,
                    target.name(),
                    translations));
        }
    }

    private Text open(Input input) {
        return Text.open(input, options.encoding());
    }

    private static Layout layout(Text text) {
        return ConlluSentence.areIn(text) ? Layout.CONLLU : ColumnSentence.areIn(text) ? Layout.COLUMNS : Layout.LINES;
    }

    private static long matches(Pattern pattern, List<String> lines) {
        return lines.stream().flatMap(line -> pattern.matcher(line).results()).count();
    }

    private static Stream<Sentence> sentences(Layout layout, Text text) {
        return Stream.generate(() -> layout.read(text, Tokenizer.SPACES)).takeWhile(Objects::nonNull);
    }

    private long checked(Sentence sentence) {
        Optional.ofNullable(sentence.conllu()).ifPresent(conllu -> ConlluLayers.check(conllu, source.name()));
        Optional.ofNullable(sentence.columns()).ifPresent(columns -> ColumnLayers.check(columns, source.name()));
        return 1;
    }

    /** Counts the translations, but for blank lines after the last that the source calls for. */
    private long count(Layout layout) {
        try (Text text = open(target)) {
            long all = 0;
            long counted = 0;
            for (Sentence sentence : (Iterable<Sentence>) sentences(layout, text)::iterator) {
                counted = ++all <= size || !sentence.isBlank() ? all : counted;
            }
            return counted;
        }
    }

    /** One pass over both files. */
    final class Reader implements AutoCloseable {
        private final Text sources = open(source);
        private final Text targets = open(target);
        private final Tokenizer tokenizer;

        Reader(Tokenizer ofModel) {
            tokenizer = TokenizationChoice.of(requireNonNullElse(options.tokenize(), raw), raw, ofModel);
        }

        @Nullable
        Both next() {
            Sentence one = sourceLayout.read(sources, tokenizer);
            Sentence other = one == null ? null : targetLayout.read(targets, tokenizer);
            if (one != null && other == null) {
                throw new InputException(target.name() + ": the file has changed while it was read");
            }
            return one == null || other == null
                    ? null
                    : new Both(
                            one,
                            other,
                            Pair.of(one.segment(), other.isBlank() ? Segment.of(List.of()) : other.segment())
                                    .withPlace(target.name(), other.line()));
        }

        @Override
        public void close() {
            try (targets) {
                sources.close();
            }
        }
    }

    /** A sentence and its translation, and the pair that they are aligned as. */
    record Both(Sentence source, Sentence target, Pair pair) {}
}
