package dev.wordalign.io.links;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.wordalign.io.Text;
import dev.wordalign.links.Link;
import dev.wordalign.text.Segment;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** JSON Lines: an object for each pair, with its text, tokens, offsets in code points, links and score. */
record JsonLinks(Text text, LinkNotation options) implements LinkParser {
    private static final JsonFactory JSON = new JsonFactory();

    /** Writes a JSON value. */
    interface Body {
        void write(JsonGenerator json) throws IOException;
    }

    static String toJson(Body body) {
        StringWriter out = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(out)) {
            body.write(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // Some programs take these for the end of a line.
        return out.toString()
                .replace("\u2028", "\\u2028")
                .replace("\u2029", "\\u2029")
                .replace("\u0085", "\\u0085");
    }

    static String format(LinkedPair linked) {
        return toJson(json -> {
                    json.writeStartObject();
                    json.writeNumberField("number", linked.number());
                    json.writeStringField("id", linked.pair().id());
                    side(json, "source", linked.pair().source());
                    side(json, "target", linked.pair().target());
                    json.writeArrayFieldStart("links");
                    for (Link link : linked.links()) {
                        json.writeStartObject();
                        json.writeNumberField("source", link.source());
                        json.writeNumberField("target", link.target());
                        json.writeFieldName("probability");
                        json.writeNumber(Decimals.four(link.probability()));
                        json.writeEndObject();
                    }
                    json.writeEndArray();
                    json.writeFieldName("score");
                    json.writeNumber(Decimals.four(linked.score()));
                    json.writeEndObject();
                })
                + "\n";
    }

    private static void side(JsonGenerator json, String name, Segment tokens) throws IOException {
        json.writeObjectFieldStart(name);
        json.writeStringField("text", tokens.text());
        json.writeFieldName("tokens");
        json.writeArray(tokens.words().toArray(String[]::new), 0, tokens.size());
        json.writeArrayFieldStart("offsets");
        for (int i = 0; i < tokens.size(); i++) {
            int[] span = {
                tokens.text().codePointCount(0, tokens.begin(i)), tokens.text().codePointCount(0, tokens.end(i))
            };
            json.writeArray(span, 0, 2);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    @Override
    public @Nullable LinkLine next(@Nullable String id) {
        String line = text.nextFilled();
        if (line == null) {
            return null;
        }
        LinkLine links = new LinkLine(options, text.line());
        try (JsonParser json = JSON.createParser(line)) {
            boolean found = false;
            for (json.nextToken(); json.nextFieldName() != null; json.skipChildren()) {
                boolean isLinks = json.currentName().equals("links");
                isLinks &= json.nextToken() == JsonToken.START_ARRAY;
                found |= isLinks;
                while (isLinks && json.nextToken() != JsonToken.END_ARRAY) {
                    readLink(json, links);
                }
            }
            if (!found) {
                throw text.malformed("expected a JSON object with \"links\"");
            }
        } catch (IOException e) {
            throw text.malformed(
                    "malformed JSON: " + (e instanceof JsonProcessingException cause ? cause.getOriginalMessage() : e));
        }
        return links;
    }

    private void readLink(JsonParser json, LinkLine links) throws IOException {
        Map<String, Double> fields = new HashMap<>();
        while (json.currentToken() != JsonToken.END_OBJECT && json.nextFieldName() != null) {
            String name = json.currentName();
            json.nextToken();
            fields.put(name, json.getDoubleValue());
        }
        Double source = fields.get("source");
        Double target = fields.get("target");
        if (source == null || target == null) {
            throw text.malformed("expected each link to be an object with \"source\" and \"target\"");
        }
        links.add(
                source.intValue(),
                target.intValue(),
                true,
                fields.getOrDefault("probability", 1.0).floatValue());
    }
}
