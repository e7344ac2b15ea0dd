package dev.wordalign;

import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;
import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import dev.wordalign.cli.Commands;
import dev.wordalign.testing.Corpora;
import dev.wordalign.testing.Outcome;
import dev.wordalign.uima.BitextReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A model keeps the tokenization that it was trained with. */
class TokenizerTest {
    private static final String STORED = "src/test/resources/stored/version-1/";

    @TempDir
    Path directory;

    private Path table;

    @BeforeEach
    void writeRawText() throws IOException {
        table = Files.writeString(directory.resolve("in.csv"), "en,fr\nthe tree %s,l'arbre\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"joint-hmm-words.model", "joint-hmm.model"})
    void anOldModelKeepsItsRulesEvenWhenSavedAgain(String name) {
        Path copy = directory.resolve("copy");
        Aligner.loadFrom(STORED + name).save(copy);

        assertThat(Commands.run("align", table, "--model", copy, "--format", "jsonl")
                        .success())
                .contains("[\"the\",\"tree\",\"%\",\"s\"]", "[\"l'arbre\"]");
        assertThat(Commands.run("align", table, "--format", "jsonl").success())
                .contains("[\"the\",\"tree\",\"%s\"]", "[\"l'\",\"arbre\"]");
    }

    @Test
    void theReaderFollowsAModel() throws Exception {
        for (JCas cas : SimplePipeline.iteratePipeline(createReaderDescription(
                BitextReader.class,
                "sourceLocation",
                table.toString(),
                "modelLocation",
                STORED + "joint-hmm-words.model"))) {
            assertThat(JCasUtil.toText(cas.getView("target").select(Token.class)))
                    .containsExactly("l'arbre");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"$1@@ $2", "$1 $2"})
    void subwordsGiveTheLinksOfTheirWords(String cut) throws IOException {
        String text = Files.readString(Corpora.SAMPLE);
        String marked = cut.contains("@@") ? text : text.replaceAll("(?m)(^| )(?=[^|])", "$1▁");
        Path pieces = Files.writeString(directory.resolve("pieces"), marked.replaceAll("(\\p{L}{3})(\\p{L})", cut));

        Outcome joined = Commands.run("align", pieces, "--subwords", "-q");

        assertThat(joined.success())
                .isEqualTo(Commands.run("align", Corpora.SAMPLE).success());
        assertThat(joined.err()).isEmpty();
        assertThat(Commands.run("align", pieces).err()).containsOnlyOnce("--subwords");
    }
}
