package dev.wordalign.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import dev.wordalign.cli.Commands;
import dev.wordalign.testing.Corpora;
import dev.wordalign.type.SentencePair;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.collection.CollectionReaderDescription;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.io.text.TextReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrainAndAlignTest {
    @TempDir
    Path directory;

    /** Marks each "house" as an entity, and appends its CAS's first pair number and projected entities to a file. */
    public static class Witness extends JCasAnnotator_ImplBase {
        @ConfigurationParameter
        private File log;

        @Override
        public void process(JCas cas) {
            JCas source = JCasUtil.getView(cas, Views.SOURCE, false);
            JCas target = JCasUtil.getView(cas, Views.TARGET, false);
            if (source.select(NamedEntity.class).isEmpty()) {
                source.select(Token.class).asList().stream()
                        .filter(token -> token.getText().equals("house"))
                        .forEach(token -> new NamedEntity(source, token.getBegin(), token.getEnd()).addToIndexes());
            }
            try {
                Files.writeString(
                        log.toPath(),
                        source.select(SentencePair.class).get(0).getNumber() + " "
                                + new TreeSet<>(JCasUtil.toText(target.select(NamedEntity.class))) + "\n",
                        StandardOpenOption.CREATE,
                        StandardOpenOption.APPEND);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private AnalysisEngineDescription witness(String name) throws Exception {
        return createEngineDescription(
                Witness.class, "log", directory.resolve(name).toFile());
    }

    private static AnalysisEngineDescription projector(Object... more) throws Exception {
        return createEngineDescription(
                AnnotationProjector.class,
                Stream.concat(Stream.of("types", NamedEntity.class.getName()), Stream.of(more))
                        .toArray());
    }

    /** 20 copies of the sample are more than a projector learns from, so some CASes wait and the rest do not. */
    @ParameterizedTest
    @ValueSource(ints = {1, 20})
    void eachComponentGetsEachCasOnceThoughTheProjectorLearnsFirst(int copies) throws Exception {
        Path text = Files.writeString(
                directory.resolve("text"), Files.readString(Corpora.SAMPLE).repeat(copies));
        CollectionReaderDescription reader = Cases.reader(text, "pairsPerCas", 160);
        WordAlignment.trainAndAlign(
                reader,
                directory + "/model",
                createEngineDescription(witness("before"), projector("minProbability", 0.01), witness("after")),
                Cases.writer(directory.resolve("links")));

        List<String> numbers =
                IntStream.range(0, 2 * copies).mapToObj(k -> 160 * k + " ").toList();
        assertThat(Files.readAllLines(directory.resolve("before")))
                .isEqualTo(numbers.stream().map(k -> k + "[]").toList());
        assertThat(Files.readAllLines(directory.resolve("after")))
                .isEqualTo(numbers.stream().map(k -> k + "[maison]").toList());
        assertThat(directory.resolve("links"))
                .hasContent(Commands.run("align", text).success());

        SimplePipeline.runPipeline(
                reader,
                WordAlignment.aligning(directory + "/model"),
                witness("unused"),
                projector("modelLocation", directory + "/model.projection"),
                witness("later"));
        assertThat(directory.resolve("later")).hasSameTextualContentAs(directory.resolve("after"));
        assertThatThrownBy(() ->
                        createEngine(projector("modelLocation", directory + "/model.projection", "reverse", true)))
                .hasStackTraceContaining("reverse=false");
        assertThatThrownBy(() -> createEngine(projector("modelLocation", directory + "/model")))
                .hasStackTraceContaining("this is a word model");
    }

    @Test
    void takesNumbersOfAnyType() throws Exception {
        WordAlignment.trainAndAlign(
                Cases.reader(Corpora.SAMPLE),
                List.of(),
                directory + "/model",
                List.of(
                        "threshold",
                        0.02,
                        "maxLength",
                        200L,
                        "tolerance",
                        0,
                        "iterations",
                        List.of(2),
                        "sentencePerLine",
                        true),
                Cases.writer(directory.resolve("links")));
        assertThat(directory.resolve("links"))
                .hasContent(
                        Commands.run("align", Corpora.SAMPLE, "--threshold", 0.02, "--tolerance", 0, "--iterations", 2)
                                .success());
    }

    static Stream<Arguments> mistakes() throws Exception {
        return Stream.of(
                Arguments.of(List.of("threshold", 2), projector(), "from 0 to 1"),
                Arguments.of(List.of("maxLength", 1.5), projector(), "'maxLength' takes"),
                Arguments.of(List.of("moreTextLocation", "none.tmx"), projector(), "none.tmx"),
                Arguments.of(List.of("heuristic", "onion"), projector(), "'onion'"),
                Arguments.of(List.of(), projector("kind", "best"), "'best'"),
                Arguments.of(List.of(), createEngineDescription(projector("types", "NamedEntety")), "'NamedEntety'"),
                Arguments.of(List.of(), createEngineDescription(AlignmentWriter.class), "targetLocation"),
                Arguments.of(
                        List.of(),
                        createEngineDescription(AlignmentWriter.class, "targetLocation", "x", "format", "y"),
                        "'y'"));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void aMistakeIsRefusedBeforeTraining(List<Object> parameters, AnalysisEngineDescription downstream, String cause) {
        assertThatThrownBy(() -> WordAlignment.trainAndAlign(
                        Cases.reader(Corpora.SAMPLE), List.of(), directory + "/model", parameters, downstream))
                .hasStackTraceContaining(cause);
        assertThat(directory).isEmptyDirectory();
    }

    @Test
    void aLoaderInsideAnAggregateStillGetsItsSentencesAligned() throws Exception {
        WordAlignment.trainAndAlign(
                createReaderDescription(TextReader.class, "sourceLocation", "test-corpora/documents/en/*.txt"),
                List.of(createEngineDescription(createEngineDescription(
                        TranslationLoader.class, "translationLocation", "test-corpora/documents/fr"))),
                directory + "/model",
                List.of(),
                Cases.writer(directory.resolve("links")));
        assertThat(Files.readString(directory.resolve("links")).strip())
                .isEqualTo(
                        Commands.run("align", "--documents", "test-corpora/documents/en", "test-corpora/documents/fr")
                                .success()
                                .strip());
    }

    @Test
    void moreTextTeachesWhatAShortCollectionCannot() throws Exception {
        Path text = Files.writeString(directory.resolve("text"), "a red car ||| une voiture rouge\n");
        List<String> links = new ArrayList<>();
        for (List<?> parameters : List.of(List.of(), List.of("moreTextLocation", Corpora.SAMPLE))) {
            WordAlignment.trainAndAlign(
                    Cases.reader(text),
                    List.of(),
                    directory + "/model",
                    parameters,
                    Cases.writer(directory.resolve("links")));
            links.add(Files.readString(directory.resolve("links")));
        }
        assertThat(links).doesNotHaveDuplicates().endsWith("0-0 1-2 2-1\n");
    }
}
