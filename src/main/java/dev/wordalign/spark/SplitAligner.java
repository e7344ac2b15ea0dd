package dev.wordalign.spark;

import dev.wordalign.api.Tokenization;
import dev.wordalign.io.TextOutput;
import dev.wordalign.io.Warnings;
import dev.wordalign.io.links.AlignedPair;
import dev.wordalign.io.links.LinkFormat;
import dev.wordalign.links.LinkChoice;
import dev.wordalign.model.PairAligner;
import java.io.Serializable;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.apache.hadoop.fs.Path;
import org.apache.spark.broadcast.Broadcast;

/**
 * Aligns one split, on an executor, into a part file.
 *
 * @param directory where the parts go
 */
record SplitAligner(
        HadoopFiles files,
        Broadcast<ShippedModel> model,
        Tokenization tokenization,
        int maxLength,
        LinkChoice choice,
        LinkFormat format,
        String directory)
        implements Serializable {

    static Path part(Path directory, int index) {
        return new Path(directory, String.format(Locale.ROOT, "part-%06d", index));
    }

    void align(Split split, int index, long firstNumber) {
        PairAligner aligner = new PairAligner(model.value().model());
        Function<AlignedPair, String> formatter = format.newFormatter();
        AtomicLong number = new AtomicLong(firstNumber);
        files.write(part(new Path(directory), index), stream -> {
            TextOutput out = TextOutput.to(directory, stream);
            split.read(files, tokenization, maxLength, Warnings.ignored(), (pairs, tokens) -> {
                for (int k = 0; k < pairs.size(); k++) {
                    aligner.decode(tokens.get(k), maxLength);
                    // NAACL's numbering by id depends on every pair before, so a part cannot do it on its own.
                    String id = format == LinkFormat.NAACL ? null : pairs.get(k).id();
                    out.write(formatter.apply(new AlignedPair(
                            number.getAndIncrement(), id, tokens.get(k), aligner.links(choice), aligner.score())));
                }
            });
            out.commit();
        });
    }
}
