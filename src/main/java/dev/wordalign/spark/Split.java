package dev.wordalign.spark;

import dev.wordalign.api.Tokenization;
import dev.wordalign.corpus.TokenPair;
import dev.wordalign.io.Warnings;
import dev.wordalign.io.bitext.LineLayout;
import dev.wordalign.io.bitext.PairChecks;
import dev.wordalign.io.bitext.TextPair;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.List;
import java.util.function.BiConsumer;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.hadoop.fs.FSDataInputStream;

/**
 * A run of whole lines of one file.
 *
 * @param path the file
 * @param layout how to parse its lines
 * @param begin the offset of the first byte
 * @param end the offset after the last byte
 * @param firstLine the number of the first line in the file, from 1
 */
record Split(String path, LineLayout layout, long begin, long end, long firstLine) implements Serializable {
    Split startingAtLine(long line) {
        return new Split(path, layout, begin, end, line);
    }

    long countLines(HadoopFiles files) throws IOException {
        long lines = 0;
        byte[] block = new byte[1 << 16];
        try (InputStream in = open(files)) {
            for (int count = in.read(block); count >= 0; count = in.read(block)) {
                for (int at = 0; at < count; at++) {
                    lines += block[at] == '\n' ? 1 : 0;
                }
            }
        }
        return lines;
    }

    /** Shows the pairs to the action in chunks, with their tokens, and gives the warnings that they call for. */
    void read(
            HadoopFiles files,
            Tokenization tokenization,
            int maxLength,
            Warnings warnings,
            BiConsumer<List<TextPair>, List<TokenPair>> action) {
        // Only the start of the first split is inspected for raw text, or every split would warn about it.
        PairChecks checks =
                new PairChecks(layout.name(), begin == 0 ? tokenization : Tokenization.WORDS, maxLength, warnings);
        layout.parse(() -> open(files), firstLine, warnings, pairs -> {
            List<TokenPair> tokens =
                    pairs.stream().map(pair -> pair.tokenize(tokenization)).toList();
            checks.check(pairs, tokens);
            action.accept(pairs, tokens);
        });
    }

    private InputStream open(HadoopFiles files) throws IOException {
        FSDataInputStream in = files.open(path);
        in.seek(begin);
        return BoundedInputStream.builder()
                .setInputStream(in)
                .setMaxCount(end - begin)
                .get();
    }
}
