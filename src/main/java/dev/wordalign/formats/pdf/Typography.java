package dev.wordalign.formats.pdf;

import dev.wordalign.text.plain.LineJoiner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What is usual in a document: the size of its text, the step from line to line, where its lines end, and how it
 * divides words.
 */
final class Typography {
    /**
     * Lines that start within about this many points of each other are taken to have the same width at their disposal.
     */
    private static final float COLUMN = 40;

    /** The step between baselines, in ems, of a document that has no wrapped line. */
    private static final double USUAL_LEADING = 1.2;

    final float bodySize;
    final LineJoiner joiner;

    /** Whether so much is monospaced that this is no sign of code. */
    final boolean typewritten;

    private final double leading;
    private final Map<Integer, Double> lineEnds = new HashMap<>();

    Typography(List<List<Line>> pages) {
        List<Line> lines = pages.stream().flatMap(List::stream).toList();
        bodySize = bodySize(pages);
        joiner = new LineJoiner(lines.stream().map(Line::text).collect(Collectors.joining("\n")));
        typewritten = lines.stream().filter(Line::monospaced).count() > 0.8 * lines.size();
        List<Double> steps = new ArrayList<>();
        Map<Integer, List<Double>> ends = new HashMap<>();
        for (int k = 0; k + 1 < lines.size(); k++) {
            Line line = lines.get(k);
            Line next = lines.get(k + 1);
            if (isWrapped(line, next)) {
                steps.add((double) (next.baseline() - line.baseline()) / line.size());
                IntStream.rangeClosed(-1, 1)
                        .forEach(near -> ends.computeIfAbsent(column(line) + near, key -> new ArrayList<>())
                                .add((double) line.end()));
            }
        }
        leading = steps.isEmpty() ? USUAL_LEADING : median(steps);
        ends.forEach((column, all) -> lineEnds.put(column, median(all)));
    }

    /** Returns the size that most characters have. */
    static float bodySize(List<List<Line>> pages) {
        return pages.stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(
                        line -> Math.round(4 * line.size()) / 4f,
                        TreeMap::new,
                        Collectors.summingInt(line -> line.text().length() * (line.cell() ? 1 : 4))))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0f);
    }

    /** Tells whether a line is long and stops in mid-sentence, above one like it. Most such lines are wrapped. */
    private boolean isWrapped(Line line, Line next) {
        float step = next.baseline() - line.baseline();
        return !line.endsClause()
                && !line.cell()
                && !next.bullet()
                && !isCode(line)
                && line.hasSizeOf(next)
                && line.overlaps(next)
                && line.end() - line.start() > 12 * line.size()
                && step > 0
                && step < 3 * line.size()
                && !Character.isUpperCase(next.text().charAt(0));
    }

    private static int column(Line line) {
        return Math.round(line.start() / COLUMN);
    }

    private static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }

    boolean isCode(Line line) {
        return line.monospaced() && !typewritten;
    }

    /** Tells whether a line stands right under another, without the space that sets off a paragraph. */
    boolean isRightUnder(Line line, Line above) {
        float step = line.baseline() - above.baseline();
        return line.page() == above.page()
                && step > 0
                && step <= 1.15 * Math.max(leading, USUAL_LEADING) * Math.max(line.size(), above.size());
    }

    /** Tells whether the first word of the next line would hardly have fitted on a line. */
    boolean isFull(Line line, Line next) {
        return line.end() + next.firstWord() + 1.5 * line.size()
                >= lineEnds.getOrDefault(column(line), Double.MAX_VALUE);
    }
}
