package dev.wordalign.model.hmm;

/** The logarithm of a product of floats, without a logarithm for each factor. */
public final class LogProduct {
    private static final double LN_2 = StrictMath.log(2);

    private double mantissa = 1;
    private int exponent;

    /** Multiplies by a positive number in the range of a float. */
    public void multiply(double factor) {
        mantissa *= factor;
        if (mantissa < 1e-200 || mantissa > 1e200) {
            int shift = Math.getExponent(mantissa);
            mantissa = Math.scalb(mantissa, -shift);
            exponent += shift;
        }
    }

    /** Returns the natural logarithm of the product, with the same bits on every JVM. */
    public double log() {
        return StrictMath.log(mantissa) + exponent * LN_2;
    }
}
