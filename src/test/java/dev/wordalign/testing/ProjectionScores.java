package dev.wordalign.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wordalign.io.Input;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The real data for projection, and how a result is compared with it. */
public final class ProjectionScores {
    private ProjectionScores() {}

    public static String read(String name) throws IOException {
        try (InputStream in = Input.of(Corpora.shared("projection/" + name)).open()) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    public static long shared(List<String> found, List<String> gold) {
        List<String> rest = new ArrayList<>(gold);
        return found.stream().filter(rest::remove).count();
    }

    private static List<String> entities(String columns) {
        String tags = columns.replaceAll("(?m)^.*\t", "");
        return Pattern.compile("(?m)^[BI]-(.*)(\nI-\\1)*")
                .matcher(tags)
                .results()
                .map(found -> tags.substring(0, found.start()).lines().count()
                        + found.group().substring(1))
                .toList();
    }

    public static double agreement(String one, String other, int field) {
        List<List<String>> values = Stream.of(one, other)
                .map(file -> file.lines()
                        .filter(line -> line.matches("\\d+\t.*"))
                        .map(line -> line.split("\t")[field])
                        .toList())
                .toList();
        assertThat(values.get(0)).hasSameSizeAs(values.get(1));
        return IntStream.range(0, values.get(0).size())
                .map(k -> values.get(0).get(k).equals(values.get(1).get(k)) ? 100 : 0)
                .average()
                .orElseThrow();
    }

    public static double entityF1(String found, String gold) {
        return 200.0
                * shared(entities(found), entities(gold))
                / (entities(found).size() + entities(gold).size());
    }

    public static String withoutEntities(String columns) {
        return columns.replaceAll("\t.*", "\tO");
    }

    public static String withoutSyntax(String treebank) {
        return treebank.replaceAll("(?m)^([\\d.-]+\t[^\t]*)(\t[^\t]*){7}", "$1" + "\t_".repeat(7));
    }
}
