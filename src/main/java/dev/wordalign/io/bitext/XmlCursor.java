package dev.wordalign.io.bitext;

import static java.util.Objects.requireNonNull;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.exc.WstxLazyException;
import com.ctc.wstx.stax.WstxInputFactory;
import dev.wordalign.api.InputException;
import dev.wordalign.io.Problems;
import dev.wordalign.io.Text;
import java.io.StringReader;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Walks down an XML document as it streams in. Nothing outside the document is ever loaded. */
final class XmlCursor {
    /** The deepest that elements may nest. */
    static final int MAX_DEPTH = 200;

    /** Inline elements of TMX and XLIFF whose content is markup of the original file, not text. */
    private static final Set<String> CODES = Set.of("bpt", "ept", "it", "ph", "ut", "x", "bx", "ex", "sc", "ec");

    private final Text text;
    private final XMLStreamReader xml;
    private int depth;
    private int held;

    /** Moves to the root element, which must have this name. */
    XmlCursor(Text text, String root) {
        this.text = text;
        XMLInputFactory factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setXMLResolver((publicId, systemId, base, namespace) -> new StringReader(""));
        factory.setProperty(WstxInputProperties.P_MAX_ENTITY_COUNT, Long.valueOf(Text.MAX_LINE));
        factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTE_SIZE, Text.MAX_LINE);
        factory.setProperty(WstxInputProperties.P_MAX_TEXT_LENGTH, 2 * Text.MAX_LINE);
        factory.setProperty(WstxInputProperties.P_MIN_TEXT_SEGMENT, 1 << 12);
        try {
            xml = factory.createXMLStreamReader(text.characters());
        } catch (XMLStreamException e) {
            throw malformed(e, 1);
        }
        if (!nextChild(0) || !name().equals(root)) {
            throw error("expected <" + root + "> as the root element; only TMX and XLIFF are read as XML");
        }
    }

    int depth() {
        return depth;
    }

    long line() {
        return text.line() + xml.getLocation().getLineNumber();
    }

    String name() {
        return xml.getLocalName();
    }

    /** Returns an attribute of the current element by its local name, or null. */
    @Nullable
    String attribute(String name) {
        return xml.getAttributeValue(null, name);
    }

    InputException error(String cause) {
        return Problems.at(text.name(), line(), cause);
    }

    /** Moves to the next element at any depth; false at the end of the document. */
    boolean nextElement() {
        held = 0;
        int event = advance();
        while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_DOCUMENT) {
            event = advance();
        }
        return event == XMLStreamConstants.START_ELEMENT;
    }

    /** Moves to the next child of the element at this depth; false once that element has ended. */
    boolean nextChild(int parent) {
        while (depth >= parent) {
            int event = advance();
            if (event == XMLStreamConstants.END_DOCUMENT) {
                return false;
            }
            if (event == XMLStreamConstants.START_ELEMENT && depth == parent + 1) {
                return true;
            }
        }
        return false;
    }

    /** Reads the current element's text, without inline codes. */
    String text() {
        return text(new HashMap<>());
    }

    /** Does the same, and also notes the text of each XLIFF 1.2 segment in it by the segment's id. */
    String text(Map<String, String> segments) {
        StringBuilder content = new StringBuilder();
        int own = depth;
        while (depth >= own) {
            int event = advance();
            if (event == XMLStreamConstants.START_ELEMENT) {
                content.append(inline(segments));
            } else if (xml.isCharacters() || event == XMLStreamConstants.CDATA || event == XMLStreamConstants.SPACE) {
                content.append(characters());
            }
        }
        return content.toString();
    }

    private String inline(Map<String, String> segments) {
        if (CODES.contains(name())) {
            boolean lineBreak = Stream.of("ctype", "type", "subType")
                    .map(this::attribute)
                    .anyMatch(type -> "lb".equals(type) || "xlf:lb".equals(type));
            int own = depth;
            while (depth >= own) {
                advance();
            }
            return lineBreak ? " " : "";
        }
        String code = name().equals("cp") ? attribute("hex") : null;
        String segment = "seg".equals(attribute("mtype")) ? attribute("mid") : null;
        String content = text(segments);
        if (segment != null) {
            segments.merge(segment, content, String::concat);
        }
        // A <cp> stands for a character that XML cannot hold, which no word has in it either.
        return code == null ? content : " ";
    }

    private String characters() {
        try {
            String characters = xml.getText();
            held += characters.length();
            if (held > Text.MAX_LINE) {
                throw error(Text.tooLong("the unit"));
            }
            return characters;
        } catch (WstxLazyException e) {
            throw malformed(requireNonNull(e.getCause()), line());
        }
    }

    private int advance() {
        try {
            int event = xml.hasNext() ? xml.next() : XMLStreamConstants.END_DOCUMENT;
            depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
            if (depth > MAX_DEPTH) {
                throw error("elements are nested deeper than the limit of " + MAX_DEPTH);
            }
            return event;
        } catch (XMLStreamException e) {
            throw malformed(e, line());
        }
    }

    private InputException malformed(Throwable e, long near) {
        long line = e instanceof XMLStreamException placed && placed.getLocation() != null
                ? text.line() + placed.getLocation().getLineNumber()
                : near;
        return Problems.at(
                text.name(),
                line,
                "malformed XML: "
                        + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
    }
}
