package dev.wordalign.io.documents;

import dev.wordalign.api.InputException;
import dev.wordalign.io.ForeignFiles;
import dev.wordalign.io.Input;
import dev.wordalign.io.Text;
import java.nio.charset.Charset;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a document's text, as it stands but for a byte-order mark. */
public final class DocumentText {
    /** The most characters in a document. */
    public static final int MAX_LENGTH = 20_000_000;

    private static final Pattern MARKUP = Pattern.compile("(?i)\\s*<(\\?xml|!DOCTYPE|(html|tmx|xliff)[\\s>])");

    private DocumentText() {}

    /** Returns the text, or refuses what is no plain text. */
    public static String read(Input input, @Nullable Charset encoding) {
        if (ForeignFiles.isZip(input)) {
            throw new InputException(
                    input.name() + ": this is an office document or a ZIP archive; save it as text, or unpack it");
        }
        try (Text text = Text.open(input, encoding)) {
            String content = text.rest(MAX_LENGTH);
            if (MARKUP.matcher(content).lookingAt()) {
                throw new InputException(input.name()
                        + ": this is HTML or XML, and a document must be plain text; take its text out first");
            }
            return content;
        }
    }
}
