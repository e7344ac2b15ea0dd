package dev.wordalign.text.plain;

import java.util.regex.Pattern;

/** The marks that end a sentence, in any script. The strings are for character classes. */
public final class Punctuation {
    /** The terminal marks of scripts that put no space after a sentence. */
    public static final String UNSPACED = "。！？｡។៕။።፧།";

    /** All terminal marks. */
    public static final String TERMINALS = ".!?…‼⁇-⁉\u037E։؟۔।॥᙮᠃．" + UNSPACED;

    /** The marks that close a quotation or a bracket, in one language or another. */
    public static final String CLOSERS = "\\p{Pe}\\p{Pf}\"'‘“«＂";

    private static final Pattern FINAL = Pattern.compile("[" + TERMINALS + ":][" + CLOSERS + "\\p{Cf}\\h]*$");

    private Punctuation() {}

    /** Tells whether a line ends in a terminal mark or a colon, closing marks aside. */
    public static boolean endsClause(String line) {
        return FINAL.matcher(line.substring(Math.max(0, line.length() - 8))).find();
    }

    /** Tells whether a character is Chinese or Japanese, where lines are wrapped between any two. */
    public static boolean isUnspaced(char c) {
        return (c >= 0x2E80 && c <= 0x9FFF) || (c >= 0xFF00 && c <= 0xFFEF);
    }
}
