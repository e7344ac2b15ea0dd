package dev.wordalign.uima;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import dev.wordalign.api.InputException;
import java.util.List;
import org.apache.uima.jcas.JCas;

/**
 * Notices when CASes of a {@link BitextReader} have gone missing. The CPE ends a collection normally after a reader or
 * an annotator has failed, and a consumer must not pass off the part it saw as the whole.
 */
final class Completeness {
    /** How the collection id of a {@link BitextReader}'s CASes begins. */
    static final String COLLECTION_PREFIX = "bitext:";

    private long begun;
    private long ended;
    private long seen;
    private long total = -1;

    /** Notes that work on a CAS begins; it has failed unless {@link #note} follows. */
    void begin() {
        begun++;
    }

    /** Notes the pairs of a CAS, and tells whether their numbers are places in a {@link BitextReader}'s corpus. */
    boolean note(JCas cas, List<CasPair> pairs) {
        ended++;
        DocumentMetaData metadata = Views.get(cas, Views.SOURCE)
                .select(DocumentMetaData.class)
                .findFirst()
                .orElse(null);
        if (pairs.isEmpty()
                || metadata == null
                || !String.valueOf(metadata.getCollectionId()).startsWith(COLLECTION_PREFIX)) {
            return false;
        }
        seen += pairs.size();
        if (metadata.getIsLastSegment()) {
            total = Math.max(0, total) + pairs.get(pairs.size() - 1).pair().getNumber() + 1;
        }
        return true;
    }

    void require(boolean allPairs) {
        if (ended == 0 || ended < begun) {
            throw new InputException(
                    (begun == 0 ? "no CAS arrived" : "a CAS could not be processed") + "; see the earlier error");
        }
        if (allPairs && seen > 0 && seen != total) {
            throw new InputException(
                    "only " + seen + " pairs of the bitext arrived, so an earlier component has failed;"
                            + " if you leave pairs out on purpose, set requireAllPairs to false");
        }
    }
}
