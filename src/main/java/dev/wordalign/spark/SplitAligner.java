package dev.wordalign.spark;

import dev.wordalign.AlignedPair;
import dev.wordalign.Aligner;
import dev.wordalign.ClusterAccess;
import dev.wordalign.api.Tokenization;
import dev.wordalign.io.TextOutput;
import dev.wordalign.io.links.LinkFormat;
import dev.wordalign.io.links.LinkedPair;
import dev.wordalign.links.LinkChoice;
import dev.wordalign.text.Pair;
import java.io.Serializable;
import java.util.Locale;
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
        Aligner aligner = ClusterAccess.aligner(model.value().model())
                .withMaxLength(maxLength)
                .withWarnings(given -> {}); // The first pass over the splits has given them.
        files.write(part(new Path(directory), index), stream -> {
            TextOutput out = TextOutput.to(directory, stream);
            aligner.map(split.pairs(files, tokenization), aligned -> linked(aligned, firstNumber), format.writer(out));
            out.commit();
        });
    }

    private LinkedPair linked(AlignedPair aligned, long firstNumber) {
        // NAACL's numbering by id depends on every pair before, so a part cannot do it on its own.
        Pair pair = format == LinkFormat.NAACL ? aligned.pair().withId(null) : aligned.pair();
        return new LinkedPair(firstNumber + aligned.number(), pair, aligned.links(choice), aligned.score());
    }
}
