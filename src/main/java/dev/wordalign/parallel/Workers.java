package dev.wordalign.parallel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A number of threads to spread work over. The calling thread is one of them, and the others live only for the call,
 * so there is nothing to close.
 *
 * @param threads how many, at least 1
 */
public record Workers(int threads) {
    /** Checks the number. */
    public Workers {
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be at least 1, not " + threads);
        }
    }

    /** Returns that many workers, or one for each processor if the number is 0. */
    public static Workers of(int threads) {
        return new Workers(threads == 0 ? Runtime.getRuntime().availableProcessors() : threads);
    }

    /** Returns these workers, or fewer. */
    public Workers atMost(long limit) {
        return new Workers((int) Math.max(1, Math.min(threads, limit)));
    }

    /** Calls the task with each index below {@code count}. */
    public void forEach(int count, IntConsumer task) {
        forEach(count, () -> task, IntConsumer::accept);
    }

    /** Calls the task with each index below {@code count} and its thread's own state, and returns the states. */
    public <S> List<S> forEach(int count, Supplier<S> newState, ObjIntConsumer<S> task) {
        AtomicInteger next = new AtomicInteger();
        List<S> states = Collections.synchronizedList(new ArrayList<>());
        atMost(count).onEachThread(() -> next.set(count), () -> {
            S state = newState.get();
            states.add(state);
            for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                task.accept(state, index);
            }
        });
        return states;
    }

    /** Returns the function's value at each index below {@code count}. */
    public <T> List<T> map(int count, IntFunction<T> function) {
        Map<Integer, T> values = new ConcurrentHashMap<>();
        forEach(count, index -> values.put(index, function.apply(index)));
        return List.copyOf(new TreeMap<>(values).values());
    }

    /**
     * Takes items from the source until it returns null, transforms them in parallel, and hands the results to the sink
     * in the source's order. Source and sink see one call at a time, and only a few items are held at once.
     */
    public <I, O> void stream(Supplier<@Nullable I> source, Supplier<Function<I, O>> newTransform, Consumer<O> sink) {
        OrderedStream<I, O> stream = new OrderedStream<>(source, sink, 4 * threads);
        onEachThread(stream::abort, () -> stream.work(newTransform.get()));
    }

    /** Runs the work on every thread, and throws the first failure once they have all ended. */
    private void onEachThread(Runnable abort, Runnable work) {
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        Runnable guarded = () -> {
            try {
                work.run();
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
                abort.run();
            }
        };
        List<Thread> others = new ArrayList<>();
        for (int k = 1; k < threads; k++) {
            Thread thread = new Thread(guarded, "wordalign-" + k);
            thread.setDaemon(true);
            thread.start();
            others.add(thread);
        }
        guarded.run();
        try {
            for (Thread thread : others) {
                thread.join();
            }
        } catch (InterruptedException e) {
            abort.run();
            throw interrupted();
        }
        if (failure.get() instanceof RuntimeException e) {
            throw e;
        }
        if (failure.get() instanceof Error e) {
            throw e;
        }
    }

    static RuntimeException interrupted() {
        Thread.currentThread().interrupt();
        return new CancellationException("interrupted");
    }
}
