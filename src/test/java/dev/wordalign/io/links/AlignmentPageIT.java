package dev.wordalign.io.links;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wordalign.cli.Commands;
import dev.wordalign.testing.Corpora;
import dev.wordalign.testing.Outcome;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens a page in headless Chromium, with a script appended that uses it and reports what it sees. */
class AlignmentPageIT {
    @Test
    void drawsLightsUpSearchesAndKeepsTextAsText(@TempDir Path directory) throws Exception {
        Optional<Path> chromium = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder, "chromium"))
                .filter(Files::isExecutable)
                .findFirst();
        Corpora.require(chromium.isPresent(), "chromium is not on the PATH");
        String hostile = "</script><script>document.title='run'</script> <!-- <img/src/onerror=document.title='run'>";
        Path text = Files.writeString(
                directory.resolve("<b>.txt"),
                hostile + " ||| x y z\none two ||| אחד שניים\n" + "filler words ||| du texte\n".repeat(9997)
                        + "needle ||| aiguille\n");
        Path links = Files.writeString(directory.resolve("links"), "0-1 1-0\n0-0 1-1\n" + "0-0\n".repeat(9998));
        Path page = directory.resolve("page.html");
        Commands.run(
                        "view",
                        text,
                        "--alignment",
                        links,
                        "--gold",
                        Files.writeString(directory.resolve("gold"), "0-1 2-2\n"),
                        "-o",
                        page)
                .success();
        Files.writeString(
                page,
                "<script>" + Files.readString(Path.of("src/test/resources/probe.js")) + "</script>",
                StandardOpenOption.APPEND);

        List<Object> command = new ArrayList<>(List.of(
                chromium.get(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + directory.resolve("profile"),
                "--dump-dom",
                page.toUri()));
        if (System.getProperty("user.name").equals("root")) {
            command.add(1, "--no-sandbox");
        }
        assertThat(Outcome.of(directory, Map.of(), command.toArray())
                        .success()
                        .replace("&lt;", "<")
                        .replace("&gt;", ">"))
                .contains(String.join(
                        "\n",
                        "title: <b>.txt",
                        "words: " + hostile,
                        "sections: 25",
                        "verdicts: right wrong missed",
                        "line ends at its word: true",
                        "hover: y",
                        "focus: <!--",
                        "first Hebrew word is on the right: true",
                        "matrix cells: 3",
                        "found: #10000"));
    }
}
