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

    /** The thread that is in the source, where it may be waiting for input. */
    private @Nullable Thread reader;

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
                item = take();
                if (item == null) {
                    return;
                }
                exhausted = false;
                number = taken++;
            }
            deliver(number, transform.apply(item));
        }
    }

    private @Nullable I take() {
        if (!enterSource()) {
            return null;
        }
        try {
            return source.get();
        } finally {
            leaveSource();
        }
    }

    private synchronized boolean enterSource() {
        reader = aborted ? null : Thread.currentThread();
        return !aborted;
    }

    private synchronized void leaveSource() {
        reader = null;
        if (aborted) {
            Thread.interrupted(); // The interrupt was ours, and must not outlive the read.
        }
    }

    synchronized void abort() {
        aborted = true;
        if (reader != null) {
            reader.interrupt();
        }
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
