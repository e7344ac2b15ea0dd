package dev.wordalign.uima.internal.cas;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import dev.wordalign.text.Pair;
import dev.wordalign.text.PairSource;
import dev.wordalign.text.Segment;
import dev.wordalign.uima.Views;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.CASException;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;

/** Writes consecutive pairs of a bitext into an empty CAS. */
public final class BitextCas {
    /** How the collection id of a bitext's CASes begins. */
    private static final String COLLECTION_PREFIX = "bitext:";

    private BitextCas() {}

    /** Where a CAS comes from: the bitext, the position of its first pair there, and whether it is the last. */
    public record Origin(PairSource bitext, long firstNumber, boolean last) {}

    /** Returns the pairs as they stand in the CAS. */
    public static List<CasPair> fill(JCas cas, List<Pair> pairs, boolean writeToken, Origin origin)
            throws CASException {
        // DKPro's writers look for metadata in the view they are given, and name their files by its id.
        describe(cas.getView(CAS.NAME_DEFAULT_SOFA), "", origin);
        cas.getView(CAS.NAME_DEFAULT_SOFA)
                .setDocumentText(""); // UIMA's annotation viewer fails on a view without text.
        ViewWriter source = new ViewWriter(
                cas, Views.SOURCE, pairs.stream().map(Pair::source).toList(), origin);
        ViewWriter target = new ViewWriter(
                cas, Views.TARGET, pairs.stream().map(Pair::target).toList(), origin);
        List<CasPair> added = new ArrayList<>();
        for (Pair pair : pairs) {
            Sentence sourceSentence = source.addSentence(pair.source(), pair.id());
            Sentence targetSentence = target.addSentence(pair.target(), pair.id());
            added.add(new CasPair(
                    CasPair.add(source.view, sourceSentence, targetSentence, origin.firstNumber() + added.size()),
                    writeToken ? addTokens(sourceSentence, pair.source()) : List.of(),
                    writeToken ? addTokens(targetSentence, pair.target()) : List.of()));
        }
        return added;
    }

    /** Tells whether a CAS was filled from a bitext, so that its pairs' numbers are their positions there. */
    static boolean isFromBitext(JCas cas) {
        return CasViews.get(cas, Views.SOURCE)
                .select(DocumentMetaData.class)
                .anyMatch(metadata -> String.valueOf(metadata.getCollectionId()).startsWith(COLLECTION_PREFIX));
    }

    private static void describe(JCas view, String suffix, Origin origin) {
        DocumentMetaData metadata = DocumentMetaData.create(view);
        metadata.setCollectionId(COLLECTION_PREFIX + origin.bitext().name());
        metadata.setDocumentId(String.format(Locale.ROOT, "pairs-%010d%s", origin.firstNumber(), suffix));
        metadata.setDocumentTitle(origin.bitext().name());
        metadata.setIsLastSegment(origin.last());
        List<URI> files = origin.bitext().origins();
        if (!files.isEmpty()) {
            // The base URI treats the bitext as a folder of CASes. A writer that names its files by relative URI then
            // gives each CAS a file of its own.
            metadata.setDocumentBaseUri(files.get(suffix.endsWith(Views.TARGET) ? files.size() - 1 : 0) + "/");
            metadata.setDocumentUri(metadata.getDocumentBaseUri() + metadata.getDocumentId());
        }
    }

    /** Writes the source or the target view, whose text has a line for each sentence. */
    private static final class ViewWriter {
        private final JCas view;
        private int offset;

        ViewWriter(JCas cas, String name, List<Segment> sentences, Origin origin) throws CASException {
            view = cas.createView(name);
            describe(view, "-" + name, origin);
            view.setDocumentText(sentences.stream().map(Segment::text).collect(Collectors.joining("\n", "", "\n")));
            // A file may not name a language until its first translated unit.
            view.setDocumentLanguage(sentences.stream()
                    .flatMap(sentence -> Stream.ofNullable(sentence.language()))
                    .reduce(CAS.DEFAULT_LANGUAGE_NAME, (earlier, later) -> later));
        }

        Sentence addSentence(Segment segment, @Nullable String id) {
            Sentence sentence =
                    new Sentence(view, offset, offset + segment.text().length());
            sentence.setId(id);
            sentence.addToIndexes();
            offset = sentence.getEnd() + 1;
            return sentence;
        }
    }

    /** Adds a segment's tokens to the view of a sentence that covers the segment's text. */
    public static List<Token> addTokens(Sentence sentence, Segment segment) {
        List<Token> added = new ArrayList<>();
        for (int i = 0; i < segment.size(); i++) {
            Token token = new Token(
                    sentence.getJCas(), sentence.getBegin() + segment.begin(i), sentence.getBegin() + segment.end(i));
            if (segment.hasOwnWords()) {
                token.setText(segment.word(i));
            }
            token.addToIndexes();
            added.add(token);
        }
        return added;
    }
}
