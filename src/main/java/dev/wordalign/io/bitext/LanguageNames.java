package dev.wordalign.io.bitext;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognizes the name of a language in the header of a table. */
final class LanguageNames {
    private static final Pattern CODE =
            Pattern.compile("(?:(?:text|sentence)[ _-])?([a-z]{2})(?:[_-][a-z0-9]{2,4}){0,2}");
    private static final int LONGEST_NAME = 20;

    /** These are known by their own names too. Loading that of every language would take too long. */
    private static final Set<String> WIDESPREAD =
            Set.of("ar cs da de el es fi fr hu it ja ko nl pl pt ro ru sv tr uk zh".split(" "));

    private LanguageNames() {}

    /** Returns the language code that a name in lower case is or stands for, or null. */
    static @Nullable String code(String name) {
        Matcher code = CODE.matcher(name);
        if (code.matches() && Table.CODES.containsValue(code.group(1))) {
            return name.substring(code.start(1));
        }
        return name.length() > LONGEST_NAME ? null : Table.CODES.get(name);
    }

    /** Loaded only when a table has short cells in its first rows. */
    private static final class Table {
        static final Map<String, String> CODES = new HashMap<>();

        static {
            for (String code : Locale.getISOLanguages()) {
                Locale language = Locale.forLanguageTag(code);
                CODES.putIfAbsent(Columns.normal(language.getDisplayLanguage(Locale.ENGLISH)), code);
                if (WIDESPREAD.contains(code) || code.equals("en")) {
                    CODES.put(Columns.normal(language.getDisplayLanguage(language)), code);
                    CODES.put(language.getISO3Language(), code);
                }
            }
        }
    }
}
