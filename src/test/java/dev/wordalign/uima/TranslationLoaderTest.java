package dev.wordalign.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Heading;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Paragraph;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import dev.wordalign.type.SentencePair;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceManager;
import org.dkpro.core.io.text.TextWriter;
import org.dkpro.core.tokit.BreakIteratorSegmenter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TranslationLoaderTest {
    @TempDir
    Path directory;

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(directory.resolve(name).getParent());
        return Files.writeString(directory.resolve(name), text);
    }

    private AnalysisEngineDescription loader(String location) throws Exception {
        return createEngineDescription(TranslationLoader.class, "translationLocation", directory + "/" + location);
    }

    private static JCas document(String name, String text) throws Exception {
        JCas cas = JCasFactory.createJCas();
        DocumentMetaData.create(cas).setDocumentId(name);
        cas.setDocumentText(text);
        return cas;
    }

    @ParameterizedTest
    @CsvSource({"test-corpora/projection/en.conllu", "test-corpora/projection/en.conll"})
    void refusesTokensInColumns(String file) throws Exception {
        write("fr/a.txt", Files.readString(Path.of(file)));
        assertThatThrownBy(() -> createEngine(loader("fr")).process(document("a.txt", "A dog.")))
                .hasMessageContainingAll("a.txt", "CoNLL", "ParallelReader");
    }

    @Test
    void readsHtmlAsHeadingsAndParagraphs() throws Exception {
        write("fr/a.txt", "<h1>Le chien</h1>\n<p>Il dort.</p>");
        JCas cas = document("a.txt", "A dog.");
        createEngine(loader("fr")).process(cas);
        JCas target = cas.getView(Views.TARGET);
        assertThat(JCasUtil.toText(target.select(Heading.class))).containsExactly("Le chien");
        assertThat(JCasUtil.toText(target.select(Paragraph.class))).containsExactly("Il dort.");
    }

    @Test
    void oneFileTranslatesOneDocumentEvenIfTheHostHasCopiesOfTheLoader() throws Exception {
        write("a.txt", "Un chien.");
        ResourceManager shared = UIMAFramework.newDefaultResourceManager();
        AnalysisEngine one = UIMAFramework.produceAnalysisEngine(loader("a.txt"), shared, null);
        AnalysisEngine copy = UIMAFramework.produceAnalysisEngine(loader("a.txt"), shared, null);
        one.process(document("a.txt", "A dog."));
        assertThatThrownBy(() -> copy.process(document("b.txt", "A cat.")))
                .hasMessageContainingAll("'b.txt'", "already the translation of 'a.txt'");

        write("a.txt", "Un chat.");
        JCas next = document("b.txt", "A cat.");
        copy.process(next);
        assertThat(next.getView(Views.TARGET).getDocumentText()).isEqualTo("Un chat.");
    }

    @Test
    void seesFilesThatCameLaterAndPairsTakeTheSourcesName() throws Exception {
        write("fr/a.fr.txt", "Un chien.");
        AnalysisEngine loader = createEngine(loader("fr"));
        loader.process(document("a.en.conllu", "A dog."));
        write("fr/b.fr.txt", "Paris, 1952.");
        JCas later = document("b.en.conllu", "Paris, 1952.");
        loader.process(later);
        createEngine(SentenceAligner.class).process(later);
        assertThat(later.select(SentencePair.class).single().getId()).isEqualTo("b.en.conllu#0");
    }

    @Test
    void stockComponentsFindTheSourceInTheInitialView() throws Exception {
        write("fr/a.txt", "Le chien dort. Le chat boit.");
        JCas cas = document("a.txt", "The dog sleeps.");
        SimplePipeline.runPipeline(
                cas,
                loader("fr"),
                WordAlignment.onBothViews(
                        createEngineDescription(createEngineDescription(BreakIteratorSegmenter.class))),
                WordAlignment.onView(
                        Views.SOURCE,
                        createEngineDescription(
                                TextWriter.class, "targetLocation", directory + "/out", "stripExtension", true)));
        assertThat(JCasUtil.toText(cas.select(Token.class))).containsExactly("The", "dog", "sleeps", ".");
        assertThat(cas.getView(Views.TARGET).select(Sentence.class).count()).isEqualTo(2);
        assertThat(directory.resolve("out/a.txt")).hasContent("The dog sleeps.");
    }
}
