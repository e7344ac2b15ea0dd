package dev.wordalign.io.bitext;

import dev.wordalign.io.Problems;
import dev.wordalign.io.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.jspecify.annotations.Nullable;

/** The rows of a CSV file. The delimiter is the one that reveals a header, or else splits the first rows most evenly. */
final class CsvRows implements Supplier<@Nullable Row> {
    private static final String DELIMITERS = "\t;,";
    private static final int SAMPLED_ROWS = 200;
    private static final Pattern EXCEL_HINT = Pattern.compile("\"?sep=(.)\"?");

    private final Text text;
    private final char delimiter;
    private final CSVFormat format;

    CsvRows(Text text) {
        this.text = text;
        List<String> head = text.head();
        Matcher hint = EXCEL_HINT.matcher(head.isEmpty() ? "" : head.get(0));
        if (hint.matches()) {
            text.nextUnchecked();
        }
        delimiter = hint.matches() ? hint.group(1).charAt(0) : likeliestDelimiter(head);
        format = format(delimiter);
    }

    private static CSVFormat format(char delimiter) {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get();
    }

    /** Tells whether lines can only be CSV: they start with a header or a quoted field, and split evenly. */
    static boolean isUnmistakable(List<String> lines) {
        char delimiter = likeliestDelimiter(lines);
        List<Row> rows = sample(lines, delimiter);
        boolean marked = hasHeader(rows)
                || lines.stream()
                        .anyMatch(line -> line.contains("\"" + delimiter + "\"")
                                || EXCEL_HINT.matcher(line).matches());
        return marked && 2 * evenness(rows) > rows.size();
    }

    private static char likeliestDelimiter(List<String> lines) {
        char best = ',';
        long bestEvenness = 0;
        for (char delimiter : DELIMITERS.toCharArray()) {
            List<Row> rows = sample(lines, delimiter);
            long evenness = evenness(rows) + (hasHeader(rows) ? SAMPLED_ROWS : 0);
            if (evenness > bestEvenness) {
                best = delimiter;
                bestEvenness = evenness;
            }
        }
        return best;
    }

    /** Returns the first rows as this delimiter splits them, up to one that it cannot. */
    private static List<Row> sample(List<String> lines, char delimiter) {
        List<Row> rows = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(String.join("\n", lines), format(delimiter))) {
            parser.stream().limit(SAMPLED_ROWS).forEach(record -> rows.add(new Row(0, record.toList())));
            return rows;
        } catch (IOException | UncheckedIOException e) {
            return rows;
        }
    }

    private static boolean hasHeader(List<Row> rows) {
        return rows.stream().limit(Columns.MOST_TITLE_ROWS).anyMatch(Columns::isHeader);
    }

    /** Returns how many rows have the commonest number of cells above one. */
    private static long evenness(List<Row> rows) {
        Map<Integer, Long> widths = rows.stream()
                .map(row -> row.cells().size())
                .filter(width -> width > 1)
                .collect(Collectors.groupingBy(width -> width, Collectors.counting()));
        return widths.values().stream().max(Long::compare).orElse(0L);
    }

    /** Returns the cells of one record, or null if its quote marks are wrong. */
    private static @Nullable List<String> parse(String record, CSVFormat format) {
        try (CSVParser parser = CSVParser.parse(record.replace('\r', ' '), format)) {
            return parser.stream().flatMap(cells -> cells.stream()).toList();
        } catch (IOException | UncheckedIOException e) {
            return null;
        }
    }

    /** Gathers a record's lines here, not in the parser, to bound its size and to be able to go on after a bad one. */
    @Override
    public @Nullable Row get() {
        String line = text.nextUnchecked();
        if (line == null) {
            return null;
        }
        long first = text.line();
        StringBuilder record = new StringBuilder(line);
        for (boolean open = endsInQuotes(line, false); open; open = endsInQuotes(line, true)) {
            line = text.nextUnchecked();
            if (line == null || record.length() > Text.MAX_LINE) {
                throw Problems.at(
                        text.name(),
                        first,
                        line == null ? "a quoted field is never closed" : Text.tooLong("the record"));
            }
            record.append('\n').append(line);
        }
        List<String> cells = parse(record.toString(), format);
        if (cells == null) {
            String fault = "text after a closing quote mark; inside a quoted field, write \" as \"\"";
            if (first < text.line()) {
                throw Problems.at(text.name(), first, fault); // Skipping would drop the lines that it swallowed.
            }
            throw text.malformed(fault);
        }
        return new Row(first, cells);
    }

    private boolean endsInQuotes(String line, boolean startsInQuotes) {
        boolean open = startsInQuotes;
        boolean mayOpen = !open;
        for (int at = 0; at < line.length(); at++) {
            char letter = line.charAt(at);
            if (letter == '"' && (open || mayOpen)) {
                open = !open;
                mayOpen = !open;
            } else if (!open) {
                mayOpen = letter == delimiter || (mayOpen && letter == ' ');
            }
        }
        return open;
    }
}
