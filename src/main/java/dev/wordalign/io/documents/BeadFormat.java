package dev.wordalign.io.documents;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.wordalign.io.JsonText;
import dev.wordalign.io.TableText;
import dev.wordalign.io.XmlText;
import dev.wordalign.io.links.Decimals;
import dev.wordalign.text.Bead;
import dev.wordalign.text.Document;
import dev.wordalign.text.DocumentPair;
import dev.wordalign.text.Pair;
import dev.wordalign.text.Segment;
import java.io.IOException;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The formats that aligned sentences are written in. */
public enum BeadFormat {
    /** A row for each bead: source, target, probability and id. */
    TSV {
        @Override
        String bead(DocumentPair documents, Pair pair, Bead bead) {
            return String.join(
                            "\t",
                            TableText.cell(flat(pair.source())),
                            TableText.cell(flat(pair.target())),
                            Decimals.four(bead.probability()),
                            TableText.cell(String.valueOf(pair.id())))
                    + "\n";
        }
    },
    /** A translation memory, in which an unmatched sentence is a unit with one language. */
    TMX {
        @Override
        String begin(DocumentPair first) {
            return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<tmx version=\"1.4\">\n<header creationtool=\"wordalign\" creationtoolversion=\"1\" segtype=\"sentence\""
                    + " o-tmf=\"wordalign\" adminlang=\"en\" datatype=\"plaintext\""
                    + XmlText.attribute("srclang", language(first.source(), "source")) + "/>\n<body>\n";
        }

        @Override
        String bead(DocumentPair documents, Pair pair, Bead bead) {
            return "<tu" + XmlText.attribute("tuid", String.valueOf(pair.id()).replaceAll("\\s", "_"))
                    + "><prop type=\"x-probability\">" + Decimals.four(bead.probability()) + "</prop>"
                    + variant(language(documents.source(), "source"), pair.source())
                    + variant(language(documents.target(), "target"), pair.target()) + "</tu>\n";
        }

        @Override
        String end() {
            return "</body>\n</tmx>\n";
        }
    },
    /** An object for each bead, with its texts and its sentences' positions. */
    JSONL {
        @Override
        String bead(DocumentPair documents, Pair pair, Bead bead) {
            return JsonText.of(json -> {
                        json.writeStartObject();
                        json.writeStringField("id", pair.id());
                        json.writeStringField("document", documents.name());
                        side(json, "source", pair.source(), bead.sourceBegin(), bead.sourceEnd());
                        side(json, "target", pair.target(), bead.targetBegin(), bead.targetEnd());
                        json.writeFieldName("probability");
                        json.writeNumber(Decimals.four(bead.probability()));
                        json.writeEndObject();
                    })
                    + "\n";
        }
    },
    /** The positions alone, such as {@code [3, 4]:[5]}. */
    BEADS {
        @Override
        String bead(DocumentPair documents, Pair pair, Bead bead) {
            return bead + "\n";
        }
    };

    private static final Pattern WRAP_IN_UNSPACED =
            Pattern.compile("(?<=[\\u2E80-\\u9FFF\\uFF00-\\uFFEF])\\h*+\\R\\s*+(?=[\\u2E80-\\u9FFF\\uFF00-\\uFFEF])");
    private static final Pattern WRAP = Pattern.compile("(?<!\\h)\\h*+\\R\\s*+");

    String begin(DocumentPair first) {
        return "";
    }

    abstract String bead(DocumentPair documents, Pair pair, Bead bead);

    String end() {
        return "";
    }

    /** Returns a text on one line. */
    private static String flat(Segment side) {
        String text = side.text();
        return text.indexOf('\n') < 0 && text.indexOf('\r') < 0
                ? text
                : WRAP.matcher(WRAP_IN_UNSPACED.matcher(text).replaceAll("")).replaceAll(" ");
    }

    private static String language(Document document, String side) {
        return requireNonNullElse(document.language(), "und-x-" + side);
    }

    private static String variant(String language, Segment side) {
        return side.text().isBlank()
                ? ""
                : "<tuv" + XmlText.attribute("xml:lang", language) + "><seg>" + XmlText.escape(flat(side))
                        + "</seg></tuv>";
    }

    private static void side(JsonGenerator json, String name, Segment side, int from, int to) throws IOException {
        json.writeObjectFieldStart(name);
        json.writeStringField("text", side.text());
        json.writeFieldName("sentences");
        json.writeArray(IntStream.range(from, to).toArray(), 0, to - from);
        json.writeEndObject();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
