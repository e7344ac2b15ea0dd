package dev.wordalign.sentences;

import static java.util.Objects.requireNonNullElseGet;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Lends things that are costly to create, and are for one thread at a time. */
final class Pool<T> {
    private final Supplier<T> maker;
    private final Queue<T> idle = new ConcurrentLinkedQueue<>();

    Pool(Supplier<T> maker) {
        this.maker = maker;
    }

    void use(Consumer<T> work) {
        T thing = requireNonNullElseGet(idle.poll(), maker);
        work.accept(thing);
        idle.add(thing);
    }
}
