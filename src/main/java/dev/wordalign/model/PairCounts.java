package dev.wordalign.model;

import dev.wordalign.parallel.Workers;
import java.io.Serializable;
import java.util.Arrays;

/**
 * The sum and the sum of squares of the amounts added to each word pair. All threads share one table, split into
 * shards by source word; each thread collects a few amounts per shard and adds them under that shard's lock.
 */
final class PairCounts implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int SHARDS = 64;
    private static final int BUFFERED = 64;

    private final FixedPoint scale;
    private final Shard[] shards = new Shard[SHARDS];

    PairCounts(FixedPoint scale) {
        this.scale = scale;
        Arrays.setAll(shards, k -> new Shard());
    }

    Buffer newBuffer() {
        return new Buffer();
    }

    void absorb(PairCounts other) {
        for (int k = 0; k < SHARDS; k++) {
            shards[k].absorb(other.shards[k]);
        }
    }

    /** Empties the shards into sorted rows. */
    PairTable drain(int sourceWords, Workers workers) {
        int[] starts = new int[sourceWords + 1];
        workers.forEach(SHARDS, k -> shards[k].countRows(starts));
        for (int source = 0; source < sourceWords; source++) {
            starts[source + 1] += starts[source];
        }
        int size = starts[sourceWords];
        PairTable table = new PairTable(starts, new int[size], new float[size], new float[size]);
        workers.forEach(SHARDS, k -> {
            shards[k].copyRows(table, scale);
            shards[k] = new Shard();
        });
        return table;
    }

    /** Returns a key that is never 0 and sorts by source and then by target. */
    private static long key(int source, int target) {
        return (long) source << Integer.SIZE | (target + 1);
    }

    private static int sourceOf(long key) {
        return (int) (key >>> Integer.SIZE);
    }

    /** One thread's amounts on their way to the shards. */
    final class Buffer {
        private final long[] keys = new long[SHARDS * BUFFERED];
        private final float[] amounts = new float[SHARDS * BUFFERED];
        private final int[] sizes = new int[SHARDS];

        void add(int source, int target, float amount) {
            int shard = source % SHARDS;
            int at = shard * BUFFERED + sizes[shard]++;
            keys[at] = key(source, target);
            amounts[at] = amount;
            if (sizes[shard] == BUFFERED) {
                flush(shard);
            }
        }

        void flush() {
            for (int shard = 0; shard < SHARDS; shard++) {
                flush(shard);
            }
        }

        private void flush(int shard) {
            Shard table = shards[shard];
            synchronized (table) {
                for (int at = shard * BUFFERED; at < shard * BUFFERED + sizes[shard]; at++) {
                    double amount = amounts[at];
                    table.add(keys[at], scale.encode(amount), scale.encode(amount * amount));
                }
            }
            sizes[shard] = 0;
        }
    }

    /** A hash table with open addressing. Key, sum and sum of squares lie side by side, in one cache line. */
    private static final class Shard implements Serializable {
        private static final long serialVersionUID = 1;
        private static final int WIDTH = 3;

        private int capacity = 16;
        private long[] entries = new long[WIDTH * capacity];
        private int size;

        void add(long key, long sum, long squares) {
            int at = find(key);
            entries[at + 1] += sum;
            entries[at + 2] += squares;
            if (entries[at] == 0) {
                entries[at] = key;
                if (++size > capacity - capacity / 4) {
                    resize(capacity + capacity / 2);
                }
            }
        }

        void absorb(Shard other) {
            // Entries arrive in hash order, which would crowd the front of a table that grew along the way.
            int needed = (size + other.size) / 3 * 4 + 4;
            if (needed > capacity) {
                resize(needed);
            }
            addAll(other.entries);
        }

        void countRows(int[] starts) {
            for (int at = 0; at < entries.length; at += WIDTH) {
                if (entries[at] != 0) {
                    starts[sourceOf(entries[at]) + 1]++;
                }
            }
        }

        void copyRows(PairTable table, FixedPoint scale) {
            long[] keys = new long[size + 1];
            int found = 0;
            for (int at = 0; at < entries.length; at += WIDTH) {
                keys[found] = entries[at];
                found += entries[at] == 0 ? 0 : 1;
            }
            Arrays.sort(keys, 0, size);
            int slot = 0;
            for (int k = 0; k < size; k++) {
                int source = sourceOf(keys[k]);
                slot = k > 0 && source == sourceOf(keys[k - 1]) ? slot + 1 : table.begin(source);
                int at = find(keys[k]);
                table.set(slot, (int) keys[k] - 1, scale.decode(entries[at + 1]), scale.decode(entries[at + 2]));
            }
        }

        private int find(long key) {
            int at = WIDTH * (int) ((((key * 0x9E3779B97F4A7C15L) >>> Integer.SIZE) * capacity) >>> Integer.SIZE);
            while (entries[at] != key && entries[at] != 0) {
                at = at + WIDTH == entries.length ? 0 : at + WIDTH;
            }
            return at;
        }

        private void resize(int newCapacity) {
            long[] old = entries;
            capacity = newCapacity;
            entries = new long[WIDTH * capacity];
            for (int from = 0; from < old.length; from += WIDTH) {
                if (old[from] != 0) {
                    int to = find(old[from]);
                    entries[to] = old[from];
                    entries[to + 1] = old[from + 1];
                    entries[to + 2] = old[from + 2];
                }
            }
        }

        private void addAll(long[] others) {
            for (int at = 0; at < others.length; at += WIDTH) {
                if (others[at] != 0) {
                    add(others[at], others[at + 1], others[at + 2]);
                }
            }
        }
    }
}
