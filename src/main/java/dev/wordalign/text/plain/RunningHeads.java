package dev.wordalign.text.plain;

import java.util.regex.Pattern;

/** Recognizes page numbers and running heads by their text. */
public final class RunningHeads {
    private static final String NUMBER = "(?:\\p{Nd}{1,4}|[ivx]{1,6}|[IVX]{2,6})";

    /** Such as "7", "- 7 -", "vii", "7 / 20" or "Page 7 of 20". */
    private static final Pattern PAGE_NUMBER = Pattern.compile(
            "[-–—(\\[\\h]*+(?:(?iu:page|seite|página|pagina|sida|side|strona|стр\\.|страница|p\\.|s\\.|第)\\h*+)?"
                    + NUMBER + "(?:\\h*+(?:/|\\p{Ll}{1,3})\\h*+\\p{Nd}{1,4})?[-–—)\\]页頁\\h]*+");

    private static final Pattern ANY_NUMBER = Pattern.compile("\\p{Nd}+|\\b[ivx]{1,6}\\b|\\s+");

    private RunningHeads() {}

    /** Tells whether a line would be a page number if it stood at the top or the bottom of a page. */
    public static boolean isPageNumber(String line) {
        return PAGE_NUMBER.matcher(line).matches();
    }

    /** Returns what stays the same from page to page if a line is a running head: all but its numbers. */
    public static String constantPart(String line) {
        return ANY_NUMBER.matcher(line).replaceAll("");
    }
}
