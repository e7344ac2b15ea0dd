package dev.wordalign.io;

import io.airlift.compress.zstd.ZstdOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorOutputStream;
import org.apache.commons.compress.compressors.zstandard.ZstdUtils;
import org.apache.commons.io.function.IOUnaryOperator;
import org.apache.commons.io.output.FlushShieldOutputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.XZInputStream;

/** The compressions that are read, known by their first bytes, and written, when a file's name ends in one. */
public enum Compression {
    /** gzip. */
    GZ(
            head -> GzipCompressorInputStream.matches(head, head.length),
            GzipMembers::new,
            out -> new GZIPOutputStream(out, 1 << 16)),
    /** xz. */
    XZ(
            head -> XZCompressorInputStream.matches(head, head.length),
            in -> new XZInputStream(
                    in, (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 2048)),
            XZCompressorOutputStream::new),
    /** bzip2, whose signature is plain letters: only the block size after them tells it from text. */
    BZ2(
            head -> BZip2CompressorInputStream.matches(head, head.length)
                    && head.length > 3
                    && Character.isDigit(head[3]),
            in -> new BZip2CompressorInputStream(in, true),
            BZip2CompressorOutputStream::new),
    /** Zstandard. */
    ZST(head -> ZstdUtils.matches(head, head.length), ZstdFrames::new, ZstdOutputStream::new);

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas above hold no state.
    private final Predicate<byte[]> signature;

    @SuppressWarnings("ImmutableEnumChecker")
    private final IOUnaryOperator<InputStream> reader;

    @SuppressWarnings("ImmutableEnumChecker")
    private final IOUnaryOperator<OutputStream> writer;

    Compression(
            Predicate<byte[]> signature, IOUnaryOperator<InputStream> reader, IOUnaryOperator<OutputStream> writer) {
        this.signature = signature;
        this.reader = reader;
        this.writer = writer;
    }

    /** Returns the compression of bytes that begin so, or null. */
    static @Nullable Compression of(byte[] head) {
        return Stream.of(values())
                .filter(known -> known.signature.test(head))
                .findFirst()
                .orElse(null);
    }

    InputStream unpack(InputStream in) throws IOException {
        return reader.apply(in);
    }

    /** Returns a file's name without the ending of a compression. */
    public static String plainName(String name) {
        Compression named = named(name);
        return named == null
                ? name
                : name.substring(0, name.length() - named.ending().length());
    }

    private static @Nullable Compression named(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return Stream.of(values())
                .filter(known -> lower.endsWith(known.ending()))
                .findFirst()
                .orElse(null);
    }

    /** Returns the stream for writing a file of this name, which compresses if the name says so. Closing it ends the file. */
    public static OutputStream packFor(String name, OutputStream file) throws IOException {
        Compression named = named(name);
        // Some of the compressors end a block at each flush.
        return named == null ? file : new FlushShieldOutputStream(named.writer.apply(file));
    }

    /** Returns the ending of a file's name, such as {@code .gz}. */
    public String ending() {
        return "." + this;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
