package dev.wordalign.model.classic;

import dev.wordalign.model.hmm.LogProduct;
import java.util.Arrays;

/**
 * Searches Model 3's alignments of one pair, in one thread. A <i>move</i> changes one word's link, and a <i>swap</i>
 * exchanges the links of two words; the factor by which either changes P(f,a|e) takes constant time. NULL is position l.
 *
 * <p>The model gives no probability to a fertility over the cap, or to more NULL words than other words. Here each
 * word too many costs a factor far worse than any other, so the climb repairs such a start by itself. A pair that no
 * alignment fits, such as one word against thirty, ends with as few words too many as it can.
 */
final class HillClimb {
    private static final double IMPOSSIBLE = 1e-100;
    /** A neighbour must be better by this factor, so that rounding cannot lead in a circle. */
    private static final double BETTER = 1 + 1e-9;

    private int l;
    private int m;
    private double p1;
    /** R · t for each link, in rows of l + 1. */
    private double[] weights = new double[0];

    private double[] fertilityTable = new double[0];
    private int[] links = new int[0];
    private int[] fertilities = new int[0];
    /** For each position, the factor for gaining a word and for losing one. */
    private double[] gains = new double[0];

    private double[] losses = new double[0];
    /** For each position, the share of the neighbourhood in which it has a word more, and a word fewer. */
    private double[] more = new double[0];

    private double[] fewer = new double[0];
    private double[] shares = new double[0];

    void resize(int givenLength, int generatedLength, double nullProbability) {
        l = givenLength;
        m = generatedLength;
        p1 = Math.max(Distributions.TINY, Math.min(1 - Distributions.TINY, nullProbability));
        if (weights.length < m * (l + 1)) {
            weights = new double[m * (l + 1)];
            shares = new double[weights.length];
        }
        fertilityTable = new double[l * Model3.FERTILITIES];
        fertilities = new int[l + 1];
        gains = new double[l + 1];
        losses = new double[l + 1];
        more = new double[l + 1];
        fewer = new double[l + 1];
    }

    /** Sets the positive weight of linking word j to position i. */
    void setLinkWeight(int j, int i, double weight) {
        weights[j * (l + 1) + i] = weight;
    }

    /** Sets F(·|e_i) from a run of a table. */
    void setFertilities(int i, float[] table, int begin) {
        for (int count = 0; count < Model3.FERTILITIES; count++) {
            fertilityTable[i * Model3.FERTILITIES + count] = Math.max(Distributions.TINY, table[begin + count]);
        }
    }

    /** Makes this the current alignment. */
    void start(int[] alignment) {
        links = alignment;
        Arrays.fill(fertilities, 0);
        for (int i : links) {
            fertilities[i]++;
        }
        for (int i = 0; i <= l; i++) {
            changeFertility(i, 0);
        }
    }

    /** Takes the best move or swap from this alignment on, until none is an improvement. */
    void climbFrom(int[] alignment) {
        start(alignment);
        boolean improved = true;
        while (improved) {
            // A step for each word in turn, not only for the best word: as good a summit, in far fewer scans.
            improved = false;
            for (int j = 0; j < m; j++) {
                improved |= improve(j);
            }
        }
    }

    private boolean improve(int j) {
        double best = BETTER;
        int position = links[j];
        int partner = j;
        for (int i = 0; i <= l; i++) {
            double factor = move(j, i);
            if (factor > best) {
                best = factor;
                position = i;
            }
        }
        for (int other = 0; other < m; other++) {
            double factor = swap(j, other);
            if (factor > best) {
                best = factor;
                partner = other;
                position = links[other];
            }
        }
        int old = links[j];
        links[partner] = old;
        links[j] = position;
        if (partner == j && position != old) {
            changeFertility(old, -1);
            changeFertility(position, 1);
        }
        return position != old;
    }

    /** Returns the factor for linking word j to position i instead. */
    double move(int j, int i) {
        return i == links[j] ? 1 : weight(j, i) / weight(j, links[j]) * (gains[i] * losses[links[j]]);
    }

    /** Returns the factor for exchanging the links of two words. */
    double swap(int j, int other) {
        return weight(j, links[other]) * weight(other, links[j]) / (weight(j, links[j]) * weight(other, links[other]));
    }

    private double weight(int j, int i) {
        return weights[j * (l + 1) + i];
    }

    private void changeFertility(int i, int change) {
        fertilities[i] += change;
        gains[i] = gain(i, fertilities[i]);
        losses[i] = fertilities[i] == 0 ? 0 : 1 / gain(i, fertilities[i] - 1);
    }

    /** Returns the factor by which the terms of position i change when its fertility rises from this by one. */
    private double gain(int i, int fertility) {
        if (i == l) {
            double left = m - 2.0 * fertility;
            return left < 2
                    ? IMPOSSIBLE
                    : left * (left - 1) / ((m - fertility) * (fertility + 1.0)) * p1 / ((1 - p1) * (1 - p1));
        }
        int at = i * Model3.FERTILITIES + fertility;
        return fertility + 1 >= Model3.FERTILITIES
                ? IMPOSSIBLE
                : fertilityTable[at + 1] / fertilityTable[at] * (fertility + 1);
    }

    /** Returns ln P(f,a|e) of the current alignment. A word too many counts as merely very unlikely. */
    double logProbability() {
        LogProduct product = new LogProduct();
        for (int j = 0; j < m; j++) {
            product.multiply(weight(j, links[j]) * (1 - p1));
        }
        for (int i = 0; i <= l; i++) {
            product.multiply(i == l ? 1 : fertilityTable[i * Model3.FERTILITIES]);
            for (int fertility = 0; fertility < fertilities[i]; fertility++) {
                double gain = gain(i, fertility);
                product.multiply(gain == IMPOSSIBLE ? Distributions.TINY : gain);
            }
        }
        return product.log();
    }

    /** Sets each link's probability among the current alignment and its neighbours; returns the log of their sum. */
    double weighNeighbourhood(float[] posteriors) {
        Arrays.fill(shares, 0, m * (l + 1), 0);
        double total = 1;
        for (int j = 0; j < m; j++) {
            total += weighChanges(j);
        }
        for (int j = 0; j < m; j++) {
            int row = j * (l + 1);
            double changed = 0;
            for (int i = 0; i <= l; i++) {
                posteriors[row + i] = (float) (shares[row + i] / total);
                changed += shares[row + i];
            }
            posteriors[row + links[j]] = (float) (1 - changed / total);
        }
        for (int i = 0; i <= l; i++) {
            more[i] /= total;
            fewer[i] /= total;
        }
        return logProbability() + StrictMath.log(total);
    }

    /** Adds up the moves of word j and its swaps with later words. */
    private double weighChanges(int j) {
        double total = 0;
        for (int i = 0; i <= l; i++) {
            double factor = i == links[j] ? 0 : move(j, i);
            shares[j * (l + 1) + i] += factor;
            more[i] += factor;
            total += factor;
        }
        fewer[links[j]] += total;
        for (int other = j + 1; other < m; other++) {
            double factor = links[other] == links[j] ? 0 : swap(j, other);
            shares[j * (l + 1) + links[other]] += factor;
            shares[other * (l + 1) + links[j]] += factor;
            total += factor;
        }
        return total;
    }

    int[] alignment() {
        return links.clone();
    }

    int fertility(int i) {
        return fertilities[i];
    }

    /** Returns the share of the weighed neighbourhood in which a position's fertility differs by −1, 0 or 1. */
    double probabilityOfFertility(int i, int change) {
        return change == 0 ? 1 - more[i] - fewer[i] : change > 0 ? more[i] : fewer[i];
    }
}
