package dev.wordalign.io.bitext;

import static java.util.Objects.requireNonNullElse;

import dev.wordalign.api.ReadOptions;
import dev.wordalign.io.Text;
import dev.wordalign.links.Direction;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * XLIFF 1.2 and 2.x: a pair for each segment, or for each unit that is not segmented. Only a unit's own source and
 * target count, which leaves out suggested matches. A segment's id is its unit's, a slash, and its own.
 */
final class XliffParser implements PairParser {
    private final XmlCursor xml;
    private final LanguageChoice languages;
    private final Deque<TextPair> pending = new ArrayDeque<>();
    private @Nullable String sourceLanguage;
    private @Nullable String targetLanguage;

    XliffParser(Text text, ReadOptions options) {
        xml = new XmlCursor(text, "xliff");
        languages = new LanguageChoice(options, xml::error);
        sourceLanguage = xml.attribute("srcLang");
        targetLanguage = xml.attribute("trgLang");
    }

    @Override
    public @Nullable TextPair next() {
        while (pending.isEmpty() && xml.nextElement()) {
            if (xml.name().equals("file") && xml.attribute("source-language") != null) {
                sourceLanguage = xml.attribute("source-language");
                targetLanguage = xml.attribute("target-language");
            } else if (xml.name().equals("trans-unit")) {
                transUnit();
            } else if (xml.name().equals("unit")) {
                unit();
            }
        }
        if (pending.isEmpty()) {
            languages.finish();
        }
        return pending.poll();
    }

    private void transUnit() {
        long line = xml.line();
        String id = xml.attribute("id");
        Map<String, String> sources = new LinkedHashMap<>();
        Map<String, String> targets = new HashMap<>();
        Map<String, String> whole = sides(sources, targets);
        boolean segmentedAlike =
                !targets.isEmpty() || whole.getOrDefault("target", "").isBlank();
        if (sources.size() > 1 && segmentedAlike && sources.keySet().containsAll(targets.keySet())) {
            sources.forEach((mid, source) -> add(line, id + "/" + mid, source, targets.getOrDefault(mid, "")));
        } else {
            add(line, id, whole.getOrDefault("source", ""), whole.getOrDefault("target", ""));
        }
    }

    private void unit() {
        String id = xml.attribute("id");
        for (int unit = xml.depth(); xml.nextChild(unit); ) {
            if (xml.name().equals("segment")) {
                long line = xml.line();
                String own = xml.attribute("id");
                Map<String, String> whole = sides(new HashMap<>(), new HashMap<>());
                add(
                        line,
                        own == null ? id : id + "/" + own,
                        whole.getOrDefault("source", ""),
                        whole.getOrDefault("target", ""));
            }
        }
    }

    /** Returns the texts of the current element's source and target by those names, and notes their segments. */
    private Map<String, String> sides(Map<String, String> sourceSegments, Map<String, String> targetSegments) {
        Map<String, String> whole = new HashMap<>();
        for (int parent = xml.depth(); xml.nextChild(parent); ) {
            switch (xml.name()) {
                case "source" -> whole.put("source", xml.text());
                case "seg-source" -> xml.text(sourceSegments);
                case "target" -> whole.put("target", target(whole.getOrDefault("source", ""), targetSegments));
                default -> {}
            }
        }
        return whole;
    }

    /** A target is no translation if it is a suggestion that nobody has accepted, or a copy that awaits translation. */
    private String target(String source, Map<String, String> segments) {
        String state = requireNonNullElse(xml.attribute("state"), "");
        boolean suggested = String.valueOf(xml.attribute("state-qualifier")).endsWith("-suggestion")
                && !state.matches("translated|signed-off|final");
        String text = xml.text(segments);
        if (suggested || (state.matches("new|needs-translation") && text.strip().equals(source.strip()))) {
            segments.clear();
            return "";
        }
        return text;
    }

    private void add(long line, @Nullable String id, String source, String target) {
        if (sourceLanguage == null || targetLanguage == null || sourceLanguage.equalsIgnoreCase(targetLanguage)) {
            pending.add(new TextPair(line, id, source.trim(), target.trim()));
            return;
        }
        Map<String, String> texts = new LinkedHashMap<>();
        texts.put(LanguageChoice.normal(sourceLanguage), source.trim());
        texts.put(LanguageChoice.normal(targetLanguage), target.trim());
        pending.add(languages.pair(line, id, texts));
    }

    @Override
    public @Nullable String language(Direction direction) {
        String chosen = languages.language(direction);
        return chosen != null ? chosen : direction == Direction.FORWARD ? sourceLanguage : targetLanguage;
    }
}
