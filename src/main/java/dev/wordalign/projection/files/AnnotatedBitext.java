package dev.wordalign.projection.files;

import dev.wordalign.Aligner;
import dev.wordalign.api.ReadOptions;
import dev.wordalign.api.Tokenizer;
import dev.wordalign.io.Entries;
import dev.wordalign.io.Input;
import dev.wordalign.projection.LinkedWords;
import dev.wordalign.text.Pair;
import dev.wordalign.text.PairSource;
import dev.wordalign.text.WarningSink;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * An annotated file and its translation. The first is CoNLL-U, or token-and-tag columns. The second has a sentence on each
 * line, or is in one of those formats and keeps its tokens. As a source of pairs, it is the text to train on.
 */
public final class AnnotatedBitext implements PairSource {
    /** The projectors learn from this many sentences at the start. The rest is streamed. */
    private static final int LEARNED_FROM = 5000;

    private final String name;
    private final FilePair files;

    /**
     * What was projected.
     *
     * @param sentences how many sentences
     * @param spans how many spans the source has
     * @param dropped how many of those have no counterpart
     */
    public record Summary(long sentences, long spans, long dropped) {}

    /**
     * Checks two locations, which are as for {@link dev.wordalign.Bitext#at}. Of the options, the encoding and the tokenization apply.
     *
     * @throws InputException if a file is malformed, or the two differ in their number of sentences
     */
    public AnnotatedBitext(String source, String target, ReadOptions options) {
        name = Input.of(target).name();
        files = new FilePair(Input.of(source).rereadable(), Input.of(target).rereadable(), options);
    }

    @Override
    public Cursor open(Tokenizer tokenizer, WarningSink warnings) {
        FilePair.Reader reader = files.new Reader(tokenizer);
        return Cursor.of(
                () -> Optional.ofNullable(reader.next())
                        .map(FilePair.Both::pair)
                        .orElse(null),
                reader::close);
    }

    @Override
    public String name() {
        return name;
    }

    /** Gives the output each annotated translation, in order and in the format of the source. */
    public Summary project(Aligner aligner, Consumer<String> output) {
        List<Layers.Item> first = new ArrayList<>();
        map(aligner.withWarnings(repeated -> {}), LEARNED_FROM, item -> item, first::add);
        Layers layers =
                files.sourceLayout == Sentence.Layout.CONLLU ? new ConlluLayers(first) : new ColumnLayers(first);
        first.clear();
        SpanLayer.Tally tally = new SpanLayer.Tally(new LongAdder(), new LongAdder());
        LongAdder sentences = new LongAdder();
        map(
                aligner,
                Long.MAX_VALUE,
                item -> layers.project(item, tally),
                output.andThen(written -> sentences.increment()));
        return new Summary(sentences.sum(), tally.spans().sum(), tally.dropped().sum());
    }

    private <R> void map(Aligner aligner, long limit, Function<Layers.Item, R> function, Consumer<R> consumer) {
        try (FilePair.Reader reader = files.new Reader(aligner.settings().tokenizer())) {
            Entries<FilePair.Both> entries = new Entries<>(name, limit, reader::next, FilePair.Both::pair);
            aligner.map(
                    entries,
                    aligned -> {
                        FilePair.Both both = entries.take(aligned.number());
                        Pair written =
                                Pair.of(both.source().segment(), both.target().segment());
                        return function.apply(new Layers.Item(
                                both.source(),
                                both.target(),
                                LinkedWords.of(written, LinkedWords.of(aligned).links())));
                    },
                    results -> results.forEach(consumer));
        }
    }
}
