package dev.wordalign.links;

import java.util.Locale;

/**
 * Compares predicted links A with sure links S and possible links P, summed over pairs (Och and Ney 2003). All
 * measures lie between 0 and 1. Where nothing is predicted, precision is 1; where nothing is sure, recall is 1.
 *
 * @param pairs the number of pairs compared
 * @param predicted |A|
 * @param sure |S|
 * @param sureFound |A ∩ S|
 * @param possibleFound |A ∩ P|
 */
public record Evaluation(long pairs, long predicted, long sure, long sureFound, long possibleFound) {
    /** The evaluation of no pairs. */
    public static final Evaluation EMPTY = new Evaluation(0, 0, 0, 0, 0);

    /** Returns this evaluation with one more pair. */
    public Evaluation plus(Links links, GoldLinks gold) {
        return new Evaluation(
                pairs + 1,
                predicted + links.size(),
                sure + gold.sure().size(),
                sureFound + shared(links, gold.sure()),
                possibleFound + shared(links, gold.possible()));
    }

    private static int shared(Links some, Links others) {
        int shared = 0;
        for (Link link : some) {
            shared += others.contains(link.source(), link.target()) ? 1 : 0;
        }
        return shared;
    }

    /** Returns |A ∩ P| / |A|. */
    public double precision() {
        return share(possibleFound, predicted);
    }

    /** Returns |A ∩ S| / |S|. */
    public double recall() {
        return share(sureFound, sure);
    }

    /** Returns the harmonic mean of precision and recall. */
    public double f1() {
        double sum = precision() + recall();
        return sum == 0 ? 0 : 2 * precision() * recall() / sum;
    }

    /** Returns the alignment error rate, 1 − (|A ∩ S| + |A ∩ P|) / (|A| + |S|). */
    public double aer() {
        return 1 - share(sureFound + possibleFound, predicted + sure);
    }

    private static double share(long part, long whole) {
        return whole == 0 ? 1 : (double) part / whole;
    }

    /** Returns the four measures in percent, a line each. */
    public String report() {
        return String.format(
                Locale.ROOT,
                "precision\t%.2f%%\nrecall\t%.2f%%\nF1\t%.2f%%\nAER\t%.2f%%\n",
                100 * precision(),
                100 * recall(),
                100 * f1(),
                100 * aer());
    }
}
