package dev.wordalign.uima;

import static dev.wordalign.testing.Corpora.SAMPLE;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import dev.wordalign.cli.Commands;
import dev.wordalign.links.Links;
import dev.wordalign.testing.Corpora;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.jcas.JCas;
import org.apache.uima.util.CasIOUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No component loses a user's file. */
class ResultFileTest {
    @TempDir
    Path directory;

    private AnalysisEngineDescription writing(
            Class<? extends JCasAnnotator_ImplBase> component, Path file, boolean overwrite) throws Exception {
        return createEngineDescription(component, "targetLocation", file.toString(), "overwrite", overwrite);
    }

    private static void run(Path corpus, Path gold, AnalysisEngineDescription last) throws Exception {
        SimplePipeline.runPipeline(
                Cases.reader(corpus, "goldLocation", gold.toString()), WordAlignment.aligning(Cases.MODEL), last);
    }

    @ParameterizedTest
    @ValueSource(classes = {AlignmentTrainer.class, AlignmentWriter.class, AlignmentEvaluator.class})
    void neverReplacesWhatIsReadNorWhatItMustNot(Class<? extends JCasAnnotator_ImplBase> component) throws Exception {
        Path corpus = Files.copy(SAMPLE, directory.resolve("my corpus"));
        Path gold = Files.copy(Corpora.SAMPLE_GOLD, directory.resolve("gold"));
        Path alias = Files.createSymbolicLink(directory.resolve("alias"), corpus);
        Path old = Files.writeString(directory.resolve("old"), "kept");

        for (Path input : List.of(corpus, gold, alias)) {
            assertThatThrownBy(() -> run(corpus, gold, writing(component, input, true)))
                    .hasMessageContaining("would overwrite an input");
        }
        assertThatThrownBy(() -> run(corpus, gold, writing(component, old, false)))
                .hasStackTraceContaining("overwrite is false");
        createEngine(writing(component, old, true)).destroy();

        assertThat(corpus).hasSameBinaryContentAs(SAMPLE);
        assertThat(gold).hasSameBinaryContentAs(Corpora.SAMPLE_GOLD);
        assertThat(old).hasContent("kept");
        assertThat(directory.toFile().list()).hasSize(4);
    }

    @ParameterizedTest
    @ValueSource(classes = {AlignmentTrainer.class, AlignmentWriter.class, AlignmentEvaluator.class})
    void replacesAFileButNotItsPermissionsItsLinkOrAnOlderBackup(Class<? extends JCasAnnotator_ImplBase> component)
            throws Exception {
        Path old = Files.writeString(directory.resolve("old"), "replaced");
        Files.setPosixFilePermissions(old, PosixFilePermissions.fromString("rw-------"));
        Path backup = Files.writeString(directory.resolve("old.previous"), "kept");
        Path alias = Files.createSymbolicLink(directory.resolve("alias"), old);

        run(SAMPLE, Corpora.SAMPLE_GOLD, writing(component, alias, true));

        assertThat(Files.size(old)).isGreaterThan(20);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(old)))
                .isEqualTo("rw-------");
        assertThat(alias).isSymbolicLink();
        assertThat(backup).hasContent("kept");
        assertThat(directory.toFile().list()).hasSize(3);
    }

    @Test
    void aWrongSettingLeavesTheModelWhereItIs() throws Exception {
        Path model = directory.resolve("model");
        Commands.run("train", SAMPLE, "-o", model).success();
        Path words = Files.writeString(directory.resolve("words"), "dog chien");

        assertThatThrownBy(() -> createEngine(WordAlignment.training(model.toString(), "method", "imb1")))
                .hasStackTraceContaining("unknown method");
        assertThatThrownBy(() -> createEngine(Cases.writer(model))).hasStackTraceContaining("would overwrite a model");
        assertThatThrownBy(() -> createEngine(
                        WordAlignment.training(directory + "/new", "lexiconLocation", directory + "/./new")))
                .hasStackTraceContaining("the same file");
        assertThatThrownBy(() ->
                        createEngine(WordAlignment.training(words.toString(), "dictionaryLocation", words.toString())))
                .hasStackTraceContaining("would overwrite an input");

        assertThat(directory.toFile().list()).containsExactlyInAnyOrder("model", "words");
    }

    @Test
    void aDocumentThatIsReadLaterIsPutBack() throws Exception {
        Path second = Files.writeString(directory.resolve("second.txt"), "kept");
        AnalysisEngine writer = createEngine(Cases.writer(second));
        writer.process(Cases.linked("a", "x", Links.NONE));
        JCas later = Cases.linked("b", "y", Links.NONE);
        DocumentMetaData.create(later).setDocumentUri(second.toUri().toString());

        assertThatThrownBy(() -> writer.process(later)).hasMessageContaining("would overwrite an input");
        assertThatThrownBy(writer::collectionProcessComplete).hasStackTraceContaining("could not be processed");
        assertThat(second).hasContent("kept");
    }

    @ParameterizedTest
    @CsvSource({"0000000000,0,250", "0000000250,250,320"})
    void oneSavedCasCanBeWrittenAlone(String name, int from, int to) throws Exception {
        Commands.run("annotate", SAMPLE, "-o", directory, "--model", Cases.MODEL)
                .success();
        JCas cas = JCasFactory.createJCas();
        CasIOUtils.load(directory.resolve("pairs-" + name + ".xmi").toUri().toURL(), cas.getCas());

        SimplePipeline.runPipeline(cas, Cases.writer(directory.resolve("links")));

        assertThat(Files.readAllLines(directory.resolve("links")))
                .isEqualTo(Commands.run("align", SAMPLE, "--model", Cases.MODEL)
                        .success()
                        .lines()
                        .toList()
                        .subList(from, to));
    }
}
