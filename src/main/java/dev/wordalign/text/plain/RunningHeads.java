package dev.wordalign.text.plain;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;

/** Recognizes page numbers and running heads by their text. */
public final class RunningHeads {
    private static final String NUMBER = "(?:\\p{Nd}{1,4}|[ivx]{1,6}|[IVX]{2,6})";

    /** Such as "7", "- 7 -", "vii", "7 / 20" or "Page 7 of 20". */
    private static final Pattern PAGE_NUMBER = Pattern.compile(
            "[-–—(\\[\\h]*+(?:(?iu:page|seite|página|pagina|sida|side|strona|стр\\.|страница|p\\.|s\\.|第)\\h*+)?"
                    + NUMBER + "(?:\\h*+(?:/|\\p{Ll}{1,3})\\h*+\\p{Nd}{1,4})?[-–—)\\]页頁\\h]*+");

    private static final Pattern DIGITS = Pattern.compile("\\p{Nd}{1,4}");
    private static final Pattern ROMAN_OR_SPACE = Pattern.compile("\\b[ivx]{1,6}\\b|\\s+");

    /** Such as "Article 3", which may well stand at the top of page 3. */
    private static final Pattern NUMBERED_HEADING = Pattern.compile("[\\p{L}§]+\\.?\\h\\d+");

    private RunningHeads() {}

    /** Tells whether a line would be a page number if it stood at the top or the bottom of a page. */
    public static boolean isPageNumber(String line) {
        return PAGE_NUMBER.matcher(line).matches();
    }

    /**
     * Returns the forms in which a line would recur on other pages if it were a running head: as it is, and with any
     * one number counted from the page's. A sentence or a heading with a number is not taken to vary in that way.
     */
    public static Set<String> forms(String line, int page) {
        String bare = ROMAN_OR_SPACE.matcher(line).replaceAll("");
        Set<String> forms = new HashSet<>(Set.of(bare));
        if (!Punctuation.endsClause(line) && !NUMBERED_HEADING.matcher(line).matches()) {
            DIGITS.matcher(bare)
                    .results()
                    .forEach(number -> forms.add(bare.substring(0, number.start()) + "<"
                            + (Integer.parseInt(number.group()) - page) + ">" + bare.substring(number.end())));
        }
        return forms;
    }
}
