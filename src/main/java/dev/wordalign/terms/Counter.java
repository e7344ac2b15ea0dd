package dev.wordalign.terms;

/** Counts by hash, in 12 bytes a slot. It is cut into parts that grow one at a time, so growing takes little extra room. */
final class Counter {
    private static final int PARTS = 64;

    private final long[][] keys = new long[PARTS][16];
    private final int[][] counts = new int[PARTS][16];
    private final int[] sizes = new int[PARTS];

    /** Adds one, and returns the new count. */
    int add(long key) {
        int part = (int) key & (PARTS - 1);
        if (4 * sizes[part] > 3 * keys[part].length) {
            grow(part);
        }
        int slot = slot(part, key);
        keys[part][slot] = key;
        sizes[part] += counts[part][slot] == 0 ? 1 : 0;
        return ++counts[part][slot];
    }

    int get(long key) {
        int part = (int) key & (PARTS - 1);
        return counts[part][slot(part, key)];
    }

    private int slot(int part, long key) {
        long[] own = keys[part];
        int slot = (int) ((key >>> Integer.SIZE) * own.length >>> Integer.SIZE);
        while (own[slot] != key && counts[part][slot] != 0) {
            slot = slot + 1 == own.length ? 0 : slot + 1;
        }
        return slot;
    }

    private void grow(int part) {
        long[] oldKeys = keys[part];
        int[] oldCounts = counts[part];
        keys[part] = new long[oldKeys.length + oldKeys.length / 2];
        counts[part] = new int[keys[part].length];
        for (int old = 0; old < oldKeys.length; old++) {
            if (oldCounts[old] != 0) {
                int slot = slot(part, oldKeys[old]);
                keys[part][slot] = oldKeys[old];
                counts[part][slot] = oldCounts[old];
            }
        }
    }
}
