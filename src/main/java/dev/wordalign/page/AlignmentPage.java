package dev.wordalign.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.wordalign.io.JsonText;
import dev.wordalign.io.TextOutput;
import dev.wordalign.links.GoldLinks;
import dev.wordalign.links.Link;
import dev.wordalign.links.Links;
import dev.wordalign.text.AlignedDocument;
import dev.wordalign.text.Bead;
import dev.wordalign.text.Pair;
import dev.wordalign.text.Segment;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/** Writes one self-contained HTML page that draws the links of many pairs. The page's own code is in the resources. */
public final class AlignmentPage {
    private static final String DATA_MARK = "/*pairs*/";

    private static final List<String> SCRIPTS = List.of(
            "data.js",
            "store.js",
            "corrections.js",
            "bead-log.js",
            "beads.js",
            "memory.js",
            "search.js",
            "reading.js",
            "wrapping.js",
            "lines.js",
            "page.js",
            "concordance.js",
            "editor.js",
            "keys.js",
            "files.js",
            "place.js",
            "start.js");

    /** Where a pair's links come from. */
    public enum Origin {
        /** From this run. The user's corrections take their place. */
        ALIGNER,
        /** From an export of the page, so they count as checked. */
        EXPORT,
        /** There are none, since the file leaves the pair out. */
        MISSING,
        /** From a file that the user wants to look at. Corrections are shown only while links are edited. */
        FILE,
        /** There are none, since the pair is over the length limit. */
        TOO_LONG
    }

    private final TextOutput out;
    private final String ending;

    /**
     * Starts a page.
     *
     * @param name that of the first input, under which the first pages stored their work
     */
    public AlignmentPage(TextOutput out, String name, String title) {
        this.out = out;
        String page = resource("page.html")
                .replace("/*style*/", resource("page.css") + resource("lines.css") + resource("reading.css"))
                .replace(
                        "/*script*/",
                        SCRIPTS.stream().map(AlignmentPage::resource).collect(Collectors.joining()));
        int data = page.indexOf(DATA_MARK);
        ending = page.substring(data + DATA_MARK.length());
        out.write(page.substring(0, data));
        write(json -> json.writeArray(new String[] {name, title}, 0, 2));
    }

    /**
     * Adds a document with its checked beads, so that its sentence pairs can be corrected. All its pairs must follow.
     */
    public void begin(AlignedDocument document, List<Bead> checked) {
        write(new PageDocument(document, checked));
    }

    /** Adds a pair with an aligner's links, and with its gold links if it has any. */
    public void add(Pair pair, Links links, @Nullable GoldLinks gold, Origin origin) {
        add(pair, new GoldLinks(links, links), gold, origin);
    }

    /** Adds a pair with links of which some may be merely possible. */
    public void add(Pair pair, GoldLinks links, @Nullable GoldLinks gold, Origin origin) {
        write(json -> {
            json.writeStartObject();
            json.writeStringField("id", pair.id());
            writeWords(json, "source", pair.source());
            writeWords(json, "target", pair.target());
            writeLinks(json, "links", links.possible(), links.sure());
            if (origin != Origin.ALIGNER) {
                json.writeStringField("origin", origin.name().toLowerCase(Locale.ROOT));
            }
            if (pair.bead() == null) {
                writeTexts(json, pair);
            }
            if (gold != null) {
                writeLinks(json, "sure", gold.sure(), gold.sure());
                writeLinks(json, "possible", gold.possible(), gold.possible());
            }
            json.writeEndObject();
        });
    }

    /** Ends the page. */
    public void finish() {
        out.write(ending);
    }

    /** Writes a JSON value with "&lt;" escaped, so that no token can end the script element or open a comment in it. */
    private void write(JsonText.Body value) {
        out.write(JsonText.of(value).replace("<", "\\u003c") + "\n");
    }

    private static void writeWords(JsonGenerator json, String name, Segment tokens) throws IOException {
        json.writeFieldName(name);
        json.writeArray(tokens.words().toArray(String[]::new), 0, tokens.size());
    }

    /**
     * Writes each side as it is written; or null where the page must join its words with spaces, or would get the same.
     */
    private static void writeTexts(JsonGenerator json, Pair pair) throws IOException {
        json.writeArrayFieldStart("texts");
        for (Segment side : List.of(pair.source(), pair.target())) {
            json.writeString(
                    side.hasOwnWords() || side.text().strip().equals(String.join(" ", side.words()))
                            ? null
                            : side.text());
        }
        json.writeEndArray();
    }

    private static void writeLinks(JsonGenerator json, String name, Links links, Links sure) throws IOException {
        json.writeArrayFieldStart(name);
        for (Link link : links) {
            json.writeStartArray();
            json.writeNumber(link.source());
            json.writeNumber(link.target());
            json.writeNumber(Math.round(100 * link.probability()));
            if (!sure.contains(link.source(), link.target())) {
                json.writeString("possible");
            }
            json.writeEndArray();
        }
        json.writeEndArray();
    }

    private static String resource(String name) {
        return Uncheck.get(() -> IOUtils.toString(() -> AlignmentPage.class.getResourceAsStream(name), UTF_8));
    }
}
