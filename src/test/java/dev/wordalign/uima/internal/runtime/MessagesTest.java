package dev.wordalign.uima.internal.runtime;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wordalign.uima.BitextReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.uima.fit.factory.CollectionReaderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MessagesTest {
    /** Packages whose messages no component shows. */
    private static final Pattern COMMANDS_ONLY =
            Pattern.compile(".*(/(cli|spark|optional)/|ClusterAccess|/Messages).*");

    @Test
    void everyOptionThatTheCoreAdvisesHasAParameter() throws IOException {
        Pattern advice = Pattern.compile("\"[^\"\\n]* --[a-z][^\"\\n]*\"");
        List<String> messages = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (!COMMANDS_ONLY.matcher(file.toString()).matches()) {
                    advice.matcher(Files.readString(file)).results().forEach(found -> messages.add(found.group()));
                }
            }
        }
        messages.removeIf(message -> message.contains("zstd "));
        assertThat(messages).hasSizeGreaterThan(15).map(Messages::reword).noneMatch(message -> message.contains("--"));
    }

    @Test
    void aReaderAdvisesItsParameter(@TempDir Path directory) throws IOException {
        Path latin = Files.write(directory.resolve("latin.txt"), "summer ||| été".getBytes(ISO_8859_1));
        assertThatThrownBy(() ->
                        CollectionReaderFactory.createReader(BitextReader.class, "sourceLocation", latin.toString()))
                .hasMessageEndingWith("name the file's encoding with sourceEncoding");
    }
}
