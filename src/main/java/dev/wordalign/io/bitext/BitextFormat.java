package dev.wordalign.io.bitext;

import static java.util.Objects.requireNonNullElseGet;

import dev.wordalign.api.ReadOptions;
import dev.wordalign.api.Tokenization;
import dev.wordalign.io.Compression;
import dev.wordalign.io.Names;
import dev.wordalign.io.Text;
import dev.wordalign.text.WarningSink;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The formats of a bitext in one file. */
public enum BitextFormat {
    /** Lines of {@code source ||| target}. */
    BARS(Tokenization.SPACES, (text, options, warnings) -> new BarsParser(text)),
    /** Tab-separated columns. */
    TSV(
            Tokenization.SPACES,
            (text, options, warnings) -> new TableParser(new TabRows(text), text.name(), options, warnings)),
    /** Comma- or semicolon-separated columns. */
    CSV(
            Tokenization.WORDS,
            (text, options, warnings) -> new TableParser(new CsvRows(text, warnings), text.name(), options, warnings)),
    /** Translation Memory eXchange 1.4. */
    TMX(Tokenization.WORDS, XmlFormats::open),
    /** XLIFF 1.2 and 2.x. */
    XLIFF(Tokenization.WORDS, XmlFormats::open);

    private static final Pattern XML_START =
            Pattern.compile("\\s*<(\\?xml|!DOCTYPE|!--|tmx[\\s>]|(\\w+:)?xliff[\\s>])");
    private static final Pattern XML_ROOT = Pattern.compile("<(?:DOCTYPE\\s+|\\w+:)?(tmx|xliff)\\b");
    private static final Pattern EXTENSION = Pattern.compile("\\.(\\w+)$");

    private final Tokenization tokenization;

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas above hold no state.
    private final Opener opener;

    private interface Opener {
        PairParser open(Text text, ReadOptions options, WarningSink warnings);
    }

    BitextFormat(Tokenization tokenization, Opener opener) {
        this.tokenization = tokenization;
        this.opener = opener;
    }

    /** Tells whether text in this format is raw, unless the user says otherwise. */
    boolean isRaw() {
        return tokenization != Tokenization.SPACES;
    }

    /** Returns the format that the options name, or null. */
    public static @Nullable BitextFormat named(ReadOptions options) {
        String name = options.format();
        return name == null ? null : Names.parse(BitextFormat.class, "input-format", name);
    }

    /** Returns the format that the options name, or else the one that the text shows. */
    static BitextFormat of(Text text, ReadOptions options) {
        BitextFormat format = requireNonNullElseGet(named(options), () -> detect(text));
        if (format != TSV && format != CSV) {
            Columns.refuse(text.name(), options);
        }
        return format;
    }

    PairParser open(Text text, ReadOptions options, WarningSink warnings) {
        return opener.open(text, options, warnings);
    }

    /** Goes by what most of the first lines look like, and by the file's name where that leaves a doubt. */
    static BitextFormat detect(Text text) {
        List<String> lines =
                text.head().stream().filter(line -> !line.isBlank()).limit(200).toList();
        long bars = lines.stream()
                .filter(line -> line.contains(BarsParser.SEPARATOR))
                .count();
        long tabs = lines.stream().filter(line -> line.contains("\t")).count();
        if (2 * bars > lines.size() && bars >= tabs) {
            return BARS;
        }
        String start = String.join("\n", lines);
        Matcher named = EXTENSION.matcher(Compression.plainName(text.name()));
        String extension = named.find() ? named.group(1).toLowerCase(Locale.ROOT) : "";
        if (XML_START.matcher(start).lookingAt()
                || List.of("tmx", "xlf", "xliff").contains(extension)) {
            Matcher root = XML_ROOT.matcher(start);
            return (root.find() ? root.group(1) : extension).startsWith("xl") ? XLIFF : TMX;
        }
        if (extension.equals("csv")) {
            return CSV;
        }
        if (tabs > bars) {
            return TSV;
        }
        // Commas alone prove nothing: one side of a bitext, given by mistake, has them too.
        return bars == 0 && CsvDelimiter.isUnmistakable(lines) ? CSV : extension.equals("tsv") ? TSV : BARS;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
