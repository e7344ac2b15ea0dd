package dev.wordalign.parallel;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The state that the threads of {@link Workers#stream} share. */
final class OrderedStream<I, O> {
    private final Supplier<@Nullable I> source;
    private final Consumer<O> sink;
    private final int window;

    // Reading has a lock of its own, so that results still go out while one thread waits for input.
    private final Object reading = new Object();
    private long taken;
    private boolean exhausted;

    private final Map<Long, O> waiting = new HashMap<>();
    private long delivered;
    private volatile boolean aborted;

    OrderedStream(Supplier<@Nullable I> source, Consumer<O> sink, int window) {
        this.source = source;
        this.sink = sink;
        this.window = window;
    }

    void work(Function<I, O> transform) {
        while (!aborted) {
            I item;
            long number;
            synchronized (reading) {
                if (exhausted) {
                    return;
                }
                exhausted = true; // Stays so if the source throws: nobody may read on after a failure.
                item = source.get();
                if (item == null) {
                    return;
                }
                exhausted = false;
                number = taken++;
            }
            deliver(number, transform.apply(item));
        }
    }

    synchronized void abort() {
        aborted = true;
        notifyAll();
    }

    private synchronized void deliver(long number, O result) {
        waiting.put(number, result);
        for (O next = waiting.remove(delivered); next != null; next = waiting.remove(delivered)) {
            sink.accept(next);
            delivered++;
        }
        notifyAll();
        try {
            while (!aborted && number - delivered > window) {
                wait();
            }
        } catch (InterruptedException e) {
            throw Workers.interrupted();
        }
    }
}
