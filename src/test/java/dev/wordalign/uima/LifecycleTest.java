package dev.wordalign.uima;

import static dev.wordalign.testing.Corpora.SAMPLE;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import dev.wordalign.links.Links;
import dev.wordalign.testing.Corpora;
import dev.wordalign.uima.internal.cas.Alignments;
import dev.wordalign.uima.internal.cas.CasPair;
import dev.wordalign.uima.internal.runtime.AggregateParameters;
import java.io.File;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.collection.CollectionReader;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.factory.CollectionReaderFactory;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.apache.uima.util.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A component that has been used before must do what a new one does. */
class LifecycleTest {
    @TempDir
    Path directory;

    /** What happens between two collections. */
    enum Between {
        COMPLETE,
        COMPLETE_TWICE,
        COMPLETE_AND_RECONFIGURE,
        RECONFIGURE
    }

    static Stream<Arguments> components() {
        return Stream.of(
                        SentencePairer.class,
                        SentenceAligner.class,
                        AlignmentTrainer.class,
                        WordAligner.class,
                        ViterbiAligner.class,
                        PosteriorAligner.class,
                        Symmetrizer.class,
                        AlignmentWriter.class,
                        AlignmentEvaluator.class,
                        BitextWriter.class,
                        TermWriter.class,
                        AnnotationProjector.class,
                        ProjectionTrainer.class)
                .flatMap(component -> Stream.of(Between.values()).map(between -> Arguments.of(component, between)));
    }

    private AnalysisEngine engine(Class<? extends JCasAnnotator_ImplBase> component) throws Exception {
        AggregateParameters all = new AggregateParameters(
                "targetLocation",
                directory + "/result",
                component == AnnotationProjector.class ? "kind" : "modelLocation",
                component == AnnotationProjector.class ? "posterior" : Cases.MODEL,
                "threshold",
                0.01f,
                "heuristic",
                "union",
                "types",
                Sentence.class.getName());
        return createEngine(all.describe(component));
    }

    private static JCas document(String source, String target, int secondPartner) throws Exception {
        JCas cas = Cases.withViews(Views.SOURCE, source, Views.TARGET, target);
        createEngine(WordAlignment.aligning(Cases.MODEL)).process(cas);
        Alignments alignments = new Alignments(cas.getView(Views.SOURCE));
        CasPair pair = CasPair.withTokens(cas).get(0);
        alignments.put(
                pair.pair(),
                AlignmentKind.GOLD,
                alignments.newLinks(
                        Links.builder().add(0, 0, 1).add(1, secondPartner, 1).build(), pair));
        return cas;
    }

    /** Runs the second collection, and returns all that came of it. */
    private List<Object> second(AnalysisEngine engine) throws Exception {
        JCas cas = document("the red house", "la maison rouge", 1);
        engine.process(cas);
        engine.collectionProcessComplete();
        List<Object> outcome = new ArrayList<>(Cases.describe(cas.getView(Views.SOURCE)));
        outcome.add(cas.select(Annotation.class).allViews().count());
        for (File file : directory.toFile().listFiles()) {
            outcome.add(file.getName() + Arrays.toString(Files.readAllBytes(file.toPath())));
            Files.delete(file.toPath());
        }
        return outcome;
    }

    @ParameterizedTest
    @MethodSource("components")
    void aSecondCollectionIsAsGoodAsTheFirst(Class<? extends JCasAnnotator_ImplBase> component, Between between)
            throws Exception {
        List<Object> expected = second(engine(component));

        AnalysisEngine used = engine(component);
        used.process(document("the car", "la voiture", 1));
        if (between != Between.RECONFIGURE) {
            used.collectionProcessComplete();
        }
        if (between == Between.COMPLETE_TWICE) {
            used.collectionProcessComplete();
        } else if (between != Between.COMPLETE) {
            used.reconfigure();
        }

        assertThat(second(used)).isEqualTo(expected);
    }

    @Test
    void aFailedCollectionDoesNotSpoilTheNext() throws Exception {
        AnalysisEngine writer = engine(AlignmentWriter.class);
        assertThatThrownBy(() -> writer.process(JCasFactory.createJCas())).hasMessageContaining("no view");
        writer.process(document("the car", "la voiture", 1));
        assertThatThrownBy(writer::collectionProcessComplete).hasStackTraceContaining("could not be processed");
        assertThat(directory).isEmptyDirectory();

        assertThat(second(writer)).isEqualTo(second(engine(AlignmentWriter.class)));
    }

    @Test
    void theReaderStartsAgainAndKnowsHowFarItIs() throws Exception {
        CollectionReader reader = CollectionReaderFactory.createReader(
                Cases.reader(SAMPLE, "goldLocation", Corpora.SAMPLE_GOLD.toString()));
        for (int round = 0; round < 2; round++) {
            JCas cas = JCasFactory.createJCas();
            reader.getNext(cas.getCas());

            assertThat(CasPair.select(cas).get(0).getNumber()).isZero();
            assertThat(reader.getProgress())
                    .extracting(Progress::getCompleted, Progress::getTotal)
                    .containsExactly(tuple(250L, 320L));
            DocumentMetaData metadata = DocumentMetaData.get(cas);
            assertThat(Path.of(URI.create(metadata.getDocumentBaseUri()))).isEqualTo(SAMPLE.toAbsolutePath());
            assertThat(metadata.getDocumentUri()).isEqualTo(metadata.getDocumentBaseUri() + "pairs-0000000000");
            assertThat(cas.getDocumentText()).as("UIMA's viewer needs a text").isEmpty();
            reader.reconfigure();
        }
    }

    @Test
    void theComponentsForDocumentsTakeASecondCollection() throws Exception {
        String french = "test-corpora/documents/fr";
        CollectionReader reader = CollectionReaderFactory.createReader(
                DocumentPairReader.class, "sourceLocation", "test-corpora/documents/en", "translationLocation", french);
        AnalysisEngine loader =
                createEngine(TranslationLoader.class, "translationLocation", french + "/lighthouse.txt");
        AnalysisEngine writer = createEngine(SingleViewWriter.class, "targetLocation", directory.toString());
        for (int round = 0; round < 3; round++) {
            JCas read = JCasFactory.createJCas();
            reader.getNext(read.getCas());
            JCas loaded = JCasFactory.createJCas();
            loader.process(loaded);
            writer.process(document("the car", "la voiture", 1));

            assertThat(reader.hasNext()).isFalse();
            assertThat(loaded.getView(Views.TARGET).getDocumentText())
                    .startsWith("Le phare")
                    .isEqualTo(read.getView(Views.TARGET).getDocumentText());
            assertThat(Files.deleteIfExists(directory.resolve("document-0.xmi")))
                    .isTrue();
            reader.reconfigure();
            for (AnalysisEngine engine : List.of(loader, writer)) {
                if (round == 0) {
                    engine.collectionProcessComplete();
                } else {
                    engine.reconfigure();
                }
            }
        }
    }
}
