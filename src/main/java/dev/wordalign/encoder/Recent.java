package dev.wordalign.encoder;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Remembers some recent answers of a function. Each key has one place, where it pushes out the key that was there. Safe
 * for many threads, as long as nobody changes an answer.
 */
final class Recent<K, V> {
    private record Entry<K, V>(K key, V value) {}

    private final AtomicReferenceArray<@Nullable Entry<K, V>> entries;

    Recent(int places) {
        entries = new AtomicReferenceArray<>(places);
    }

    V get(K key, Function<K, V> function) {
        int place = Math.floorMod(key.hashCode(), entries.length());
        Entry<K, V> entry = entries.get(place);
        if (entry == null || !entry.key.equals(key)) {
            entry = new Entry<>(key, function.apply(key));
            entries.set(place, entry);
        }
        return entry.value;
    }
}
