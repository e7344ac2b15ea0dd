package dev.wordalign.encoder;

import static java.util.Objects.requireNonNull;

import dev.wordalign.embedding.SubwordVectors;
import dev.wordalign.embedding.TextEncoder;
import dev.wordalign.parallel.Workers;
import dev.wordalign.pretrained.Checkpoint;
import dev.wordalign.pretrained.EncoderConfig;
import dev.wordalign.pretrained.Update;
import dev.wordalign.pretrained.Weights;
import dev.wordalign.uima.internal.projection.Layer;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.jspecify.annotations.Nullable;

/** Runs a BERT or XLM-R encoder. */
final class OnnxEncoder implements TextEncoder {
    /** The most subwords in a window. More gives each more context, but attention takes time by the square of it. */
    private static final int WINDOW = 254;

    /** Texts up to this many characters are remembered. Headings, cells and the names of speakers come again and again. */
    private static final int LONGEST_REMEMBERED = 50;

    private final EncoderConfig config;
    private final Weights weights;
    private final SubwordTokenizer tokenizer;
    private final InputEmbeddings embeddings;

    private final @Nullable Update update;

    /** The layers in runs, each from one that can be read to the next. Each is built when it is first needed. */
    private final Map<Layer, LayerStack> stacks = new ConcurrentHashMap<>();

    private final Recent<Map.Entry<String, Layer>, SubwordVectors> shortTexts = new Recent<>(127);

    /** Native memory must not be freed while another thread works in it. */
    private final ReadWriteLock use = new ReentrantReadWriteLock();

    private boolean closed;

    OnnxEncoder(Checkpoint checkpoint, @Nullable Update update) {
        this.update = update;
        config = checkpoint.config();
        weights = checkpoint.openWeights();
        AtomicReference<SubwordTokenizer> loaded = new AtomicReference<>();
        try {
            embeddings = new InputEmbeddings(weights, config);
            // The tokenizer and the first layers take about as long as each other to load.
            new Workers(2).forEach(2, k -> {
                if (k == 0) {
                    loaded.set(new SubwordTokenizer(checkpoint));
                } else {
                    stack(update == null ? Layer.WORDS : Layer.TUNED_WORDS);
                }
            });
        } catch (RuntimeException e) {
            free(loaded.get());
            throw e;
        }
        tokenizer = requireNonNull(loaded.get());
    }

    private LayerStack stack(Layer last) {
        return stacks.computeIfAbsent(
                last,
                absent -> new LayerStack(
                        weights,
                        last.isTuned() ? requireNonNull(update) : null,
                        config,
                        depth(below(last)),
                        depth(last)));
    }

    /** Returns the highest layer that can be read on the way to another. */
    private static @Nullable Layer below(Layer layer) {
        return switch (layer) {
            case WORDS, TUNED_WORDS -> null;
            case UNSPACED_WORDS -> Layer.WORDS;
            case TUNED_UNSPACED_WORDS -> Layer.TUNED_WORDS;
            case LAST -> Layer.UNSPACED_WORDS;
        };
    }

    /** Returns how many layers lead up to one that can be read. */
    private int depth(@Nullable Layer layer) {
        return layer == null
                ? 0
                : switch (layer) {
                    case WORDS, TUNED_WORDS -> config.wordLayers();
                    case UNSPACED_WORDS, TUNED_UNSPACED_WORDS -> config.unspacedWordLayers();
                    case LAST -> config.layers();
                };
    }

    @Override
    public SubwordVectors encode(String text, Layer layer) {
        use.readLock().lock();
        try {
            if (closed) {
                throw new IllegalStateException("the encoder has been closed");
            }
            return text.length() > LONGEST_REMEMBERED
                    ? compute(text, layer)
                    : shortTexts.get(Map.entry(text, layer), absent -> compute(text, layer));
        } finally {
            use.readLock().unlock();
        }
    }

    private SubwordVectors compute(String text, Layer layer) {
        SubwordTokenizer.Subwords subwords = tokenizer.split(text);
        int width = config.width();
        float[] values = new float[subwords.ids().length * width];
        for (Window window : Window.covering(subwords.ids().length, Math.min(WINDOW, config.positions() - 2))) {
            float[] seen = run(Arrays.copyOfRange(subwords.ids(), window.begin(), window.end()), layer);
            int skipped = 1 + window.keptBegin() - window.begin();
            int kept = window.keptEnd() - window.keptBegin();
            System.arraycopy(seen, skipped * width, values, window.keptBegin() * width, kept * width);
        }
        return new SubwordVectors(subwords.bounds(), values, width);
    }

    /** Returns the vectors of some subwords, between those of the two special ones. */
    private float[] run(int[] subwords, Layer layer) {
        int[] ids = new int[subwords.length + 2];
        ids[0] = tokenizer.opening;
        System.arraycopy(subwords, 0, ids, 1, subwords.length);
        ids[ids.length - 1] = tokenizer.closing;
        return run(embeddings.of(ids), layer);
    }

    private float[] run(float[] input, Layer layer) {
        Layer below = below(layer);
        float[] vectors = below == null ? input : run(input, below);
        return depth(layer) == depth(below) ? vectors : stack(layer).run(vectors);
    }

    @Override
    public void close() {
        use.writeLock().lock();
        try {
            if (!closed) {
                closed = true;
                free(tokenizer);
            }
        } finally {
            use.writeLock().unlock();
        }
    }

    private void free(@Nullable SubwordTokenizer loaded) {
        if (loaded != null) {
            loaded.close();
        }
        stacks.values().forEach(LayerStack::close);
        weights.close();
    }
}
