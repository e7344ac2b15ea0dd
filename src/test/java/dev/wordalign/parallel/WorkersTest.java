package dev.wordalign.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class WorkersTest {
    @Property(seed = "1", tries = 30)
    void aStreamKeepsItsOrder(@ForAll @IntRange(min = 1, max = 6) int threads, @ForAll List<Integer> items) {
        Queue<Integer> source = new ArrayDeque<>(items);
        List<Integer> results = new ArrayList<>();
        new Workers(threads)
                .<Integer, Integer>stream(
                        source::poll,
                        () -> item -> {
                            LockSupport.parkNanos(1000L * (item & 63));
                            return item;
                        },
                        results::add);
        assertThat(results).isEqualTo(items);
    }

    @Test
    void aFailureEndsAnEndlessStream() {
        AtomicInteger next = new AtomicInteger();
        assertThatThrownBy(() -> new Workers(4)
                        .<Integer, Integer>stream(next::incrementAndGet, () -> item -> 1 / (item - 100), result -> {}))
                .isInstanceOf(ArithmeticException.class);
    }
}
