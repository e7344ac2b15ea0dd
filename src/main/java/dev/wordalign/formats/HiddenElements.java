package dev.wordalign.formats;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.select.Selector;

/** Finds the elements of a page that its attributes or its style sheets hide. */
final class HiddenElements {
    private static final Pattern HIDING =
            Pattern.compile("(?i)(?<![\\w-])(?:display\\s*:\\s*none|visibility\\s*:\\s*hidden|mso-hide\\s*:\\s*all)");
    private static final Pattern SHOWING =
            Pattern.compile("(?i)(?<![\\w-])(?:display\\s*:\\s*+(?!none)|visibility\\s*:\\s*visible)");
    private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?(?:\\*/|\\z)|<!--|-->");

    private final Element page;
    private final Set<Element> hidden = Collections.newSetFromMap(new IdentityHashMap<>());

    /** Some rule shows these, in some state or on some screen. They are read, since to lose text is worse. */
    private final Set<Element> shown = Collections.newSetFromMap(new IdentityHashMap<>());

    private HiddenElements(Element page) {
        this.page = page;
    }

    static Set<Element> of(Element page, List<String> styleSheets) {
        HiddenElements found = new HiddenElements(page);
        styleSheets.forEach(found::apply);
        page.getElementsByTag("style").stream()
                .filter(style -> !style.attr("media").contains("print"))
                .forEach(style -> found.apply(style.data() + style.wholeText()));
        found.hidden.removeAll(found.shown);
        for (Element element : page.select("[hidden], [style]")) {
            if (element.hasAttr("hidden")
                    || HIDING.matcher(element.attr("style")).find()) {
                found.hidden.add(element);
            } else if (SHOWING.matcher(element.attr("style")).find()) {
                found.hidden.remove(element);
            }
        }
        // A page that hides all of itself shows it by a script.
        found.hidden.removeIf(element -> Set.of("html", "body").contains(element.normalName()));
        return found.hidden;
    }

    /** Applies a sheet's rules. Those inside another, such as {@code @media print}, hide nothing. */
    private void apply(String styleSheet) {
        if (!HIDING.matcher(styleSheet).find()) {
            return;
        }
        String css = COMMENT.matcher(styleSheet).replaceAll("");
        String selector = "";
        for (int at = 0, from = 0, depth = 0; at < css.length(); at++) {
            if (css.charAt(at) == '{') {
                selector = css.substring(from, at).replaceFirst("(?s).*;", "").strip();
                depth++;
                from = at + 1;
            } else if (css.charAt(at) == '}') {
                String declarations = css.substring(from, at);
                if (depth == 1 && HIDING.matcher(declarations).find()) {
                    hidden.addAll(select(selector));
                } else if (SHOWING.matcher(declarations).find() && selector.matches("(?s).*[.#\\[].*")) {
                    shown.addAll(select(selector));
                }
                depth = Math.max(0, depth - 1);
                from = at + 1;
            }
        }
    }

    private List<Element> select(String selector) {
        try {
            return page.select(selector);
        } catch (Selector.SelectorParseException | IllegalArgumentException e) {
            return List.of(); // It names a state or a pseudo-element, and so none of the page's text.
        }
    }
}
