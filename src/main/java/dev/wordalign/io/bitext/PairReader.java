package dev.wordalign.io.bitext;

import dev.wordalign.api.InputException;
import dev.wordalign.api.ReadOptions;
import dev.wordalign.api.Tokenizer;
import dev.wordalign.io.Input;
import dev.wordalign.io.Text;
import dev.wordalign.links.Direction;
import dev.wordalign.text.Pair;
import dev.wordalign.text.PairSource;
import dev.wordalign.text.Segment;
import dev.wordalign.text.WarningSink;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hands out one pair for every pair that a parser finds, with its tokens, its languages and its place. */
public final class PairReader implements PairSource.Cursor {
    private final List<Text> texts;
    private final PairParser parser;
    private final ReadOptions options;
    private final Tokenizer tokenizer;
    private final WarningSink warnings;

    /** Whether the end of the input would now show it to be an empty file. */
    private boolean needsPair;

    PairReader(List<Text> texts, PairParser parser, ReadOptions options, Tokenizer tokenizer, WarningSink warnings) {
        this.texts = texts;
        this.parser = parser;
        this.options = options;
        this.tokenizer = tokenizer;
        this.warnings = warnings;
    }

    /** Starts reading one file of pairs, or the source and the target file of line-parallel text. */
    public static PairReader open(List<Input> inputs, ReadOptions options, Tokenizer ofModel, WarningSink warnings) {
        List<Text> texts = new ArrayList<>();
        try {
            inputs.forEach(input -> texts.add(Text.open(input, options.encoding())));
            PairReader reader = parse(texts, options, ofModel, warnings);
            reader.needsPair = inputs.stream().noneMatch(Input::once);
            return reader;
        } catch (RuntimeException e) {
            texts.forEach(Text::close);
            throw e;
        }
    }

    private static PairReader parse(List<Text> texts, ReadOptions options, Tokenizer ofModel, WarningSink warnings) {
        Text first = texts.get(0);
        PairParser parser;
        boolean raw = false;
        if (texts.size() == 2) {
            Columns.refuse(first.name(), options);
            parser = new ParallelParser(first, texts.get(1));
        } else {
            BitextFormat format = BitextFormat.of(first, options);
            parser = format.open(first, options, warnings);
            raw = format.isRaw();
        }
        return new PairReader(
                texts, parser, options, TokenizationChoice.of(options.tokenize(), raw, ofModel), warnings);
    }

    @Override
    public @Nullable Pair next() {
        String name = texts.get(0).name();
        TextPair found = parser.next(options.skipBadLines(), warnings);
        if (found == null && needsPair) {
            throw new InputException(name + ": the file is empty: it holds no sentence pairs");
        }
        needsPair = false;
        if (found == null) {
            return null;
        }
        Pair pair = found.skipped()
                ? Pair.skipped()
                : Pair.of(
                        segment(found.source(), options.sourceLanguage(), Direction.FORWARD),
                        segment(found.target(), options.targetLanguage(), Direction.REVERSE));
        return pair.withId(found.id()).withPlace(name, found.line()).withRow(found.row());
    }

    private Segment segment(Side side, @Nullable String namedLanguage, Direction direction) {
        Segment segment = side.tokens();
        if (options.subwords()) {
            segment = Segment.of(Subwords.join(side.text()), tokenizer);
        } else if (segment == null || options.tokenize() != null) {
            segment = Segment.of(side.text(), tokenizer).withCodes(side.codes());
        }
        return segment.withLanguage(namedLanguage != null ? namedLanguage : parser.language(direction));
    }

    @Override
    public boolean mayWait() {
        return texts.get(0).mayWait() || texts.get(texts.size() - 1).mayWait();
    }

    @Override
    public void close() {
        texts.forEach(Text::close);
    }
}
