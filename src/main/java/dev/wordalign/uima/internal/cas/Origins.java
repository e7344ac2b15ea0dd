package dev.wordalign.uima.internal.cas;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.MetaDataStringField;
import dev.wordalign.io.Input;
import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.uima.jcas.JCas;

/** Reads from a CAS's metadata which document and which files it comes from. */
public final class Origins {
    /**
     * The key of a {@link MetaDataStringField} that holds the URI of a file which was read into the CAS besides its
     * text.
     */
    private static final String ALSO_READ = "wordalign.alsoRead";

    private Origins() {}

    /** Returns how a message about a CAS begins: with its document, if that has a name. */
    public static String prefix(JCas cas) {
        return name(cas).map(name -> "document '" + name + "': ").orElse("");
    }

    /** Returns the name of a CAS's document, if it has one. */
    public static Optional<String> name(JCas cas) {
        return metadata(cas)
                .flatMap(data -> Stream.of(data.getDocumentId(), data.getDocumentUri(), data.getDocumentTitle()))
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** Returns the name of a CAS's file in the folder that was read, or else whatever name it has. */
    public static Optional<String> relativeName(JCas cas) {
        return metadata(cas)
                .filter(data -> data.getDocumentUri() != null && data.getDocumentBaseUri() != null)
                .map(data -> files(Stream.of(data.getDocumentBaseUri(), data.getDocumentUri())))
                .filter(paths -> paths.size() == 2 && paths.get(1).startsWith(paths.get(0)))
                .map(paths -> paths.get(0).relativize(paths.get(1)).toString().replace(File.separatorChar, '/'))
                .findFirst()
                .or(() -> name(cas));
    }

    /** Records another file that a CAS was made from, so that no writer will overwrite it. */
    public static void noteAlsoRead(JCas view, URI file) {
        MetaDataStringField field = new MetaDataStringField(view);
        field.setKey(ALSO_READ);
        field.setValue(file.toString());
        field.addToIndexes();
    }

    /** Returns the local files and directories that were read for a CAS. */
    public static List<Path> files(JCas cas) {
        Stream<String> documents =
                metadata(cas).flatMap(data -> Stream.of(data.getDocumentUri(), data.getDocumentBaseUri()));
        Stream<String> others = cas.select(MetaDataStringField.class).allViews().asList().stream()
                .filter(field -> ALSO_READ.equals(field.getKey()))
                .map(MetaDataStringField::getValue);
        return files(Stream.concat(documents, others));
    }

    /** Returns the local files among URIs. */
    public static List<Path> files(Stream<String> uris) {
        return uris.filter(uri -> uri != null && uri.matches("file:(///|/(?!/))[^#?]*"))
                .distinct()
                .map(Input::path)
                .toList();
    }

    /** Returns the collection that a CAS's document belongs to, if that has a name. */
    static Optional<String> collection(JCas cas) {
        return metadata(cas)
                .limit(1)
                .flatMap(data -> Stream.of(data.getCollectionId(), data.getDocumentBaseUri()))
                .filter(Objects::nonNull)
                .findFirst();
    }

    /**
     * Returns the metadata of the views in the order of their creation, so a translation's comes after its source's.
     */
    static Stream<DocumentMetaData> metadata(JCas cas) {
        List<DocumentMetaData> found = new ArrayList<>();
        cas.getCas()
                .getViewIterator()
                .forEachRemaining(
                        view -> found.addAll(view.select(DocumentMetaData.class).asList()));
        return found.stream()
                .sorted(Comparator.comparingInt(data -> data.getSofa().getSofaNum()));
    }
}
