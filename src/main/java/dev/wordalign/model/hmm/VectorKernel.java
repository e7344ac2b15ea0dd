package dev.wordalign.model.hmm;

import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The kernel on the Vector API, which needs {@code --add-modules jdk.incubator.vector}. */
final class VectorKernel implements Kernel {
    private static final VectorSpecies<Float> FLOATS =
            FloatVector.SPECIES_PREFERRED.length() > PADDING ? FloatVector.SPECIES_512 : FloatVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);
    private static final int[] LANE_BITS =
            IntStream.range(0, Integer.SIZE).map(lane -> 1 << lane).toArray();

    private VectorKernel() {}

    static Kernel create() {
        return new VectorKernel();
    }

    /** Tells whether the processor has vectors; without them the Vector API is far slower than plain Java. */
    static boolean isFast() {
        return FLOATS.length() >= 4;
    }

    @Override
    public float advance(Beam beam, Trellis trellis, int j, float[] column) {
        float[] transitions = trellis.transitions;
        int stride = trellis.stride;
        IntVector largest = IntVector.zero(INTS); // Floats that are not negative are ordered like their bits.
        for (int i = 0; i <= trellis.given; i += FLOATS.length()) {
            FloatVector sum = FloatVector.zero(FLOATS);
            for (int k = beam.lastColumn; k < beam.size; k++) {
                // Not fma, which rounds differently from the scalar kernel.
                sum = sum.add(FloatVector.fromArray(FLOATS, transitions, beam.states[k] * stride + i)
                        .mul(beam.masses[k])
                        .mul(FloatVector.fromArray(
                                FLOATS, trellis.jumpBiases, trellis.biasIndex(j, beam.states[k], i))));
            }
            FloatVector mass = sum.mul(FloatVector.fromArray(FLOATS, trellis.emissions, j * stride + i));
            mass.intoArray(column, i);
            largest = largest.max(mass.reinterpretAsInts());
        }
        return Float.intBitsToFloat(largest.reduceLanes(VectorOperators.MAX));
    }

    @Override
    public void select(float[] column, int length, float floor, float scale, Beam beam) {
        int floorBits = Float.floatToRawIntBits(floor);
        int size = beam.size;
        for (int first = 0; first < length; first += Integer.SIZE) {
            // One bit for each position above the floor. VectorMask.toLong would say the same, but is slow on Java 17.
            IntVector bits = IntVector.zero(INTS);
            for (int lane = 0; lane < Math.min(Integer.SIZE, length - first); lane += FLOATS.length()) {
                bits = IntVector.broadcast(INTS, floorBits)
                        .sub(FloatVector.fromArray(FLOATS, column, first + lane).reinterpretAsInts())
                        .lanewise(VectorOperators.ASHR, 31)
                        .and(IntVector.fromArray(INTS, LANE_BITS, lane))
                        .or(bits);
            }
            int above = bits.reduceLanes(VectorOperators.OR);
            for (; above != 0; above &= above - 1) {
                int i = first + Integer.numberOfTrailingZeros(above);
                beam.states[size] = i;
                beam.masses[size++] = column[i] * scale;
            }
        }
        beam.size = size;
    }

    @Override
    public void multiply(float[] table, int first, int second, int third, float[] products, int at) {
        for (int k = 0; k < PADDING; k += FLOATS.length()) {
            FloatVector.fromArray(FLOATS, table, first + k)
                    .mul(FloatVector.fromArray(FLOATS, table, second + k))
                    .mul(FloatVector.fromArray(FLOATS, table, third + k))
                    .intoArray(products, at + k);
        }
    }

    @Override
    public void spread(Trellis trellis, int state, float[] near, float scale, float left, float right) {
        int origin = trellis.origin(state);
        for (int i = 0; i <= trellis.given; i += FLOATS.length()) {
            int at = JumpProfile.paddedIndex(i - origin);
            FloatVector.fromArray(FLOATS, near, at)
                    .mul(scale)
                    .add(FloatVector.fromArray(FLOATS, JumpProfile.FAR_LEFT, at).mul(left))
                    .add(FloatVector.fromArray(FLOATS, JumpProfile.FAR_RIGHT, at)
                            .mul(right))
                    .intoArray(trellis.transitions, state * trellis.stride + i);
        }
    }
}
