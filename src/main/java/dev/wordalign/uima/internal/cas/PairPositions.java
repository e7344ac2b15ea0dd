package dev.wordalign.uima.internal.cas;

import static java.util.Objects.requireNonNullElse;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import dev.wordalign.text.Bead;
import dev.wordalign.type.SentencePair;
import dev.wordalign.uima.Views;
import java.util.Arrays;
import java.util.Objects;
import org.apache.uima.jcas.JCas;

/** Where the pairs of a CAS stand in their document, or in their bitext, which counts as one document. */
public final class PairPositions {
    private final boolean fromBitext;
    private final String document;
    private final int[] sourceBegins;
    private final int[] targetBegins;

    /** Indexes the sentences that a CAS has now. */
    public PairPositions(JCas cas) {
        fromBitext = BitextCas.isFromBitext(cas);
        document = Origins.metadata(cas)
                .limit(fromBitext ? 1 : 0)
                .map(DocumentMetaData::getDocumentTitle)
                .filter(Objects::nonNull)
                .findFirst()
                .or(() -> Origins.name(cas))
                .orElse("document");
        sourceBegins = begins(CasViews.get(cas, Views.SOURCE));
        targetBegins = begins(CasViews.get(cas, Views.TARGET));
    }

    private static int[] begins(JCas view) {
        return view.select(Sentence.class)
                .mapToInt(Sentence::getBegin)
                .distinct()
                .toArray();
    }

    /** Returns the name of the document or the bitext. */
    public String document() {
        return document;
    }

    /** Returns a pair's own id, or else one made of its number. */
    public String id(SentencePair pair) {
        return requireNonNullElse(pair.getId(), (fromBitext ? "" : document + "#") + pair.getNumber());
    }

    /** Returns the positions of a pair's sentences, and its probability. */
    public Bead bead(SentencePair pair) {
        int number = (int) pair.getNumber();
        return fromBitext
                ? new Bead(number, number + 1, number, number + 1, pair.getProbability())
                : new Bead(
                        rank(sourceBegins, pair.getSource().getBegin()),
                        rank(sourceBegins, pair.getSource().getEnd()),
                        rank(targetBegins, pair.getTarget().getBegin()),
                        rank(targetBegins, pair.getTarget().getEnd()),
                        pair.getProbability());
    }

    /** Returns how many sentences begin before an offset. */
    private static int rank(int[] begins, int offset) {
        int found = Arrays.binarySearch(begins, offset);
        return found >= 0 ? found : -found - 1;
    }
}
