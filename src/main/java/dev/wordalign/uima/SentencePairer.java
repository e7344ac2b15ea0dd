package dev.wordalign.uima;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import dev.wordalign.api.InputException;
import dev.wordalign.type.SentencePair;
import java.util.List;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.SofaCapability;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;

/** Pairs the two views' sentences one to one, for a CAS that another reader built. Leaves existing pairs alone. */
@ResourceMetaData(name = "Sentence pairer", description = "Pairs the sentences of the two views one to one.")
@SofaCapability(inputSofas = {Views.SOURCE, Views.TARGET})
@TypeCapability(inputs = TypeNames.SENTENCE, outputs = TypeNames.PAIR)
public class SentencePairer extends JCasAnnotator_ImplBase {
    @Override
    public void process(JCas cas) throws AnalysisEngineProcessException {
        Failures.processing(cas, () -> pair(Views.get(cas, Views.SOURCE), Views.get(cas, Views.TARGET)));
    }

    private static void pair(JCas source, JCas target) {
        if (!CasPair.between(source, target).isEmpty() || DocumentCas.isAligned(source, target)) {
            return;
        }
        List<Sentence> sources = sentences(source);
        List<Sentence> targets = sentences(target);
        if (sources.size() != targets.size()) {
            throw new InputException(
                    "cannot pair sentences one to one: view '" + source.getViewName() + "' has " + sources.size()
                            + " and view '" + target.getViewName() + "' has " + targets.size()
                            + "; add a SentenceAligner before this component, or add SentencePair annotations yourself");
        }
        for (int k = 0; k < sources.size(); k++) {
            add(source, sources.get(k), targets.get(k), k);
        }
    }

    private static List<Sentence> sentences(JCas view) {
        List<Sentence> sentences = view.select(Sentence.class).asList();
        if (sentences.isEmpty() && CasPair.hasWords(view)) {
            throw new InputException(
                    "view '" + view.getViewName() + "' has no Sentence annotations; add a segmenter on it");
        }
        return sentences;
    }

    static SentencePair add(JCas view, Sentence source, Sentence target, long number) {
        SentencePair pair = new SentencePair(view, source.getBegin(), source.getEnd());
        pair.setSource(source);
        pair.setTarget(target);
        pair.setNumber(number);
        pair.setId(source.getId());
        pair.setProbability(1);
        pair.addToIndexes();
        return pair;
    }
}
