package dev.wordalign.uima;

import static java.util.Objects.requireNonNullElse;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import dev.wordalign.api.Tokenization;
import dev.wordalign.corpus.Tokens;
import dev.wordalign.io.bitext.PairReader;
import dev.wordalign.io.bitext.TextPair;
import dev.wordalign.links.Direction;
import dev.wordalign.type.SentencePair;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.CASException;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;

/** Writes consecutive pairs of a bitext into an empty CAS. */
final class BitextCas {
    private BitextCas() {}

    /** Where a CAS comes from. */
    record Origin(PairReader reader, long firstNumber, boolean last) {}

    /** Returns the pairs; they have no tokens if there is no tokenization. */
    static List<CasPair> fill(JCas cas, List<TextPair> pairs, @Nullable Tokenization tokenization, Origin origin)
            throws CASException {
        // DKPro's writers look for metadata in the view they are given, and name their files by its id.
        describe(cas.getView(CAS.NAME_DEFAULT_SOFA), "", origin);
        Side source = new Side(
                cas, Direction.FORWARD, pairs.stream().map(TextPair::source).toList(), origin);
        Side target = new Side(
                cas, Direction.REVERSE, pairs.stream().map(TextPair::target).toList(), origin);
        List<CasPair> added = new ArrayList<>();
        for (TextPair text : pairs) {
            Sentence sourceSentence = source.addSentence(text.source(), text.id());
            Sentence targetSentence = target.addSentence(text.target(), text.id());
            SentencePair pair = SentencePairer.add(
                    source.view, sourceSentence, targetSentence, origin.firstNumber() + added.size());
            added.add(new CasPair(
                    pair,
                    source.addTokens(sourceSentence, text.source(), tokenization),
                    target.addTokens(targetSentence, text.target(), tokenization)));
        }
        return added;
    }

    private static void describe(JCas view, String suffix, Origin origin) {
        DocumentMetaData metadata = DocumentMetaData.create(view);
        metadata.setCollectionId(
                Completeness.COLLECTION_PREFIX + origin.reader().name());
        metadata.setDocumentId(String.format(Locale.ROOT, "pairs-%010d%s", origin.firstNumber(), suffix));
        metadata.setDocumentTitle(origin.reader().name());
        metadata.setIsLastSegment(origin.last());
    }

    /** One view, whose text has a line for each sentence. */
    private static final class Side {
        private final JCas view;
        private int offset;

        Side(JCas cas, Direction direction, List<String> sentences, Origin origin) throws CASException {
            String name = direction == Direction.FORWARD ? Views.SOURCE : Views.TARGET;
            view = cas.createView(name);
            describe(view, "-" + name, origin);
            view.setDocumentText(String.join("\n", sentences) + "\n");
            view.setDocumentLanguage(
                    requireNonNullElse(origin.reader().language(direction), CAS.DEFAULT_LANGUAGE_NAME));
        }

        Sentence addSentence(String text, @Nullable String id) {
            Sentence sentence = new Sentence(view, offset, offset + text.length());
            sentence.setId(id);
            sentence.addToIndexes();
            offset = sentence.getEnd() + 1;
            return sentence;
        }

        List<Token> addTokens(Sentence sentence, String text, @Nullable Tokenization tokenization) {
            List<Token> added = new ArrayList<>();
            Tokens tokens = tokenization == null ? Tokens.of(List.of()) : Tokens.of(text, tokenization);
            for (int i = 0; i < tokens.size(); i++) {
                Token token =
                        new Token(view, sentence.getBegin() + tokens.begin(i), sentence.getBegin() + tokens.end(i));
                token.addToIndexes();
                added.add(token);
            }
            return added;
        }
    }
}
