package dev.wordalign.uima.internal.cas;

import dev.wordalign.AlignedPair;
import dev.wordalign.api.Method;
import dev.wordalign.links.LinkChoice;
import dev.wordalign.text.AlignedDocument;
import dev.wordalign.text.PairSource;
import dev.wordalign.uima.Views;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.uima.UIMAException;
import org.apache.uima.cas.CASException;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;

/**
 * Turns aligned pairs into CASes without a pipeline. They equal those of a {@code BitextReader} followed by the
 * annotators, but the model runs only once on each pair. For one thread at a time.
 */
public final class CasAssembler implements Consumer<AlignedPair> {
    private final PairSource source;
    private final Method method;
    private final int pairsPerCas;
    private final Consumer<JCas> consumer;
    private final JCas cas;
    private final List<AlignedPair> pending = new ArrayList<>();
    private final List<LinkChoice> choices;

    /**
     * Creates an assembler.
     *
     * @param source where the pairs come from
     * @param method the method that aligns them
     * @param choices the alignments to write, of different kinds
     * @param consumer gets each CAS, which is emptied and used again when it returns
     */
    public CasAssembler(
            PairSource source, Method method, List<LinkChoice> choices, int pairsPerCas, Consumer<JCas> consumer)
            throws UIMAException {
        if (pairsPerCas < 1) {
            throw new IllegalArgumentException("pairsPerCas must be at least 1, not " + pairsPerCas);
        }
        this.source = source;
        this.method = method;
        this.pairsPerCas = pairsPerCas;
        this.consumer = consumer;
        this.choices = List.copyOf(choices);
        cas = JCasFactory.createJCas();
    }

    /** Takes the next pair. */
    @Override
    public void accept(AlignedPair pair) {
        if (pending.size() == pairsPerCas) {
            emit(false);
        }
        pending.add(pair);
    }

    /**
     * Passes on the CAS of a whole document, given all of its {@link AlignedDocument#pairs} with their words aligned.
     */
    public void accept(AlignedDocument document, List<AlignedPair> aligned) {
        cas.reset();
        try {
            DocumentCas.fill(cas, document.documents(), source.name());
        } catch (CASException e) {
            throw new IllegalStateException(e);
        }
        JCas sourceView = CasViews.get(cas, Views.SOURCE);
        JCas targetView = CasViews.get(cas, Views.TARGET);
        DocumentCas.addSentences(sourceView, document.documents().source(), true);
        DocumentCas.addSentences(targetView, document.documents().target(), true);
        DocumentCas.pair(sourceView, targetView, document);
        List<AlignedPair> matched = aligned.stream()
                .filter(pair -> DocumentCas.hasBothSides(pair.pair()))
                .toList();
        write(sourceView, CasPair.withTokens(cas), matched);
        consumer.accept(cas);
    }

    /** Passes on the last CAS. */
    public void finish() {
        if (!pending.isEmpty()) {
            emit(true);
        }
    }

    private void emit(boolean last) {
        cas.reset();
        try {
            List<CasPair> pairs = BitextCas.fill(
                    cas,
                    pending.stream().map(AlignedPair::pair).toList(),
                    true,
                    new BitextCas.Origin(source, pending.get(0).number(), last));
            write(cas.getView(Views.SOURCE), pairs, pending);
        } catch (CASException e) {
            throw new IllegalStateException(e);
        }
        pending.clear();
        consumer.accept(cas);
    }

    private void write(JCas view, List<CasPair> pairs, List<AlignedPair> aligned) {
        new Alignments(view).put(pairs, aligned, choices, method);
        WeakLinks.add(view, pairs, aligned, choices);
    }
}
