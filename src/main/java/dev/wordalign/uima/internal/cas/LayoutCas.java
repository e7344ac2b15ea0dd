package dev.wordalign.uima.internal.cas;

import static java.util.Objects.requireNonNullElse;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.MetaDataStringField;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Div;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Heading;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Paragraph;
import dev.wordalign.text.Layout;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.uima.jcas.JCas;

/**
 * Keeps a {@link Layout} in a view. A block is a {@link Heading} or a {@link Paragraph}, whose {@code divType} names
 * any other kind. Cues and omissions are {@link MetaDataStringField}s, since a stock segmenter would end a sentence at
 * any kind of {@link Div}.
 */
public final class LayoutCas {
    /** The key of a cue. Its value is two times in milliseconds, such as {@code 1000-3500}. */
    private static final String CUE = "wordalign.cue";

    private static final String OMISSION = "wordalign.omission";
    private static final Pattern TIMES = Pattern.compile("(\\d{1,15})-(\\d{1,15})");

    private LayoutCas() {}

    /** Gives a view its text, with the blocks and the cues. */
    public static void fill(JCas view, Layout layout) {
        view.setDocumentText(layout.text());
        for (Layout.Block block : layout.blocks()) {
            Div div = block.kind() == Layout.Kind.HEADING
                    ? new Heading(view, block.begin(), block.end())
                    : new Paragraph(view, block.begin(), block.end());
            div.setDivType(divType(block.kind()));
            div.addToIndexes();
        }
        layout.cues().forEach(cue -> addField(view, cue, CUE, cue.shown() + "-" + cue.hidden()));
    }

    /** Records what the view's sentences omit, in place of any earlier record. */
    static void setOmissions(JCas view, Layout layout) {
        fields(view, OMISSION).toList().forEach(MetaDataStringField::removeFromIndexes);
        layout.omissions().forEach(omission -> addField(view, omission, OMISSION, ""));
    }

    private static void addField(JCas view, Layout.Range range, String key, String value) {
        MetaDataStringField field = new MetaDataStringField(view, range.begin(), range.end());
        field.setKey(key);
        field.setValue(value);
        field.addToIndexes();
    }

    private static String divType(Layout.Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns a view's layout, whichever reader has made it. Of blocks that overlap, the first counts. */
    public static Layout read(JCas view) {
        String text = requireNonNullElse(view.getDocumentText(), "");
        Stream<Layout.Block> blocks = view.select(Div.class)
                .filter(div -> div instanceof Paragraph || div instanceof Heading)
                .map(div -> new Layout.Block(div.getBegin(), div.getEnd(), kind(div)));
        Stream<Layout.Cue> cues = fields(view, CUE)
                .flatMap(field -> TIMES.matcher(String.valueOf(field.getValue()))
                        .results()
                        .map(times -> new Layout.Cue(
                                field.getBegin(),
                                field.getEnd(),
                                Long.parseLong(times.group(1)),
                                Long.parseLong(times.group(2)))));
        Stream<Layout.Omission> omissions =
                fields(view, OMISSION).map(field -> new Layout.Omission(field.getBegin(), field.getEnd()));
        return new Layout(text, disjoint(blocks, text), disjoint(cues, text), disjoint(omissions, text));
    }

    private static Layout.Kind kind(Div div) {
        return Stream.of(Layout.Kind.values())
                .filter(kind -> divType(kind).equals(div.getDivType()))
                .findFirst()
                .orElse(div instanceof Heading ? Layout.Kind.HEADING : Layout.Kind.PARAGRAPH);
    }

    private static Stream<MetaDataStringField> fields(JCas view, String key) {
        return view.select(MetaDataStringField.class).filter(field -> key.equals(field.getKey()));
    }

    private static <R extends Layout.Range> List<R> disjoint(Stream<R> ranges, String text) {
        List<R> kept = new ArrayList<>();
        ranges.forEachOrdered(range -> {
            int free = kept.isEmpty() ? 0 : kept.get(kept.size() - 1).end();
            if (range.begin() >= free && range.begin() < range.end() && range.end() <= text.length()) {
                kept.add(range);
            }
        });
        return kept;
    }
}
