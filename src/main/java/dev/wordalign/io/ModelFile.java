package dev.wordalign.io;

import dev.wordalign.api.Method;
import dev.wordalign.api.Settings;
import dev.wordalign.api.Tokenization;
import dev.wordalign.api.Tokenizer;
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
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The model file: a magic number, the format version, the settings, the vocabularies, the parameters, and a CRC-32 of
 * all those. docs/architecture.md lists the fields.
 */
public final class ModelFile {
    /** The newest version. Raise it with any change of layout, and keep reading the old ones. */
    static final int VERSION = 4;

    /**
     * Version 4 only adds a classifier's encoder. A model without one is written as this, which earlier releases open
     * too.
     */
    private static final int WITHOUT_ENCODER = 3;

    private static final CheckedFormat FORMAT = new CheckedFormat(ForeignFiles.MODEL, VERSION, "model");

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
        FORMAT.write(name, stream, model.parameters().requiredEncoder() == null ? WITHOUT_ENCODER : VERSION, out -> {
            write(model.settings(), out);
            write(model.vocabularies().source(), out);
            write(model.vocabularies().target(), out);
            model.parameters().write(out);
        });
    }

    /** Loads a model. */
    public static Model load(Input source) {
        return FORMAT.load(source, (in, version) -> readContents(in, version, Workers.of(0)));
    }

    /** Reads a model whose bytes are known to be whole and of a version that can be read. */
    public static Model readTrusted(InputStream stream, Workers workers) throws IOException {
        int version = CheckedFormat.readVersion(stream);
        return readContents(new ArrayReader(stream, Long.MAX_VALUE), version, workers);
    }

    private static Model readContents(ArrayReader in, int version, Workers workers) {
        Settings settings = readSettings(in, version);
        Vocabularies vocabularies = new Vocabularies(readVocabulary(in, settings), readVocabulary(in, settings));
        Parameters parameters = settings.method() == Method.JOINT_HMM
                ? JointParameters.read(settings, vocabularies, in, version, workers)
                : ClassicParameters.read(settings, vocabularies, in);
        return new Model(settings, vocabularies, parameters);
    }

    private static void write(Settings settings, ArrayWriter out) {
        out.strings(List.of(
                        settings.method().name(),
                        settings.tokenization().name(),
                        settings.featurePath(),
                        settings.tokenizer().edition().name()))
                .ints(settings.useNull() ? 1 : 0, settings.keepCase() ? 1 : 0, settings.maxLength())
                .doubles(settings.tolerance(), settings.diagonal())
                .ints(settings.iterations().stream().mapToInt(Integer::intValue).toArray());
    }

    private static Settings readSettings(ArrayReader in, int version) {
        List<String> names = in.strings();
        int[] whole = in.ints();
        double[] real = in.doubles();
        Settings settings = Settings.of(Method.valueOf(names.get(0)))
                .withTokenizer(new Tokenizer(
                        Tokenization.valueOf(names.get(1)),
                        version == 1 ? Tokenizer.Edition.FIRST : Tokenizer.Edition.valueOf(names.get(3))))
                .withFeaturePath(names.get(2))
                .withNull(whole[0] == 1)
                .withKeepCase(whole[1] == 1)
                .withMaxLength(whole[2])
                .withTolerance(real[0])
                .withIterations(in.ints());
        return settings.method() == Method.IBM1_DIAGONAL ? settings.withDiagonal(real[1]) : settings;
    }

    private static Vocabulary readVocabulary(ArrayReader in, Settings settings) {
        List<String> words = in.strings();
        long[] frequencies = in.longs();
        ArrayReader.require(
                !words.isEmpty()
                        && new HashSet<>(words).size() == words.size()
                        && words.size() == frequencies.length
                        && Arrays.stream(frequencies)
                                .allMatch(count -> count > 0 && count < Long.MAX_VALUE / words.size()),
                "vocabulary");
        return new Vocabulary(words, frequencies, settings.keepCase());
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
