package dev.wordalign.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;

/** Writes JSON on one line. */
public final class JsonText {
    private static final JsonFactory JSON = new JsonFactory();

    /** Writes a JSON value. */
    public interface Body {
        /** Writes it. */
        void write(JsonGenerator json) throws IOException;
    }

    private JsonText() {}

    /** Returns the value that a body writes. */
    public static String of(Body body) {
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
}
