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

    /** A declaration, a comment, or a tag that is closed later on. */
    private static final Pattern MARKUP = Pattern.compile(
            "(?is)\\s*<(\\?xml|!DOCTYPE|!--|(html|head|body|meta|tmx|xliff)[\\s>]|([a-z][\\w:]*)(\\s[^<>]*)?>.*?</\\3>)");

    /** Any comments, and then a row of CoNLL-U, or three rows of a token and columns that end in an entity tag. */
    private static final Pattern TOKEN_ROWS = Pattern.compile("(?:(?:#|-DOCSTART-).*+\\R++|\\R){0,200}+"
            + "(?:\\d[\\d.-]*+(?:\\t[^\\t\\r\\n]++){9}\\R|(?:(?:\\S++[ \\t]){1,5}?(?:O|[BIESLU]-\\S++)\\R++){3})");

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
            if (TOKEN_ROWS.matcher(content).lookingAt()) {
                throw new InputException(
                        input.name() + ": this is CoNLL, with a token on each line, and not running text;"
                                + " read it with 'wordalign project', or in a pipeline with ParallelReader");
            }
            return content;
        }
    }
}
