package dev.wordalign.io;

import static java.util.Objects.requireNonNull;

import dev.wordalign.api.InputException;
import dev.wordalign.model.ArrayReader;
import dev.wordalign.model.ArrayWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;

/**
 * A binary file of arrays, between a header and a CRC-32 of all before it. The header is a magic number and the
 * version.
 *
 * @param magic eight bytes, as ISO 8859-1
 * @param newestVersion the newest version that can be read
 * @param noun what messages call such a file
 */
public record CheckedFormat(String magic, int newestVersion, String noun) {
    private static final int MAGIC_BYTES = 8;
    private static final int HEADER = MAGIC_BYTES + Integer.BYTES;

    /** Writes a whole file to a stream, which messages call by the name. */
    public void write(String name, OutputStream stream, int version, Consumer<ArrayWriter> contents) {
        try {
            CheckedOutputStream checked = new CheckedOutputStream(stream, new CRC32());
            checked.write(ByteBuffer.allocate(HEADER)
                    .put(magic.getBytes(StandardCharsets.ISO_8859_1))
                    .putInt(version)
                    .array());
            contents.accept(new ArrayWriter(checked));
            stream.write(ByteBuffer.allocate(Integer.BYTES)
                    .putInt((int) checked.getChecksum().getValue())
                    .array());
        } catch (IOException e) {
            throw Problems.unwritable(name, e);
        } catch (UncheckedIOException e) {
            throw Problems.unwritable(name, requireNonNull(e.getCause()));
        }
    }

    /**
     * Loads a file with a function of its arrays and its version. The file is read twice, since its lengths cannot be
     * trusted before its checksum is.
     */
    public <T> T load(Input source, BiFunction<ArrayReader, Integer, T> contents) {
        Input input = source.rereadable();
        try {
            long size;
            try (InputStream stream = input.open()) {
                size = verify(input.name(), stream);
            }
            try (InputStream stream = input.open()) {
                return read(input.name(), stream, size, contents);
            }
        } catch (IOException e) {
            throw Problems.unreadable(input.name(), e);
        }
    }

    /** The checksum matches, so whatever goes wrong here was written so, by a program other than this one. */
    private <T> T read(String name, InputStream stream, long size, BiFunction<ArrayReader, Integer, T> contents)
            throws IOException {
        try {
            int version = readVersion(stream);
            ArrayReader in = new ArrayReader(stream, size);
            T value = contents.apply(in, version);
            ArrayReader.require(in.isAtEnd(), "bytes after the end");
            return value;
        } catch (RuntimeException e) {
            String cause = e instanceof IllegalArgumentException ? e.getMessage() : "parts are missing";
            throw new InputException(
                    name + ": the " + noun + " is damaged, though its checksum matches (" + cause + "); train it again",
                    e);
        }
    }

    static int readVersion(InputStream stream) throws IOException {
        return ByteBuffer.wrap(stream.readNBytes(HEADER)).getInt(MAGIC_BYTES);
    }

    /** Returns the number of bytes between the header and the checksum. */
    private long verify(String name, InputStream stream) throws IOException {
        byte[] header = stream.readNBytes(HEADER);
        if (!new String(header, StandardCharsets.ISO_8859_1).startsWith(magic)) {
            throw new InputException(
                    name + ": not a wordalign " + noun + (header.length == 0 ? ": the file is empty" : ""));
        }
        int version = header.length < HEADER ? 0 : ByteBuffer.wrap(header).getInt(MAGIC_BYTES);
        if (version > newestVersion) {
            throw new InputException(name + ": the " + noun + " has format version " + version
                    + ", too new for this wordalign, which reads up to " + newestVersion
                    + "; upgrade to a newer release");
        }
        OptionalLong size = version < 1 ? OptionalLong.empty() : checkedSize(header, stream);
        if (size.isEmpty()) {
            throw new InputException(
                    name + ": the " + noun + " is damaged: its checksum does not match; copy or train it again");
        }
        return size.getAsLong();
    }

    private static OptionalLong checkedSize(byte[] header, InputStream stream) throws IOException {
        CRC32 checksum = new CRC32();
        checksum.update(header);
        // The last four bytes read so far wait at the front of the block, since they may be the checksum.
        byte[] block = new byte[1 << 16];
        long size = 0;
        int tail = stream.readNBytes(block, 0, Integer.BYTES);
        for (int count = stream.read(block, tail, block.length - tail);
                count > 0;
                count = stream.read(block, tail, block.length - tail)) {
            size += count;
            checksum.update(block, 0, count);
            System.arraycopy(block, count, block, 0, tail);
        }
        boolean matches = tail == Integer.BYTES && ByteBuffer.wrap(block).getInt() == (int) checksum.getValue();
        return matches ? OptionalLong.of(size) : OptionalLong.empty();
    }
}
