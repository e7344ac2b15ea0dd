package dev.wordalign.testing;

import dev.wordalign.links.GoldLinks;
import dev.wordalign.links.Links;
import dev.wordalign.testing.Corpora.Words;
import java.util.ArrayList;
import java.util.List;

/** A corpus with several sentences to a line, and the gold of its first lines. */
public record JoinedCorpus(List<Words> pairs, List<GoldLinks> gold) {
    /** Joins this many pairs into one, and starts a new one where the gold ends. */
    public static JoinedCorpus of(List<Words> corpus, List<GoldLinks> gold, int count) {
        JoinedCorpus joined = new JoinedCorpus(new ArrayList<>(), new ArrayList<>());
        for (int first = 0; first < corpus.size(); ) {
            int end = Math.min(first + count, first < gold.size() ? gold.size() : corpus.size());
            joined.add(corpus.subList(first, end), first < gold.size() ? gold.subList(first, end) : List.of());
            first = end;
        }
        return joined;
    }

    private void add(List<Words> parts, List<GoldLinks> links) {
        Words whole = new Words(new ArrayList<>(), new ArrayList<>());
        Links.Builder sure = Links.builder();
        Links.Builder possible = Links.builder();
        for (int k = 0; k < parts.size(); k++) {
            if (!links.isEmpty()) {
                shift(links.get(k).sure(), whole, sure);
                shift(links.get(k).possible(), whole, possible);
            }
            whole.source().addAll(parts.get(k).source());
            whole.target().addAll(parts.get(k).target());
        }
        pairs.add(whole);
        if (!links.isEmpty()) {
            gold.add(new GoldLinks(sure.build(), possible.build()));
        }
    }

    private static void shift(Links links, Words before, Links.Builder into) {
        links.forEach(link -> into.add(
                link.source() + before.source().size(),
                link.target() + before.target().size()));
    }
}
