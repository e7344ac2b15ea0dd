package dev.wordalign.model.network;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** The kernel on the Vector API, which needs {@code --add-modules jdk.incubator.vector}. It takes two vectors at a time. */
final class VectorRowKernel implements RowKernel {
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED.length() > Network.WIDTH / 2
            ? FloatVector.SPECIES_512
            : FloatVector.SPECIES_PREFERRED;
    private static final int LANES = FLOATS.length();

    private VectorRowKernel() {}

    static RowKernel create() {
        return new VectorRowKernel();
    }

    static boolean isFast() {
        return LANES >= 4;
    }

    @Override
    public void gather(float[] weights, Features features, int k, float[] sums, int to, int one, int other) {
        for (int h = 0; h < Network.WIDTH; h += 2 * LANES) {
            FloatVector low =
                    FloatVector.fromArray(FLOATS, sums, one + h).add(FloatVector.fromArray(FLOATS, sums, other + h));
            FloatVector high = FloatVector.fromArray(FLOATS, sums, one + h + LANES)
                    .add(FloatVector.fromArray(FLOATS, sums, other + h + LANES));
            for (int f = features.starts[k]; f < features.starts[k + 1]; f++) {
                int at = features.ids[f] * Network.WIDTH + h;
                low = low.add(FloatVector.fromArray(FLOATS, weights, at).mul(features.values[f]));
                high = high.add(
                        FloatVector.fromArray(FLOATS, weights, at + LANES).mul(features.values[f]));
            }
            low.intoArray(sums, to + h);
            high.intoArray(sums, to + h + LANES);
        }
    }

    @Override
    public void scatter(float[] gradients, Features features, int k, float[] errors, int from, int one, int other) {
        for (int h = 0; h < Network.WIDTH; h += LANES) {
            FloatVector error = FloatVector.fromArray(FLOATS, errors, from + h);
            for (int f = features.starts[k]; f < features.starts[k + 1]; f++) {
                int at = features.ids[f] * Network.WIDTH + h;
                FloatVector.fromArray(FLOATS, gradients, at)
                        .add(error.mul(features.values[f]))
                        .intoArray(gradients, at);
            }
            FloatVector.fromArray(FLOATS, errors, one + h).add(error).intoArray(errors, one + h);
            FloatVector.fromArray(FLOATS, errors, other + h).add(error).intoArray(errors, other + h);
        }
    }

    @Override
    public void step(Adam adam, int at, float decay, float rate) {
        for (int h = at; h < at + Network.WIDTH; h += LANES) {
            FloatVector weight = FloatVector.fromArray(FLOATS, adam.weights, h);
            FloatVector gradient = FloatVector.fromArray(FLOATS, adam.gradients, h)
                    .add(weight.sub(FloatVector.fromArray(FLOATS, adam.start, h))
                            .mul(decay));
            FloatVector mean = FloatVector.fromArray(FLOATS, adam.means, h);
            FloatVector square = FloatVector.fromArray(FLOATS, adam.squares, h);
            mean = mean.add(gradient.sub(mean).mul(Adam.MEAN_RATE));
            square = square.add(gradient.mul(gradient).sub(square).mul(Adam.SQUARE_RATE));
            weight.sub(mean.mul(rate).div(square.sqrt().add(Adam.FLOOR))).intoArray(adam.weights, h);
            mean.intoArray(adam.means, h);
            square.intoArray(adam.squares, h);
            FloatVector.zero(FLOATS).intoArray(adam.gradients, h);
        }
    }
}
