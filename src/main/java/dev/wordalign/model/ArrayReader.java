package dev.wordalign.model;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Reads what an {@link ArrayWriter} wrote. It trusts the bytes, so check their integrity first. */
public final class ArrayReader {
    private final DataInputStream in;
    private final ByteBuffer block = ByteBuffer.allocate(ArrayWriter.BLOCK_BYTES);

    /** Creates a reader that throws {@link UncheckedIOException} when the stream fails. */
    public ArrayReader(InputStream in) {
        this.in = new DataInputStream(in);
    }

    /** Reads ints. */
    public int[] ints() {
        int[] values = new int[length()];
        read(values.length, Integer.BYTES, (at, n) -> block.asIntBuffer().get(values, at, n));
        return values;
    }

    /** Reads longs. */
    public long[] longs() {
        long[] values = new long[length()];
        read(values.length, Long.BYTES, (at, n) -> block.asLongBuffer().get(values, at, n));
        return values;
    }

    /** Reads floats. */
    public float[] floats() {
        float[] values = new float[length()];
        read(values.length, Float.BYTES, (at, n) -> block.asFloatBuffer().get(values, at, n));
        return values;
    }

    /** Reads doubles. */
    public double[] doubles() {
        double[] values = new double[length()];
        read(values.length, Double.BYTES, (at, n) -> block.asDoubleBuffer().get(values, at, n));
        return values;
    }

    /** Reads strings. */
    public List<String> strings() {
        int[] lengths = ints();
        char[] letters = new char[length()];
        read(letters.length, Character.BYTES, (at, n) -> block.asCharBuffer().get(letters, at, n));
        List<String> values = new ArrayList<>(lengths.length);
        int offset = 0;
        for (int length : lengths) {
            values.add(new String(letters, offset, length));
            offset += length;
        }
        return values;
    }

    private int length() {
        read(1, Integer.BYTES, (at, n) -> {});
        return block.getInt(0);
    }

    private void read(int length, int width, ArrayWriter.Transfer transfer) {
        try {
            for (int offset = 0; offset < length; offset += block.capacity() / width) {
                int count = Math.min(block.capacity() / width, length - offset);
                in.readFully(block.array(), 0, count * width);
                transfer.copy(offset, count);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
