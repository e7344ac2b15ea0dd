package dev.wordalign.model.network;

/** The kernel in plain Java. */
final class ScalarRowKernel implements RowKernel {
    @Override
    public void gather(float[] weights, Features features, int k, float[] sums, int to, int one, int other) {
        for (int h = 0; h < Network.WIDTH; h += 4) {
            float first = sums[one + h] + sums[other + h];
            float second = sums[one + h + 1] + sums[other + h + 1];
            float third = sums[one + h + 2] + sums[other + h + 2];
            float fourth = sums[one + h + 3] + sums[other + h + 3];
            for (int f = features.starts[k]; f < features.starts[k + 1]; f++) {
                int at = features.ids[f] * Network.WIDTH + h;
                first += weights[at] * features.values[f];
                second += weights[at + 1] * features.values[f];
                third += weights[at + 2] * features.values[f];
                fourth += weights[at + 3] * features.values[f];
            }
            sums[to + h] = first;
            sums[to + h + 1] = second;
            sums[to + h + 2] = third;
            sums[to + h + 3] = fourth;
        }
    }

    @Override
    public void scatter(float[] gradients, Features features, int k, float[] errors, int from, int one, int other) {
        for (int f = features.starts[k]; f < features.starts[k + 1]; f++) {
            int at = features.ids[f] * Network.WIDTH;
            for (int h = 0; h < Network.WIDTH; h++) {
                gradients[at + h] += errors[from + h] * features.values[f];
            }
        }
        for (int h = 0; h < Network.WIDTH; h++) {
            errors[one + h] += errors[from + h];
            errors[other + h] += errors[from + h];
        }
    }

    @Override
    public void step(Adam adam, int at, float decay, float rate) {
        for (int h = at; h < at + Network.WIDTH; h++) {
            float gradient = adam.gradients[h] + (adam.weights[h] - adam.start[h]) * decay;
            adam.means[h] += (gradient - adam.means[h]) * Adam.MEAN_RATE;
            adam.squares[h] += (gradient * gradient - adam.squares[h]) * Adam.SQUARE_RATE;
            adam.weights[h] -= adam.means[h] * rate / ((float) Math.sqrt(adam.squares[h]) + Adam.FLOOR);
            adam.gradients[h] = 0;
        }
    }
}
