package dev.wordalign.cli;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import dev.wordalign.io.OutputDirectory;
import dev.wordalign.io.Problems;
import dev.wordalign.uima.Views;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.SerialFormat;
import org.apache.uima.util.CasIOUtils;
import org.apache.uima.util.TypeSystemUtil;
import org.xml.sax.SAXException;

/** The formats that {@code annotate} writes CASes in. */
enum CasFormat {
    XMI(".xmi"),
    BINARY(".bcas");

    private static final Pattern CAS_FILE = Pattern.compile("pairs-\\d{10}\\.(xmi|bcas)");
    private static final Pattern CONTROL_CHARACTER = Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F]");

    private final String extension;

    CasFormat(String extension) {
        this.extension = extension;
    }

    static boolean isCasFile(String name) {
        return CAS_FILE.matcher(name).matches();
    }

    /** Writes a CAS under its document id, and with the first also the type system. */
    void write(CAS cas, OutputDirectory directory, boolean first) {
        Path file = directory.file(DocumentMetaData.get(cas).getDocumentId() + extension);
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            CasIOUtils.save(cas, out, this == BINARY ? SerialFormat.COMPRESSED_FILTERED_TSI : xmiVersion(cas));
            if (first) {
                try (OutputStream types = Files.newOutputStream(directory.file("TypeSystem.xml"))) {
                    TypeSystemUtil.typeSystem2TypeSystemDescription(cas.getTypeSystem())
                            .toXML(types);
                }
            }
        } catch (IOException e) {
            throw Problems.unwritable(file, e);
        } catch (SAXException e) {
            throw new IllegalStateException(e);
        }
    }

    /** XML 1.0, which more tools read, cannot hold control characters. */
    private static SerialFormat xmiVersion(CAS cas) {
        boolean controls = Stream.of(Views.SOURCE, Views.TARGET)
                .anyMatch(view -> CONTROL_CHARACTER
                        .matcher(cas.getView(view).getDocumentText())
                        .find());
        return controls ? SerialFormat.XMI_1_1 : SerialFormat.XMI;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
