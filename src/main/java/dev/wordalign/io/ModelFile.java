package dev.wordalign.io;

import static java.util.Objects.requireNonNull;

import dev.wordalign.api.InputException;
import dev.wordalign.api.Method;
import dev.wordalign.api.Settings;
import dev.wordalign.api.Tokenization;
import dev.wordalign.corpus.Vocabularies;
import dev.wordalign.corpus.Vocabulary;
import dev.wordalign.model.ArrayReader;
import dev.wordalign.model.ArrayWriter;
import dev.wordalign.model.Model;
import dev.wordalign.model.Parameters;
import dev.wordalign.model.classic.ClassicParameters;
import dev.wordalign.model.joint.JointParameters;
import dev.wordalign.parallel.Workers;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;

/**
 * The model file: a magic number, the format version, the settings, the vocabularies, the parameters, and a CRC-32 of
 * all those. docs/architecture.md lists the fields.
 */
public final class ModelFile {
    /** The version that is written. Raise it with any change of layout, and keep reading the old ones. */
    static final int VERSION = 2;

    private static final byte[] MAGIC = "\u0089WALIGN\n".getBytes(StandardCharsets.ISO_8859_1);
    private static final int HEADER = MAGIC.length + Integer.BYTES;

    private ModelFile() {}

    /** Saves a model, whole or not at all. */
    public static void save(Model model, Path path) {
        try (OutputFile file = new OutputFile(path)) {
            write(model, path.toString(), file.stream());
            file.commit();
        }
    }

    /** Writes a model to a stream, which messages call by the name. */
    public static void write(Model model, String name, OutputStream stream) {
        try {
            CheckedOutputStream checked = new CheckedOutputStream(stream, new CRC32());
            checked.write(ByteBuffer.allocate(HEADER).put(MAGIC).putInt(VERSION).array());
            ArrayWriter out = new ArrayWriter(checked);
            write(model.settings(), out);
            write(model.vocabularies().source(), out);
            write(model.vocabularies().target(), out);
            model.parameters().write(out);
            stream.write(ByteBuffer.allocate(Integer.BYTES)
                    .putInt((int) checked.getChecksum().getValue())
                    .array());
        } catch (IOException e) {
            throw Problems.unwritable(name, e);
        } catch (UncheckedIOException e) {
            throw Problems.unwritable(name, requireNonNull(e.getCause()));
        }
    }

    /** Loads a model. The file is read twice, since its lengths cannot be trusted before its checksum is. */
    public static Model load(Input source) {
        Input input = source.rereadable();
        try {
            try (InputStream stream = input.open()) {
                verify(input.name(), stream);
            }
            try (InputStream stream = input.open()) {
                return readTrusted(stream, Workers.of(0));
            }
        } catch (IOException e) {
            throw Problems.unreadable(input.name(), e);
        } catch (UncheckedIOException e) {
            throw Problems.unreadable(input.name(), requireNonNull(e.getCause()));
        }
    }

    private static void verify(String name, InputStream stream) throws IOException {
        byte[] header = stream.readNBytes(HEADER);
        if (header.length < MAGIC.length || !Arrays.equals(header, 0, MAGIC.length, MAGIC, 0, MAGIC.length)) {
            throw new InputException(
                    name + ": not a wordalign model" + (header.length == 0 ? ": the file is empty" : ""));
        }
        int version = header.length < HEADER ? 0 : ByteBuffer.wrap(header).getInt(MAGIC.length);
        if (version > VERSION) {
            throw new InputException(name + ": the model has format version " + version
                    + ", too new for this wordalign, which reads up to " + VERSION + "; upgrade to a newer release");
        }
        if (version < 1 || !endsInChecksum(header, stream)) {
            throw new InputException(
                    name + ": the model is damaged: its checksum does not match; copy or train it again");
        }
    }

    private static boolean endsInChecksum(byte[] header, InputStream stream) throws IOException {
        CRC32 checksum = new CRC32();
        checksum.update(header);
        // The last four bytes read so far wait at the front of the block, since they may be the checksum.
        byte[] block = new byte[1 << 16];
        int tail = stream.readNBytes(block, 0, Integer.BYTES);
        for (int count = stream.read(block, tail, block.length - tail);
                count > 0;
                count = stream.read(block, tail, block.length - tail)) {
            checksum.update(block, 0, count);
            System.arraycopy(block, count, block, 0, tail);
        }
        return tail == Integer.BYTES && ByteBuffer.wrap(block).getInt() == (int) checksum.getValue();
    }

    /** Reads a model whose bytes are known to be whole and of a version that can be read. */
    public static Model readTrusted(InputStream stream, Workers workers) throws IOException {
        int version = ByteBuffer.wrap(stream.readNBytes(HEADER)).getInt(MAGIC.length);
        ArrayReader in = new ArrayReader(stream);
        Settings settings = readSettings(in);
        Vocabularies vocabularies = new Vocabularies(
                new Vocabulary(in.strings(), in.longs(), settings.keepCase()),
                new Vocabulary(in.strings(), in.longs(), settings.keepCase()));
        Parameters parameters = settings.method() == Method.JOINT_HMM
                ? JointParameters.read(settings, vocabularies, in, version, workers)
                : ClassicParameters.read(settings, vocabularies, in);
        return new Model(settings, vocabularies, parameters);
    }

    private static void write(Settings settings, ArrayWriter out) {
        out.strings(List.of(settings.method().name(), settings.tokenization().name(), settings.featurePath()))
                .ints(settings.useNull() ? 1 : 0, settings.keepCase() ? 1 : 0, settings.maxLength())
                .doubles(settings.tolerance(), settings.diagonal())
                .ints(settings.iterations().stream().mapToInt(Integer::intValue).toArray());
    }

    private static Settings readSettings(ArrayReader in) {
        List<String> names = in.strings();
        int[] whole = in.ints();
        double[] real = in.doubles();
        Settings settings = Settings.of(Method.valueOf(names.get(0)))
                .withTokenization(Tokenization.valueOf(names.get(1)))
                .withFeaturePath(names.get(2))
                .withNull(whole[0] == 1)
                .withKeepCase(whole[1] == 1)
                .withMaxLength(whole[2])
                .withTolerance(real[0])
                .withIterations(in.ints());
        return settings.method() == Method.IBM1_DIAGONAL ? settings.withDiagonal(real[1]) : settings;
    }

    private static void write(Vocabulary vocabulary, ArrayWriter out) {
        out.strings(IntStream.range(0, vocabulary.size())
                        .mapToObj(vocabulary::word)
                        .toList())
                .longs(IntStream.range(0, vocabulary.size())
                        .mapToLong(vocabulary::frequency)
                        .toArray());
    }
}
