package dev.wordalign.cli;

import static dev.wordalign.cli.Commands.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilterTest {
    private static final String MODEL = "classpath:stored/version-1/joint-hmm.model";
    private static final String NUMBER = "-?\\d+\\.\\d{4}";

    @TempDir
    Path directory;

    private String score(String name, String text, Object... options) throws IOException {
        Path file = Files.writeString(directory.resolve(name), text);
        return run(Stream.concat(Stream.of("score", file, "--model", MODEL), Stream.of(options))
                        .toArray())
                .success();
    }

    @Test
    void appendsToRowsAsTheyStand() throws IOException {
        String table = "id;en;fr;note\n1;\"the red\ncar\";la voiture rouge\n\n";
        List<String> scores = score("in.csv", table).lines().toList();

        assertThat(score("in.csv", table, "--append"))
                .isEqualTo("id;en;fr;note;score\n1;\"the red\ncar\";la voiture rouge;;" + scores.get(0)
                        + "\n;;;;-100.0000\n");
        assertThat(score("in.txt", "the car ||| la voiture\n", "--append"))
                .matches("the car \\|{3} la voiture \\|{3} " + NUMBER + "\n");
    }

    @Test
    void keepsTheRowsAboveACutOffAndAlwaysTheHeader() throws IOException {
        String table = "en\tfr\nthe dog sleeps\tune maison rouge\nthe red car\tla voiture rouge\n";

        assertThat(score("in.tsv", table, "--min-score", 0)).isEqualTo("en\tfr\nthe red car\tla voiture rouge\n");
        assertThat(score("in.tsv", table, "--min-score", 99, "--append", "--directions"))
                .isEqualTo("en\tfr\tscore\tforward_score\treverse_score\n");
    }

    @Test
    void theScoreIsTheMeanOfTheDirections() throws IOException {
        double[] scores = Stream.of(score("in", "the red car ||| la voiture\n", "--directions")
                        .strip()
                        .split("\t"))
                .mapToDouble(Double::parseDouble)
                .toArray();

        assertThat(scores[1]).isNotEqualTo(scores[2]);
        assertThat(scores[0]).isCloseTo((scores[1] + scores[2]) / 2, within(1e-4));
    }

    @Test
    void otherInputBecomesRowsThatStayText() throws IOException {
        String memory =
                "<tmx><tu><tuv xml:lang='en'><seg>=a\tb</seg></tuv><tuv xml:lang='fr'><seg>x\ny</seg></tuv></tu></tmx>";

        assertThat(score("in.tmx", memory, "--append")).matches(" =a b\tx y\t" + NUMBER + "\n");
    }
}
