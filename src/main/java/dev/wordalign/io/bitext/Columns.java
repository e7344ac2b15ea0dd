package dev.wordalign.io.bitext;

import static java.util.Objects.requireNonNull;

import dev.wordalign.api.InputException;
import dev.wordalign.api.ReadOptions;
import dev.wordalign.io.MalformedLineException;
import dev.wordalign.io.Problems;
import java.io.Serializable;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which cells of a table's rows hold a pair.
 *
 * @param source the index of the source text
 * @param target the index of the target text
 * @param id the index of the id, or −1
 * @param width the most cells that a row may fill
 */
record Columns(int source, int target, int id, int width) implements Serializable {
    /** A header is looked for in this many rows. */
    static final int MOST_TITLE_ROWS = 10;

    private static final Pattern SOURCE = name("source|src|original");
    private static final Pattern TARGET = name("target|tgt|trg|translation|translated");
    private static final Pattern ID =
            Pattern.compile("((sentence|segment|sent|seg|pair|row)[ _-]?)?(id|key|no\\.?|nr\\.?|number|index|#)");

    private static Pattern name(String words) {
        return Pattern.compile(
                "(" + words + ")([ _-]?(text|sentence|segment|string|term|word|(?!id|no|nr)[a-z]{2}|\\(.*\\)))?");
    }

    /** Tells whether two cells name a source and a target, or two different languages. */
    static boolean isHeader(Row row) {
        List<String> names = names(row);
        return (find(names, SOURCE) >= 0 && find(names, TARGET) >= 0)
                || languageColumns(names).size() >= 2;
    }

    /** Refuses a choice of columns for a file that is no table. */
    static void refuse(String file, ReadOptions options) {
        if (!options.columns().isEmpty()) {
            throw new InputException(
                    file + ": columns applies only to TSV and CSV; if this is one, name its --input-format");
        }
    }

    /** Chooses the columns, given the header or else the first row of data. */
    static Columns choose(String file, Row first, boolean header, ReadOptions options) {
        List<String> names = header ? names(first) : List.of();
        int width = Math.max(2, first.width());
        List<Integer> chosen = options.columns().isEmpty()
                ? guess(names, width, options)
                : options.columns().stream().map(column -> index(column, names)).toList();
        if (chosen.size() != 2
                || chosen.contains(-1)
                || Collections.max(chosen) >= Math.max(width, first.cells().size())) {
            String listed = header ? " (" + String.join(", ", first.cells().subList(0, first.width())) + ")" : "";
            throw Problems.at(
                    file,
                    first.line(),
                    "the table has " + width + " columns" + listed
                            + "; choose the source and the target among them with --columns, such as --columns 1,2");
        }
        int id = chosen.contains(find(names, ID)) ? -1 : find(names, ID);
        boolean ragged = !header && !options.columns().isEmpty();
        return new Columns(chosen.get(0), chosen.get(1), id, ragged ? Integer.MAX_VALUE : width);
    }

    private static List<Integer> guess(List<String> names, int width, ReadOptions options) {
        if (find(names, SOURCE) >= 0 && find(names, TARGET) >= 0) {
            return List.of(find(names, SOURCE), find(names, TARGET));
        }
        List<Integer> languages = languageColumns(names);
        if (languages.size() < 2) {
            return IntStream.range(0, width)
                    .filter(k -> width == 2 || k != find(names, ID))
                    .boxed()
                    .toList();
        }
        List<Integer> rest = new ArrayList<>(languages);
        List<Integer> source = takeLanguage(rest, names, options.sourceLanguage());
        List<Integer> target = takeLanguage(rest, names, options.targetLanguage());
        boolean settled = !source.isEmpty() && !target.isEmpty();
        return Stream.of(source, settled ? List.<Integer>of() : rest, target)
                .flatMap(List::stream)
                .toList();
    }

    /** Removes and returns the columns in a language; −1 if there is none, and nothing if no language is asked for. */
    private static List<Integer> takeLanguage(List<Integer> columns, List<String> names, @Nullable String wanted) {
        if (wanted == null) {
            return List.of();
        }
        List<Integer> found = LanguageChoice.matches(
                wanted, columns, column -> requireNonNull(LanguageNames.code(names.get(column))));
        columns.removeAll(found);
        return found.isEmpty() ? List.of(-1) : found;
    }

    private static int index(String column, List<String> names) {
        return column.matches("[1-9]\\d{0,5}") ? Integer.parseInt(column) - 1 : names.indexOf(normal(column));
    }

    private static List<String> names(Row row) {
        return row.cells().stream().map(Columns::normal).toList();
    }

    static String normal(String cell) {
        return Normalizer.normalize(cell, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
    }

    private static int find(List<String> names, Pattern pattern) {
        return IntStream.range(0, names.size())
                .filter(k -> pattern.matcher(names.get(k)).matches())
                .findFirst()
                .orElse(-1);
    }

    /** Returns the first column of each language. "id" and "no" are taken for languages only in a table of two columns. */
    private static List<Integer> languageColumns(List<String> names) {
        Set<String> seen = new HashSet<>();
        return IntStream.range(0, names.size())
                .filter(k -> LanguageNames.code(names.get(k)) != null
                        && (names.size() == 2 || !ID.matcher(names.get(k)).matches())
                        && seen.add(LanguageNames.code(names.get(k))))
                .boxed()
                .toList();
    }

    /** Returns the pair in a row. A blank row is a pair of empty sides. */
    TextPair pair(String file, Row row) {
        List<String> cells = row.cells();
        if (row.width() == 0) {
            return new TextPair(row.line(), null, "", "");
        }
        if (cells.size() <= Math.max(source, target) || row.width() > width) {
            int expected = row.width() > width ? width : Math.max(source, target) + 1;
            throw new MalformedLineException(
                    file,
                    row.line(),
                    "expected " + expected + " columns but found " + cells.size()
                            + (row.width() > width
                                    ? "; is a separator inside a field unquoted?"
                                    : "; is a separator missing?"));
        }
        String name = id >= 0 && id < cells.size() && !cells.get(id).isBlank()
                ? cells.get(id).strip()
                : null;
        return new TextPair(row.line(), name, cells.get(source), cells.get(target));
    }
}
