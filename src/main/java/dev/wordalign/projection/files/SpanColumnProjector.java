package dev.wordalign.projection.files;

import dev.wordalign.projection.LinkedWords;
import dev.wordalign.projection.Span;
import dev.wordalign.projection.SpanProjector;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;

/** Projects columns of span tags, and writes the result in the same tagging scheme as the source. */
final class SpanColumnProjector {
    /** One column of one sentence. */
    record Column(LinkedWords words, List<String> tags, TagScheme scheme) {
        private SpanProjector.Example example() {
            return new SpanProjector.Example(words, scheme.spans(tags));
        }
    }

    private final SpanProjector projector;

    SpanColumnProjector(List<Column> columns) {
        projector = new SpanProjector(
                SpanProjector.Kind.ANNOTATIONS,
                columns.stream().map(Column::example).toList());
    }

    List<String> project(Column column, Counts counts) {
        List<Optional<Span>> placed = projector.project(column.example());
        List<Span> found = placed.stream().flatMap(Optional::stream).toList();
        counts.spans().add(placed.size());
        counts.dropped().add(placed.size() - found.size());
        return column.scheme().tags(found, column.words().target().size());
    }

    /** How many source spans there were, and how many of them were dropped for lack of a counterpart. */
    record Counts(LongAdder spans, LongAdder dropped) {}
}
