package dev.wordalign.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import dev.wordalign.Aligner;
import dev.wordalign.api.LexiconEntry;
import dev.wordalign.testing.Corpora;
import dev.wordalign.type.Alignment;
import dev.wordalign.type.AlignmentLink;
import dev.wordalign.type.SentencePair;
import dev.wordalign.uima.internal.cas.CasPair;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.CASException;
import org.apache.uima.collection.CollectionReaderDescription;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.tokit.BreakIteratorSegmenter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** CASes that other components, or a user's code, have had their hands on. */
class EditedCasTest {
    @TempDir
    Path directory;

    private String written(JCas cas, String format) throws Exception {
        AnalysisEngine writer =
                createEngine(AlignmentWriter.class, "targetLocation", directory + "/out", "format", format);
        writer.process(cas);
        writer.collectionProcessComplete();
        return Files.readString(directory.resolve("out"));
    }

    private static List<Token> tokens(JCas cas, String view) throws CASException {
        return cas.getView(view).select(Token.class).asList();
    }

    @Test
    void aTokensFormIsItsWord() throws Exception {
        JCas cas = Cases.withViews(Views.SOURCE, "of the dog", Views.TARGET, "du chien");
        tokens(cas, Views.TARGET).get(0).setText("de");
        Token second = new Token(cas.getView(Views.TARGET), 0, 2);
        second.setText("le");
        second.addToIndexes();

        SimplePipeline.runPipeline(cas, WordAlignment.training(directory + "/model"));
        SimplePipeline.runPipeline(cas, WordAlignment.aligning(directory + "/model"));

        assertThat(Aligner.load(directory.resolve("model")).lexicon().map(LexiconEntry::target))
                .contains("de", "le")
                .doesNotContain("du");
        assertThat(written(cas, "jsonl")).contains("[\"de\",\"le\",\"chien\"],\"offsets\":[[0,2],[0,2],[3,8]]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Marie ne ||| Mary not", "Marie. ||| Mary."})
    void tokensThatAreThereTwiceAreRefused(String line) throws Exception {
        CollectionReaderDescription reader = Cases.reader(Files.writeString(directory.resolve("in"), line));
        AnalysisEngineDescription segmenter = WordAlignment.onBothViews(
                createEngineDescription(BreakIteratorSegmenter.class, "writeSentence", false));

        for (AnalysisEngineDescription ours :
                List.of(WordAlignment.training(directory + "/model"), WordAlignment.aligning(Cases.MODEL))) {
            assertThatThrownBy(() -> SimplePipeline.runPipeline(reader, segmenter, ours))
                    .hasMessageContainingAll("pairs-0000000000", "tokenized twice", "writeToken");
        }
    }

    @Test
    void everyComponentFollowsACorrectedLink() throws Exception {
        JCas cas = Cases.linked("a b", "x y z", Corpora.links("0-0 1-1"));
        Alignment alignment = cas.getView(Views.SOURCE).select(Alignment.class).single();
        alignment.getLinks(1).setTarget(tokens(cas, Views.TARGET).get(2));
        assertThat(written(cas, "pharaoh")).isEqualTo("0-0 1-2\n");

        alignment.setLinks(0, null);
        assertThat(written(cas, "pharaoh")).isEqualTo("1-2\n");
        assertThat(AlignedTokens.of(cas).alignedTo(alignment))
                .extracting(Token::getText)
                .containsExactly("z");

        tokens(cas, Views.TARGET).get(0).removeFromIndexes();
        assertThat(written(cas, "pharaoh")).isEqualTo("1-1\n");

        alignment.getLinks(1).setTarget(tokens(cas, Views.SOURCE).get(0));
        assertThatThrownBy(() -> written(cas, "pharaoh"))
                .hasMessageContaining("'a', which is not a token of its sentence");
    }

    @Test
    void aPairWithoutATargetIsNamed() throws Exception {
        JCas cas = Cases.linked("a", "x", Corpora.links("0-0"));
        cas.getView(Views.SOURCE).select(SentencePair.class).single().setTarget(null);

        assertThatThrownBy(() -> written(cas, "pharaoh")).hasMessageContaining("has no target");
        assertThatThrownBy(() -> AlignedTokens.of(cas)).hasMessageContaining("has no target");
        assertThatThrownBy(() -> SimplePipeline.runPipeline(cas, WordAlignment.aligning(Cases.MODEL)))
                .hasMessageContaining("has no target");
    }

    @Test
    void twoTranslationsAreKeptApart() throws Exception {
        JCas cas = Cases.withViews(CAS.NAME_DEFAULT_SOFA, "the car", "fr", "la voiture");
        Cases.fill(cas.createView("fr-CA"), "le car");
        for (String view : List.of("fr", "fr-CA")) {
            SimplePipeline.runPipeline(
                    cas,
                    WordAlignment.aligning(
                            Cases.MODEL,
                            WordAlignment.PARAM_SOURCE_VIEW,
                            CAS.NAME_DEFAULT_SOFA,
                            WordAlignment.PARAM_TARGET_VIEW,
                            view));
        }
        Token car = cas.select(Token.class).get(1);

        assertThat(AlignedTokens.of(cas).alignedTo(car, "fr"))
                .extracting(Token::getText)
                .containsExactly("voiture");
        assertThat(AlignedTokens.of(cas.getView("fr-CA")).alignedTo(car))
                .extracting(Token::getText)
                .containsExactly("car");
        assertThat(AlignedTokens.of(cas).alignedTo(tokens(cas, "fr").get(1))).containsExactly(car);
        assertThatThrownBy(() -> AlignedTokens.of(cas).alignedTo(car)).hasMessageContaining("[fr, fr-CA]");
    }

    @Test
    void aViewThatIsUnknownOrNotYetAlignedIsRefusedByName() throws Exception {
        JCas cas = Cases.linked("the car", "la voiture", Corpora.links("0-0 1-1"));
        JCas german = cas.createView("de");
        Cases.fill(german, "das Auto");
        JCas source = cas.getView(Views.SOURCE);
        CasPair.add(
                source,
                source.select(Sentence.class).single(),
                german.select(Sentence.class).single(),
                0);

        Token car = tokens(cas, Views.SOURCE).get(1);
        AlignedTokens aligned = AlignedTokens.of(cas);
        assertThat(aligned.alignedTo(car)).extracting(Token::getText).containsExactly("voiture");
        assertThatThrownBy(() -> aligned.alignedTo(car, "de")).hasMessageContaining("'de' has no links");
        assertThatThrownBy(() -> aligned.alignedTo(car, "typo")).hasMessageContaining("no view 'typo'");
    }

    @Test
    void weakLinksCompleteThePosteriorOnesAndAreReplacedWithThem() throws Exception {
        JCas cas =
                Cases.withViews(Views.SOURCE, "the old dog sleeps a lot", Views.TARGET, "le vieux chien dort beaucoup");
        SimplePipeline.runPipeline(cas, WordAlignment.aligning(Cases.MODEL, "threshold", 0.02f));
        List<String> all = List.of(written(cas, "pharaoh").strip().split(" "));
        for (float threshold : new float[] {0.38f, 0.99f}) {
            SimplePipeline.runPipeline(cas, WordAlignment.aligning(Cases.MODEL, "threshold", threshold));
            List<String> weak = cas.getView(Views.SOURCE)
                    .select(AlignmentLink.class)
                    .map(link -> link.getSourceIndex() + "-" + link.getTargetIndex())
                    .toList();
            assertThat(weak).isNotEmpty();
            assertThat(Stream.concat(
                            weak.stream(), Corpora.words(written(cas, "pharaoh").strip()).stream()))
                    .containsExactlyInAnyOrderElementsOf(all);
        }
        SimplePipeline.runPipeline(cas, WordAlignment.aligning(Cases.MODEL, "writeWeakLinks", false));
        assertThat(cas.getView(Views.SOURCE).select(AlignmentLink.class).count())
                .isZero();
    }
}
