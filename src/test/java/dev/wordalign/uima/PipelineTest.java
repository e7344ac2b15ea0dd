package dev.wordalign.uima;

import static dev.wordalign.testing.Corpora.SAMPLE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import dev.wordalign.Aligner;
import dev.wordalign.api.Method;
import dev.wordalign.cli.Commands;
import dev.wordalign.testing.Corpora;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.SerialFormat;
import org.apache.uima.fit.component.JCasCollectionReader_ImplBase;
import org.apache.uima.fit.factory.AggregateBuilder;
import org.apache.uima.fit.factory.ExternalResourceFactory;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.apache.uima.util.CasIOUtils;
import org.apache.uima.util.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

public class PipelineTest {
    @TempDir
    Path directory;

    @ParameterizedTest
    @EnumSource(Method.class)
    void givesTheModelLinksAndReportOfTheCommandLine(Method method) throws Exception {
        Path model = directory.resolve("model");
        Path links = directory.resolve("links");
        WordAlignment.trainAndAlign(
                Cases.reader(
                        SAMPLE,
                        BitextReader.PARAM_GOLD_LOCATION,
                        Corpora.SAMPLE_GOLD.toString(),
                        BitextReader.PARAM_PAIRS_PER_CAS,
                        50),
                List.of(),
                model.toString(),
                List.of(
                        AlignmentTrainer.PARAM_METHOD,
                        method.toString(),
                        AlignmentTrainer.PARAM_ITERATIONS,
                        new int[] {2},
                        AlignmentTrainer.PARAM_LEXICON_LOCATION,
                        directory + "/lexicon"),
                Cases.writer(links),
                createEngineDescription(
                        AlignmentEvaluator.class, AlignmentEvaluator.PARAM_TARGET_LOCATION, directory + "/report"));
        Commands.run("train", SAMPLE, "--method", method, "--iterations", 2, "-o", directory.resolve("expected"))
                .success();
        assertThat(model).hasSameBinaryContentAs(directory.resolve("expected"));
        assertThat(links)
                .hasContent(Commands.run("align", SAMPLE, "--model", model).success());
        assertThat(directory.resolve("report"))
                .hasContent(Commands.run("eval", links, "--gold", Corpora.SAMPLE_GOLD)
                        .success());
        assertThat(directory.resolve("lexicon"))
                .hasContent(Commands.run("lexicon", model).success());
    }

    @Test
    void annotateWritesTheCasesOfThePipeline() throws Exception {
        Commands.run("annotate", SAMPLE, "-o", directory, "--model", Cases.MODEL)
                .success();

        for (JCas cas : SimplePipeline.iteratePipeline(Cases.reader(SAMPLE), WordAlignment.aligning(Cases.MODEL))) {
            ByteArrayOutputStream xmi = new ByteArrayOutputStream();
            CasIOUtils.save(cas.getCas(), xmi, SerialFormat.XMI);
            assertThat(directory.resolve(DocumentMetaData.get(cas).getDocumentId() + ".xmi"))
                    .hasBinaryContent(xmi.toByteArray());
        }
    }

    @Test
    void readsTablesAndTakesADictionary() throws Exception {
        Path table = Files.writeString(directory.resolve("in.csv"), "id;fr;en\nu1;x y;a b\n");
        WordAlignment.trainAndAlign(
                Cases.reader(table, BitextReader.PARAM_COLUMNS, new String[] {"en", "fr"}),
                List.of(),
                directory + "/model",
                List.of(
                        AlignmentTrainer.PARAM_DICTIONARY_LOCATION,
                        Files.writeString(directory.resolve("words"), "a y\nb x")
                                .toString()),
                Cases.writer(directory.resolve("links")),
                createEngineDescription(
                        AlignmentWriter.class, "targetLocation", directory + "/page", "format", "html"));
        assertThat(directory.resolve("links")).hasContent("0-1 1-0");
        assertThat(directory.resolve("page"))
                .content(UTF_8)
                .contains("\"id\":\"u1\"")
                .endsWith("</html>\n");
    }

    @Test
    void alignsAForeignCasThroughSofaMappingAndNeverDoubles() throws Exception {
        JCas cas = Cases.withViews("en", "the car\nthe red house", "fr", "la voiture\nla maison rouge");
        AggregateBuilder builder = new AggregateBuilder();
        builder.add(WordAlignment.aligning(Cases.MODEL), Views.SOURCE, "en", Views.TARGET, "fr");
        AnalysisEngine engine = builder.createAggregate();
        engine.process(cas);
        List<String> once = Cases.describe(cas.getView("en"));
        engine.process(cas);
        assertThat(Cases.describe(cas.getView("en"))).isEqualTo(once).hasSize(4 * 5);

        AlignedTokens aligned = AlignedTokens.of(cas);
        assertThat(aligned.alignedTo(cas.getView("fr").select(Token.class).get(4)))
                .extracting(Token::getCoveredText)
                .containsExactly("red");
        assertThat(aligned.alignedTo(new Annotation(cas.getView("en"), 12, 21)))
                .extracting(Token::getCoveredText)
                .containsExactly("maison", "rouge");
    }

    /** Stands in for a reader that puts the source in the initial view. */
    public static class OtherViews extends JCasCollectionReader_ImplBase {
        private boolean read;

        @Override
        public void getNext(JCas cas) {
            read = true;
            Cases.fill(
                    cas,
                    Corpora.sample().stream()
                            .map(pair -> String.join(" ", pair.source()))
                            .collect(Collectors.joining("\n")));
            Cases.fill(
                    JCasUtil.getView(cas, "fr", true),
                    Corpora.sample().stream()
                            .map(pair -> String.join(" ", pair.target()))
                            .collect(Collectors.joining("\n")));
        }

        @Override
        public boolean hasNext() {
            return !read;
        }

        @Override
        public Progress[] getProgress() {
            return new Progress[0];
        }
    }

    @Test
    void oneCallTakesViewsThresholdAndThreads() throws Exception {
        WordAlignment.trainAndAlign(
                createReaderDescription(OtherViews.class),
                List.of(),
                directory + "/model",
                List.of("sourceView", CAS.NAME_DEFAULT_SOFA, "targetView", "fr", "threshold", 0.9f, "threads", 1),
                Cases.writer(directory.resolve("links")));

        assertThat(directory.resolve("links"))
                .hasContent(Commands.run("align", SAMPLE, "--threshold", 0.9).success());
        assertThatThrownBy(() -> WordAlignment.aligning(Cases.MODEL, "treshold", 0.9f))
                .hasMessageContainingAll("'treshold'", "threshold");
    }

    @Test
    void writesOnlyTheChosenKindsAndAsTheSeparateAnnotatorsDo() throws Exception {
        JCas chosen = Cases.withViews(Views.SOURCE, "the red house", Views.TARGET, "la maison rouge");
        JCas separate = Cases.withViews(Views.SOURCE, "the red house", Views.TARGET, "la maison rouge");

        SimplePipeline.runPipeline(
                chosen,
                WordAlignment.aligning(
                        Cases.MODEL, WordAligner.PARAM_WRITE_FORWARD, false, WordAligner.PARAM_WRITE_REVERSE, false));
        SimplePipeline.runPipeline(
                separate,
                createEngineDescription(SentencePairer.class),
                createEngineDescription(
                        ViterbiAligner.class,
                        ModelAnnotator.RES_MODEL,
                        ExternalResourceFactory.createResourceDescription(
                                ModelResource.class, "modelLocation", Cases.MODEL)),
                createEngineDescription(Symmetrizer.class),
                createEngineDescription(PosteriorAligner.class, "modelLocation", Cases.MODEL));

        assertThat(Cases.describe(chosen.getView(Views.SOURCE)))
                .hasSize(6)
                .isEqualTo(Cases.describe(separate.getView(Views.SOURCE)).stream()
                        .filter(link -> link.matches(".*(symmetrized|posterior).*"))
                        .toList());
        assertThatThrownBy(() -> createEngine(WordAligner.class).process(chosen))
                .hasMessageContaining("set modelLocation");
    }

    @Test
    void theModelRemembersItsFeaturePath() throws Exception {
        JCas cas = Cases.withViews(Views.SOURCE, "Dogs\nDog", Views.TARGET, "Chiens\nChien");
        String model = directory + "/model";
        assertThatThrownBy(() -> createEngine(WordAlignment.training(model, "featurePath", "lemma/value"))
                        .process(cas))
                .hasStackTraceContaining("lemmatizer");
        for (Token token : cas.select(Token.class).allViews().asList()) {
            token.setLemma(new Lemma(token.getJCas(), token.getBegin(), token.getEnd()));
            token.getLemma().setValue(token.getCoveredText().replace("s", ""));
        }
        AnalysisEngine trainer = createEngine(WordAlignment.training(model, "featurePath", "lemma/value"));
        trainer.process(cas);
        trainer.collectionProcessComplete();
        assertThat(Aligner.load(Path.of(model)).lexicon())
                .extracting(entry -> entry.source() + entry.target())
                .containsExactly("dogchien");
        assertThat(Commands.run("align", SAMPLE, "--model", model).err())
                .containsOnlyOnce("trained on the tokens' lemma/value");
        JCas bare = Cases.withViews(Views.SOURCE, "Dog", Views.TARGET, "Chien");
        assertThatThrownBy(() -> createEngine(WordAlignment.aligning(model)).process(bare))
                .hasStackTraceContaining("lemma/value");
    }

    @Test
    void saysWhatToAdd() throws Exception {
        AnalysisEngine aligning = createEngine(WordAlignment.aligning(Cases.MODEL));
        assertThatThrownBy(() -> aligning.process(JCasFactory.createJCas())).hasMessageContaining("sofa mapping");
        assertThatThrownBy(() -> aligning.process(Cases.withViews(Views.SOURCE, "a\nb", Views.TARGET, "x")))
                .hasMessageContainingAll("has 2", "has 1");
        assertThatThrownBy(() -> SimplePipeline.runPipeline(
                        Cases.reader(SAMPLE, "writeToken", false), WordAlignment.aligning(Cases.MODEL)))
                .hasMessageContaining("add a segmenter");
        assertThatThrownBy(() ->
                        SimplePipeline.runPipeline(Cases.reader(SAMPLE), createEngineDescription(Symmetrizer.class)))
                .hasMessageContaining("add a ViterbiAligner");
        assertThatThrownBy(() -> SimplePipeline.runPipeline(
                        Cases.reader(SAMPLE), createEngineDescription(AlignmentEvaluator.class)))
                .hasMessageContaining("goldLocation");
        assertThatThrownBy(() -> createEngine(PosteriorAligner.class)).hasStackTraceContaining("set modelLocation");
        assertThatThrownBy(() -> createEngine(WordAlignment.aligning(directory + "/none")))
                .hasStackTraceContaining("run AlignmentTrainer");
    }

    @ParameterizedTest
    @ValueSource(strings = {"xmi", "bcas"})
    void aCasOfTheFirstReleaseStillOpensWhole(String extension) throws Exception {
        JCas cas = JCasFactory.createJCas();
        CasIOUtils.load(getClass().getResource("/stored/version-1/cas." + extension), cas.getCas());
        assertThat(Cases.describe(cas.getView(Views.SOURCE)))
                .hasSize(12)
                .filteredOn(line -> line.contains("1, 2, red, rouge"))
                .hasSize(4);
    }
}
