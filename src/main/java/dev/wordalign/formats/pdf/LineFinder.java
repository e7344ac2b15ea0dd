package dev.wordalign.formats.pdf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Groups a page's glyphs into rows by their baselines, and cuts a row into lines where a gap is too wide for a space.
 * Gaps are in ems.
 */
final class LineFinder {
    /** A glyph whose baseline is this near belongs to the row, as a superscript does. */
    private static final float SAME_ROW = 0.55f;

    /** A wider gap may separate cells. */
    private static final float NARROWEST_GUTTER = 0.9f;

    /** It does if it is also this many times the row's usual space, which grows in a justified line. */
    private static final float GUTTER_IN_SPACES = 3.2f;

    /** The usual space of a row counts as at most this wide, and as a third of that if the row has few. */
    private static final float WIDEST_SPACE = 0.8f;

    /**
     * Lines that stand side by side are cells if they are drawn at most this many lines apart. Otherwise they are in
     * columns of text.
     */
    private static final int CELL_DISTANCE = 8;

    /** The number of a heading or of a list's item, or a bullet. */
    private static final Pattern LABEL = Pattern.compile(
            "\\(?(?:[\\dA-Z]{1,2}(?:\\.\\d{1,2})+\\.?|(?:\\d{1,2}|[a-zA-Z]|[ivx]{1,4})[.)])|" + LineText.BULLET);

    private LineFinder() {}

    /** Returns the lines, in the order in which they are drawn. */
    static List<Line> lines(List<Glyph> drawn, int page) {
        boolean rightToLeft = LineText.isRightToLeft(drawn);
        List<Line> lines = new ArrayList<>();
        for (List<Glyph> row :
                rows(rightToLeft ? drawn.stream().map(Glyph::mirrored).toList() : drawn)) {
            // A small step back is that of a vowel sign, which is drawn in the order of reading.
            if (rightToLeft
                    || LineText.isRightToLeft(row)
                    || IntStream.range(1, row.size())
                            .anyMatch(k -> row.get(k).start()
                                    < row.get(k - 1).start() - row.get(k).size())) {
                row.sort(Comparator.comparingDouble(Glyph::start));
            }
            for (List<Glyph> piece : pieces(row)) {
                LineText.line(piece, page, rightToLeft).ifPresent(lines::add);
            }
        }
        return IntStream.range(0, lines.size())
                .mapToObj(k -> hasNeighbour(lines, k) ? lines.get(k).asCell() : lines.get(k))
                .toList();
    }

    private static List<List<Glyph>> rows(List<Glyph> glyphs) {
        List<List<Glyph>> rows = new ArrayList<>();
        Glyph largest = null;
        for (Glyph glyph : glyphs) {
            if (largest == null
                    || Math.abs(glyph.baseline() - largest.baseline())
                            > SAME_ROW * Math.max(glyph.size(), largest.size())) {
                rows.add(new ArrayList<>());
                largest = glyph;
            }
            largest = glyph.size() > largest.size() ? glyph : largest;
            rows.get(rows.size() - 1).add(glyph);
        }
        return rows;
    }

    private static List<List<Glyph>> pieces(List<Glyph> row) {
        float[] gaps = LineText.gaps(row);
        double[] spaces = IntStream.range(0, gaps.length)
                .mapToDouble(k -> gaps[k])
                .filter(gap -> gap > LineText.NARROWEST_SPACE)
                .sorted()
                .toArray();
        double usual = spaces.length < 3 ? WIDEST_SPACE / 3 : Math.min(WIDEST_SPACE, spaces[(spaces.length - 1) / 2]);
        boolean code = row.stream().allMatch(glyph -> glyph.monospaced() || glyph.isSpace());
        List<List<Glyph>> pieces = new ArrayList<>();
        int from = 0;
        for (int k = 1; k < row.size() && !code; k++) {
            if (gaps[k] > Math.max(NARROWEST_GUTTER, GUTTER_IN_SPACES * usual)
                    && !(from == 0 && isLabel(row.subList(0, k)))) {
                pieces.add(row.subList(from, k));
                from = k;
            }
        }
        pieces.add(row.subList(from, row.size()));
        return pieces;
    }

    private static boolean isLabel(List<Glyph> glyphs) {
        return LABEL.matcher(glyphs.stream()
                        .map(Glyph::text)
                        .collect(Collectors.joining())
                        .strip())
                .matches();
    }

    private static boolean hasNeighbour(List<Line> lines, int position) {
        Line line = lines.get(position);
        return lines
                .subList(Math.max(0, position - CELL_DISTANCE), Math.min(lines.size(), position + CELL_DISTANCE + 1))
                .stream()
                .anyMatch(other ->
                        !other.overlaps(line) && Math.abs(other.baseline() - line.baseline()) < 0.8 * line.size());
    }
}
