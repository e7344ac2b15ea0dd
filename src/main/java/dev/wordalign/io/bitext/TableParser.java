package dev.wordalign.io.bitext;

import dev.wordalign.api.ReadOptions;
import dev.wordalign.io.Problems;
import dev.wordalign.io.Text;
import dev.wordalign.io.Warnings;
import dev.wordalign.text.WarningSink;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The pairs in a table. A header row, and a title or blank rows above it, are reported and left out. */
final class TableParser implements PairParser {
    private final Supplier<@Nullable Row> rows;
    private final Text text;
    private final ReadOptions options;
    private final WarningSink warnings;
    /** Rows that were read in search of a header, and are data after all. */
    private final Deque<Row> pending = new ArrayDeque<>();

    private @Nullable Columns columns;
    private long headerLines;

    /** Creates a parser for rows that are all data. */
    TableParser(Supplier<@Nullable Row> rows, Text text, Columns columns) {
        this(rows, text, ReadOptions.defaults(), Warnings.ignored());
        this.columns = columns;
    }

    TableParser(Supplier<@Nullable Row> rows, Text text, ReadOptions options, WarningSink warnings) {
        this.rows = rows;
        this.text = text;
        this.options = options;
        this.warnings = warnings;
    }

    @Override
    public @Nullable TextPair next() {
        Columns chosen = columns();
        Row row = pending.isEmpty() ? rows.get() : pending.remove();
        if (row == null) {
            return null;
        }
        row.cells().forEach(cell -> text.requireText(cell, row.line()));
        return chosen.pair(text.name(), row);
    }

    /** Returns the columns, reading up to the first row with two filled cells if that has not been done. */
    Columns columns() {
        if (columns != null) {
            return columns;
        }
        Row first = new Row(1, List.of());
        while (first.filledCells() < 2 && pending.size() < Columns.MOST_TITLE_ROWS) {
            Row row = rows.get();
            if (row == null) {
                break;
            }
            pending.add(row);
            first = row;
            if (text.mayWait()) {
                break; // The other end may be waiting for the answer to this row.
            }
        }
        boolean named = options.columns().stream().anyMatch(column -> !column.matches("\\d+"));
        boolean header = options.header() != null ? options.header() : named || Columns.isHeader(first);
        columns = Columns.choose(text.name(), first, header, options);
        if (header) {
            String title =
                    pending.stream().limit(Math.max(0, pending.size() - 1)).anyMatch(row -> row.width() > 0)
                            ? " and the title above it"
                            : "";
            warnings.warn(Problems.place(text.name(), first.line()) + ": skipping the header row" + title
                    + "; use --no-header if it is a pair");
            headerLines = text.line();
            pending.clear();
        }
        return columns;
    }

    /** Returns the number of lines up to and including the header, once {@link #columns} has been called. */
    long headerLines() {
        return headerLines;
    }
}
