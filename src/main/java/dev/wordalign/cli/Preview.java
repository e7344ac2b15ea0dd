package dev.wordalign.cli;

import dev.wordalign.AlignedPair;
import dev.wordalign.links.Link;
import dev.wordalign.links.LinkChoice;
import dev.wordalign.text.Pair;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Keeps the first pairs of a run, to show their links in words. */
final class Preview {
    private static final int PAIRS = 3;

    private final List<String> lines = new ArrayList<>();

    void add(AlignedPair aligned, LinkChoice choice) {
        if (aligned.number() >= PAIRS) {
            return;
        }
        Pair pair = aligned.pair();
        Map<Integer, List<String>> partners = new TreeMap<>();
        for (Link link : aligned.links(choice)) {
            partners.computeIfAbsent(link.source(), source -> new ArrayList<>())
                    .add(pair.target().word(link.target()));
        }
        StringJoiner links = new StringJoiner(" | ", "  ", "");
        partners.forEach((source, words) -> links.add(pair.source().word(source) + " → " + String.join(" ", words)));
        Stream.of(pair.source().text(), pair.target().text(), links.toString(), "")
                .forEach(line -> lines.add(line.replaceAll("\\p{Cc}", " ")));
    }

    List<String> lines() {
        return lines;
    }
}
