package dev.wordalign.io;

import dev.wordalign.model.Model;
import dev.wordalign.parallel.Workers;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Shares loaded models within a JVM for as long as somebody uses them. A file that has changed is loaded afresh. */
public final class ModelCache {
    private static final Map<List<Object>, WeakReference<Model>> MODELS = new HashMap<>();

    private ModelCache() {}

    /** Returns the model at a path, or at a {@code file:} or {@code classpath:} URL. */
    public static synchronized Model get(String location) {
        Input input = Input.of(location);
        List<Object> key = key(input);
        MODELS.values().removeIf(reference -> reference.get() == null);
        WeakReference<Model> reference = MODELS.get(key);
        Model model = reference == null ? null : reference.get();
        if (model == null) {
            model = ModelFile.load(input, Workers.of(0));
            MODELS.put(key, new WeakReference<>(model));
        }
        return model;
    }

    /** Notes that a location holds this model, which saves loading it again. */
    public static synchronized void put(String location, Model model) {
        MODELS.put(key(Input.of(location)), new WeakReference<>(model));
    }

    private static List<Object> key(Input input) {
        if (input.name().startsWith("classpath:") || input.once()) {
            return List.of(input.location());
        }
        try {
            Path file = Input.path(input.location()).toRealPath();
            BasicFileAttributes state = Files.readAttributes(file, BasicFileAttributes.class);
            return List.of(file, state.size(), state.lastModifiedTime(), String.valueOf(state.fileKey()));
        } catch (IOException e) {
            throw Problems.unreadable(input.name(), e);
        }
    }
}
