package dev.wordalign.io.bitext;

import dev.wordalign.io.Input;
import dev.wordalign.io.Text;
import dev.wordalign.io.Warnings;
import dev.wordalign.parallel.Workers;
import java.util.ArrayList;
import java.util.List;

/**
 * A bitext to read.
 *
 * @param inputs one file of pairs, or the source and the target file of line-parallel text
 * @param options how to read it
 */
public record Bitext(List<Input> inputs, ReadOptions options) {
    /** Checks that inputs and options fit each other. */
    public Bitext {
        if (inputs.isEmpty() || inputs.size() > 2) {
            throw new IllegalArgumentException("give one bitext file or two line-parallel files, not " + inputs.size());
        }
        if (inputs.size() == 2 && options.format() != null) {
            throw new IllegalArgumentException("input-format applies to a single file, not to two line-parallel files");
        }
        if (inputs.size() == 2
                && inputs.get(0).once()
                && inputs.get(0).name().equals(inputs.get(1).name())) {
            throw new IllegalArgumentException(inputs.get(0).name() + " can hold only one of the two sides");
        }
    }

    /** Returns this bitext in a form that can be opened more than once. */
    public Bitext rereadable() {
        // At once, since one program may be feeding both pipes in turn.
        return new Bitext(new Workers(2).map(inputs.size(), k -> inputs.get(k).rereadable()), options);
    }

    /** Starts reading. */
    public PairReader open(Warnings warnings) {
        List<Text> texts = new ArrayList<>();
        try {
            inputs.forEach(input -> texts.add(Text.open(input, options.encoding())));
            return new PairReader(texts, options, inputs.stream().anyMatch(Input::once), warnings);
        } catch (RuntimeException e) {
            texts.forEach(Text::close);
            throw e;
        }
    }
}
