package dev.wordalign.uima.internal.cas;

import dev.wordalign.type.SentencePair;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.apache.uima.jcas.JCas;

/**
 * Runs a step for each CAS in the order in which the collection was read, since a threaded host delivers CASes in any
 * order. A CAS whose place is unknown has its turn when it arrives.
 */
public final class ReadingOrder {
    /** The steps that came before their turn. Turns count the pairs of a bitext, and otherwise CASes. */
    private final TreeMap<Long, List<Runnable>> early = new TreeMap<>();

    private long turns;

    /** Runs a CAS's step now or later, so the step must not use the CAS. */
    public void add(JCas cas, List<SentencePair> pairs, Runnable step) {
        boolean numbered = !pairs.isEmpty() && BitextCas.isFromBitext(cas);
        long turn = numbered ? pairs.get(0).getNumber() : Ticket.positionOf(cas).orElse(turns);
        int size = numbered ? pairs.size() : 1;
        early.computeIfAbsent(turn, key -> new ArrayList<>()).add(() -> {
            turns += size;
            step.run();
        });
        while (!early.isEmpty() && early.firstKey() <= turns) {
            runFirst();
        }
    }

    /** Runs the steps that wait for CASes which never came. */
    public void finish() {
        while (!early.isEmpty()) {
            runFirst();
        }
    }

    private void runFirst() {
        early.pollFirstEntry().getValue().forEach(Runnable::run);
    }
}
