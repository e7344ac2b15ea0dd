package dev.wordalign.model.classic;

import dev.wordalign.api.Tables;
import dev.wordalign.links.Direction;
import org.jspecify.annotations.Nullable;

/** One direction of a classic model as users read it. */
record ClassicTables(Direction direction, Support support, Translation table, boolean useNull, Tables links)
        implements Tables {
    @Override
    public double translation(@Nullable String given, String generated) {
        int f = support.vocabularies().generated(direction).id(generated);
        if (given == null) {
            return useNull ? table.getNull(direction, f) : 0;
        }
        int e = support.vocabularies().given(direction).id(given);
        return table.get(
                direction,
                direction == Direction.FORWARD
                        ? support.pairs().find(e, f)
                        : support.pairs().find(f, e));
    }

    @Override
    public double distortion(int i, int j, int l, int m) {
        return links.distortion(i, j, l, m);
    }

    @Override
    public double jump(int distance) {
        return links.jump(distance);
    }

    @Override
    public double fertility(int count, String given) {
        return links.fertility(count, given);
    }

    @Override
    public double reverseDistortion(int j, int i, int l, int m) {
        return links.reverseDistortion(j, i, l, m);
    }

    @Override
    public double p1() {
        return links.p1();
    }
}
