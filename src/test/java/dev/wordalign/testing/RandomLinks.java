package dev.wordalign.testing;

import dev.wordalign.links.Links;
import dev.wordalign.text.Pair;
import java.util.List;
import java.util.Random;

/** Any links at all, for promises that must hold whatever the aligner does. */
public final class RandomLinks {
    private RandomLinks() {}

    public static Links between(Pair pair, Random random) {
        Links.Builder links = Links.builder();
        double density = List.of(0.0, 0.05, 0.3, 1.0).get(random.nextInt(4));
        for (int i = 0; i < pair.source().size(); i++) {
            for (int j = 0; j < pair.target().size(); j++) {
                if (random.nextDouble() < density) {
                    links.add(i, j, random.nextFloat());
                }
            }
        }
        return links.build();
    }
}
