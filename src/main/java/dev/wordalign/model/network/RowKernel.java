package dev.wordalign.model.network;

/**
 * The inner loops of the network, over rows of {@link Network#WIDTH} floats. Every implementation does the same float
 * operations on each element in the same order, so all give the same bits.
 */
interface RowKernel {
    /** The fastest kernel that this JVM can run. */
    RowKernel BEST = ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent() && VectorRowKernel.isFast()
            ? VectorRowKernel.create()
            : new ScalarRowKernel();

    /** Sets a row of sums to two other rows of them, plus the weights of each feature of vector k times its value. */
    void gather(float[] weights, Features features, int k, float[] sums, int to, int one, int other);

    /** Adds a row of errors, times each feature's value, to the gradient of each feature of vector k; and as it is to two other rows of errors. */
    void scatter(float[] gradients, Features features, int k, float[] errors, int from, int one, int other);

    /** Takes one step of {@link Adam} on a row, and sets its gradient to 0. */
    void step(Adam adam, int at, float decay, float rate);
}
