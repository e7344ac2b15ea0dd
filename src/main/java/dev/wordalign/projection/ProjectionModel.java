package dev.wordalign.projection;

import dev.wordalign.io.CheckedFormat;
import dev.wordalign.io.ForeignFiles;
import dev.wordalign.io.Input;
import dev.wordalign.io.OutputFile;
import dev.wordalign.model.ArrayWriter;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Projectors that have learned from a collection, to be saved and used on other text of the same two languages.
 * Immutable.
 *
 * @param spans a projector for each kind of span, under a name of your choice
 * @param tags the projector of tags, if any
 * @param trees the projector of trees, if any
 * @param notes whatever else must be kept with them, such as what each tag stands for
 */
public record ProjectionModel(
        Map<String, SpanProjector> spans,
        @Nullable TagProjector tags,
        @Nullable TreeProjector trees,
        Map<String, List<String>> notes) {
    /** The weights are found by hashes of features, so a change of features needs a new version too. */
    private static final CheckedFormat FORMAT = new CheckedFormat(ForeignFiles.PROJECTION_MODEL, 1, "projection model");

    /** Copies the maps. */
    public ProjectionModel {
        spans = Collections.unmodifiableMap(new TreeMap<>(spans));
        notes = Collections.unmodifiableMap(new TreeMap<>(notes));
    }

    /**
     * Saves the model, whole or not at all.
     *
     * @throws dev.wordalign.api.InputException if the file cannot be written
     */
    public void save(Path path) {
        try (OutputFile file = new OutputFile(path)) {
            FORMAT.write(path.toString(), file.stream(), FORMAT.newestVersion(), this::write);
            file.commit();
        }
    }

    private void write(ArrayWriter out) {
        out.strings(List.copyOf(spans.keySet()));
        spans.values().forEach(projector -> projector.write(out));
        out.ints(tags == null ? 0 : 1, trees == null ? 0 : 1);
        if (tags != null) {
            tags.write(out);
        }
        if (trees != null) {
            trees.write(out);
        }
        out.strings(List.copyOf(notes.keySet()));
        notes.values().forEach(out::strings);
    }

    /**
     * Loads a model from a path, or from a {@code file:} or {@code classpath:} URL.
     *
     * @throws dev.wordalign.api.InputException if the file is missing, no such model, damaged, or from a newer release
     */
    public static ProjectionModel loadFrom(String location) {
        return FORMAT.load(Input.of(location), (in, version) -> {
            Map<String, SpanProjector> spans = new HashMap<>();
            in.strings().forEach(name -> spans.put(name, new SpanProjector(in)));
            int[] present = in.ints();
            TagProjector tags = present[0] == 0 ? null : new TagProjector(in);
            TreeProjector trees = present[1] == 0 ? null : new TreeProjector(in);
            Map<String, List<String>> notes = new HashMap<>();
            in.strings().forEach(name -> notes.put(name, List.copyOf(in.strings())));
            return new ProjectionModel(spans, tags, trees, notes);
        });
    }
}
