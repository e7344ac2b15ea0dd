package dev.wordalign.benchmark;

import java.util.List;
import java.util.Locale;

/** Draws time against error rate as SVG. */
final class Chart {
    private Chart() {}

    record Point(String name, double seconds, double aer) {}

    static String of(List<Point> points) {
        double right =
                20 * Math.ceil(points.stream().mapToDouble(Point::seconds).max().orElseThrow() * 1.2 / 20);
        double top = 4 * Math.ceil(points.stream().mapToDouble(Point::aer).max().orElseThrow() * 1.1 / 4);
        StringBuilder svg = new StringBuilder("""
                <svg xmlns="http://www.w3.org/2000/svg" width="520" height="300" font-family="sans-serif" font-size="12">
                <rect width="520" height="300" fill="#fff"/>
                <text x="270" y="292" text-anchor="middle">wall time in seconds (lower is better)</text>
                <text transform="translate(16 135) rotate(-90)" text-anchor="middle">AER in % (lower is better)</text>
                """);
        for (int tick = 0; tick <= 4; tick++) {
            svg.append(String.format(
                    Locale.ROOT, """
                    <path d="M50 %1$d h440 M%2$d 15 v240" stroke="#ddd"/>
                    <text x="44" y="%1$d" dy="4" text-anchor="end">%3$.0f</text><text x="%2$d" y="272" text-anchor="middle">%4$.0f</text>
                    """, 255 - 60 * tick, 50 + 110 * tick, top * tick / 4, right * tick / 4));
        }
        for (Point point : points) {
            svg.append(String.format(
                    Locale.ROOT,
                    """
                    <circle cx="%1$.0f" cy="%2$.0f" r="5" fill="%3$s"/><text x="%1$.0f" y="%2$.0f" dx="9" dy="-5">%4$s</text>
                    """,
                    50 + 440 * point.seconds() / right,
                    255 - 240 * point.aer() / top,
                    point.name().startsWith("wordalign") ? "#1f5fbf" : "#777",
                    point.name().replace("&", "&amp;").replace("<", "&lt;")));
        }
        return svg + "</svg>\n";
    }
}
