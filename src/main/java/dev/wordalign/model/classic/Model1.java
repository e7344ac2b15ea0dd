package dev.wordalign.model.classic;

import dev.wordalign.api.Tables;
import dev.wordalign.model.ArrayWriter;
import dev.wordalign.model.Counts;
import java.util.Arrays;

/**
 * IBM Model 1, whose prior has no parameters. It is proportional to exp(−λ · |j/max(1,m−1) − i/max(1,L−1)|), so
 * uniform for λ = 0. In that formula NULL, when used, is position 0 and counts in the length L.
 */
record Model1(double lambda) implements LinkModel {
    @Override
    public int counts() {
        return 0;
    }

    @Override
    public Inference inference(DirectedPair view) {
        return new IndependentLinks(view) {
            @Override
            void setPriors() {
                for (int j = 0; j < pair.m; j++) {
                    setPrior(j, pair.l, pair.m, pair.useNull, pair.posteriors, pair.cell(j, 0));
                }
            }
        };
    }

    /** Writes the prior of generated position j: l values from {@code begin} on, and then NULL's. */
    void setPrior(int j, int l, int m, boolean useNull, float[] into, int begin) {
        int positions = useNull ? l + 1 : l;
        into[begin + l] = 0;
        if (lambda == 0) {
            Arrays.fill(into, begin, begin + positions, 1f / positions);
            return;
        }
        // The weights fall geometrically on either side of the diagonal, from 1 at the nearest position.
        double centre = (double) j / Math.max(1, m - 1) * (positions - 1);
        double rate = lambda / Math.max(1, positions - 1);
        int left = (int) centre;
        double nearest = Math.min(centre - left, left + 1 - centre);
        double ratio = StrictMath.exp(-rate);
        double total = 0;
        for (int step = -1; step <= 1; step += 2) {
            int first = step < 0 ? left : left + 1;
            double weight = StrictMath.exp(-rate * (Math.abs(first - centre) - nearest));
            for (int i = first; i >= 0 && i < positions; i += step, weight *= ratio) {
                into[begin + (!useNull ? i : i == 0 ? l : i - 1)] = (float) weight;
                total += weight;
            }
        }
        for (int i = 0; i < positions; i++) {
            into[begin + i] = (float) (into[begin + i] / total);
        }
    }

    @Override
    public LinkModel maximize(Counts counts, int first) {
        return this;
    }

    @Override
    public Tables tables() {
        return new Tables() {};
    }

    @Override
    public void write(ArrayWriter out) {
        // λ is in the settings.
    }
}
