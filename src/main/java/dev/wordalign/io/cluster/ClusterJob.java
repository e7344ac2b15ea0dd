package dev.wordalign.io.cluster;

import dev.wordalign.api.Settings;
import dev.wordalign.api.TrainingListener;
import dev.wordalign.io.Warnings;
import dev.wordalign.io.bitext.ReadOptions;
import dev.wordalign.io.links.LinkFormat;
import dev.wordalign.links.LinkChoice;
import dev.wordalign.model.Model;
import dev.wordalign.model.Priors;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Training and aligning on a cluster. The Spark adapter, which not every jar contains, implements it. */
public interface ClusterJob extends AutoCloseable {
    /** Refuses, before any work is done, an output path that cannot be written or that is one of the inputs. */
    void requireWritable(String path);

    /** Trains on the input, which is tokenized as the settings say. */
    Model train(Settings settings, Priors priors, TrainingListener listener);

    /** Loads a model from a path of the cluster's file systems. */
    Model load(String path);

    /** Saves a model to such a path, whole or not at all. */
    void save(Model model, String path);

    /** Aligns the input, and writes the links to such a path, or else to the stream. */
    void align(
            Model model,
            Settings reading,
            LinkChoice choice,
            LinkFormat format,
            @Nullable String path,
            OutputStream fallback);

    @Override
    void close();

    /**
     * What a job runs on.
     *
     * @param master the cluster's address
     * @param partitions the number of parts to split the input into, or 0 to choose
     * @param input a file, a directory or a glob
     * @param options how to read it
     * @param warnings where warnings go
     */
    record Setup(String master, int partitions, String input, ReadOptions options, Warnings warnings) {}
}
