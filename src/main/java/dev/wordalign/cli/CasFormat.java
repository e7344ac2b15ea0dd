package dev.wordalign.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordalign.io.Compression;
import dev.wordalign.io.OutputDirectory;
import dev.wordalign.io.Problems;
import dev.wordalign.uima.Views;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.uima.UIMAException;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.SerialFormat;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.util.CasIOUtils;
import org.apache.uima.util.TypeSystemUtil;
import org.xml.sax.SAXException;

/** The formats that {@code annotate} writes CASes in. */
enum CasFormat implements AnnotationFormat {
    XMI(".xmi"),
    BINARY(".bcas");

    private static final Pattern CAS_FILE = Pattern.compile("pairs-\\d{10}\\.(xmi|bcas)(\\.gz)?");
    private static final Pattern CONTROL_CHARACTER = Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F]");
    private static final Pattern SPECIAL_IN_XML_11 = Pattern.compile("[\\x7F-\\x9F\\u2028]");

    private final String extension;

    CasFormat(String extension) {
        this.extension = extension;
    }

    static boolean isCasFile(String name) {
        return CAS_FILE.matcher(name).matches();
    }

    /** Writes a CAS under a name, compressed if the ending says so. */
    void write(CAS cas, OutputDirectory directory, String name, String ending) {
        Path file = directory.file(name + extension + ending);
        try (OutputStream out =
                new BufferedOutputStream(Compression.packFor(file.toString(), Files.newOutputStream(file)))) {
            if (this == XMI && needsXml11(cas)) {
                writeXml11(cas, out);
            } else {
                CasIOUtils.save(cas, out, this == XMI ? SerialFormat.XMI : SerialFormat.COMPRESSED_FILTERED_TSI);
            }
        } catch (IOException e) {
            throw Problems.unwritable(file, e);
        }
    }

    static void writeTypes(OutputDirectory directory) {
        Path file = directory.file("TypeSystem.xml");
        try (OutputStream out = Files.newOutputStream(file)) {
            TypeSystemUtil.typeSystem2TypeSystemDescription(
                            JCasFactory.createJCas().getTypeSystem())
                    .toXML(out);
        } catch (IOException e) {
            throw Problems.unwritable(file, e);
        } catch (SAXException | UIMAException e) {
            throw new IllegalStateException(e);
        }
    }

    /** XML 1.0, which more tools read, cannot hold control characters. */
    private static boolean needsXml11(CAS cas) {
        return Stream.of(Views.SOURCE, Views.TARGET)
                .anyMatch(view -> CONTROL_CHARACTER
                        .matcher(cas.getView(view).getDocumentText())
                        .find());
    }

    /** Escapes what UIMA writes as it is, and what a reader of XML 1.1 would then refuse or take for a line end. */
    private static void writeXml11(CAS cas, OutputStream out) throws IOException {
        ByteArrayOutputStream xmi = new ByteArrayOutputStream();
        CasIOUtils.save(cas, xmi, SerialFormat.XMI_1_1);
        out.write(SPECIAL_IN_XML_11
                .matcher(xmi.toString(UTF_8))
                .replaceAll(found -> "&#" + (int) found.group().charAt(0) + ";")
                .getBytes(UTF_8));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
