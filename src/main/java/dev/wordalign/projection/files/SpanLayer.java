package dev.wordalign.projection.files;

import dev.wordalign.projection.LinkedWords;
import dev.wordalign.projection.Span;
import dev.wordalign.projection.SpanProjector;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;

/** Projects columns of span tags, and writes them in the scheme that they came in. */
final class SpanLayer {
    /** One column of one sentence. */
    record Column(LinkedWords words, List<String> tags) {
        private SpanProjector.Example example() {
            return new SpanProjector.Example(words, SpanTags.spans(tags));
        }
    }

    private final SpanTags scheme;
    private final SpanProjector projector;

    SpanLayer(List<Column> columns) {
        scheme = SpanTags.of(columns.stream().flatMap(column -> column.tags().stream()));
        projector = new SpanProjector(
                SpanProjector.Kind.ANNOTATIONS,
                columns.stream().map(Column::example).toList());
    }

    List<String> project(Column column, Tally tally) {
        List<Optional<Span>> placed = projector.project(column.example());
        List<Span> found = placed.stream().flatMap(Optional::stream).toList();
        tally.spans().add(placed.size());
        tally.dropped().add(placed.size() - found.size());
        return scheme.tags(found, column.words().target().size());
    }

    /** How many spans there were, and how many of them found no place. */
    record Tally(LongAdder spans, LongAdder dropped) {}
}
