package dev.wordalign.model;

import java.io.Serializable;

/**
 * Turns counts into whole numbers, whose sum does not depend on the order of adding. That is what makes a model the
 * same on any number of threads or machines.
 *
 * @param unit the whole number that stands for 1
 */
public record FixedPoint(double unit) implements Serializable {
    private static final int MOST_FRACTION_BITS = 40;

    /** Returns the finest scale on which a sum up to the given bound fits in a long, with a factor of 2 to spare. */
    public static FixedPoint upTo(long bound) {
        return new FixedPoint(Math.scalb(1.0, Math.min(MOST_FRACTION_BITS, Long.numberOfLeadingZeros(bound) - 2)));
    }

    /** Returns the whole number for a value. */
    public long encode(double value) {
        return (long) (value * unit);
    }

    /** Returns the value of a whole number. */
    public double decode(long number) {
        return number / unit;
    }
}
