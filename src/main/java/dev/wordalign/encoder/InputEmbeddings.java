package dev.wordalign.encoder;

import dev.wordalign.embedding.Vectors;
import dev.wordalign.pretrained.EncoderConfig;
import dev.wordalign.pretrained.Safetensors;
import dev.wordalign.pretrained.Weights;
import java.util.Arrays;

/**
 * The input of the first layer: for each subword, the sum of its own embedding and that of its position. The table of
 * subwords is most of the encoder's file, so its rows are read as they are needed. Safe for many threads.
 */
final class InputEmbeddings {
    private final Weights weights;
    private final int width;
    private final Safetensors.Tensor subwords;

    /** The embedding of each position, plus that of the first segment type, which is the only one that we use. */
    private final float[] positions;

    private final Recent<Integer, float[]> rows = new Recent<>(1024);

    InputEmbeddings(Weights weights, EncoderConfig config) {
        this.weights = weights;
        width = config.width();
        subwords = weights.tensor(Weights.SUBWORD_EMBEDDINGS, width);
        float[] all = weights.read(
                "embeddings.position_embeddings.weight", config.firstPosition() + config.positions(), width);
        positions = Arrays.copyOfRange(all, config.firstPosition() * width, all.length);
        float[] type = new float[width];
        weights.readRow(weights.tensor("embeddings.token_type_embeddings.weight", width), 0, type, 0);
        for (int at = 0; at < positions.length; at++) {
            positions[at] += type[at % width];
        }
    }

    private float[] read(int id) {
        float[] values = new float[width];
        weights.readRow(subwords, id, values, 0);
        return values;
    }

    /** Returns the vector of each subword, in turn. */
    float[] of(int[] ids) {
        float[] vectors = new float[ids.length * width];
        for (int k = 0; k < ids.length; k++) {
            System.arraycopy(rows.get(ids[k], this::read), 0, vectors, k * width, width);
        }
        Vectors.add(vectors, positions, 1);
        return vectors;
    }
}
