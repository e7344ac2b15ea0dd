package dev.wordalign.formats;

import java.util.List;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Turns Markdown into HTML, with GitHub's tables, footnotes and struck-out text. */
final class Markdown {
    private static final List<Extension> EXTENSIONS = List.of(
            TablesExtension.create(),
            FootnotesExtension.create(),
            StrikethroughExtension.builder().requireTwoTildes(true).build());

    /** The settings in YAML or TOML that site generators put first. */
    private static final Pattern FRONT_MATTER =
            Pattern.compile("(?s)\\A(---|\\+\\+\\+)\\h*\\R[\\w\"'-]+\\h*[:=].*?\\R(?:\\1|\\.\\.\\.)\\h*(?:\\R|\\z)");

    /** A task's check box, and a heading's id. */
    private static final Pattern MARKS = Pattern.compile("(?<=<li>|<li>\\n<p>)\\[[ xX]] | ?\\{#[^{}<>]*+}(?=</h\\d>)");

    private Markdown() {}

    static String toHtml(String source) {
        Node tree = Parser.builder()
                .extensions(EXTENSIONS)
                .build()
                .parse(FRONT_MATTER.matcher(source).replaceFirst(""));
        return MARKS.matcher(
                        HtmlRenderer.builder().extensions(EXTENSIONS).build().render(tree))
                .replaceAll("");
    }
}
