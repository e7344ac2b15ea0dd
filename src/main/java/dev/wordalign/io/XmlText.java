package dev.wordalign.io;

/** Writes text into XML so that it stays text. */
public final class XmlText {
    private XmlText() {}

    /** Returns text as the content of an element. A character that XML cannot hold becomes a space. */
    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\r", "&#13;")
                .replaceAll("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]", " ");
    }

    /** Returns an attribute, with a space before it. */
    public static String attribute(String name, String value) {
        return " " + name + "=\""
                + escape(value).replace("\"", "&quot;").replace("\n", "&#10;").replace("\t", "&#9;") + "\"";
    }
}
