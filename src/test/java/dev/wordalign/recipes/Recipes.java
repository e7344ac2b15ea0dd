package dev.wordalign.recipes;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import dev.wordalign.AlignedDocuments;
import dev.wordalign.Aligner;
import dev.wordalign.Bitext;
import dev.wordalign.DocumentAligner;
import dev.wordalign.Documents;
import dev.wordalign.Gold;
import dev.wordalign.Trainer;
import dev.wordalign.api.ReadOptions;
import dev.wordalign.api.Settings;
import dev.wordalign.links.LinkChoice;
import dev.wordalign.links.Links;
import dev.wordalign.projection.files.AnnotatedBitext;
import dev.wordalign.text.GoldPair;
import dev.wordalign.uima.AlignedTokens;
import dev.wordalign.uima.AlignmentTrainer;
import dev.wordalign.uima.AlignmentWriter;
import dev.wordalign.uima.AnnotationProjector;
import dev.wordalign.uima.BitextReader;
import dev.wordalign.uima.DocumentPairReader;
import dev.wordalign.uima.SentenceAligner;
import dev.wordalign.uima.SingleViewWriter;
import dev.wordalign.uima.TranslationLoader;
import dev.wordalign.uima.WordAlignment;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.cas.CAS;
import org.apache.uima.collection.CollectionProcessingEngine;
import org.apache.uima.collection.CollectionReaderDescription;
import org.apache.uima.collection.EntityProcessStatus;
import org.apache.uima.collection.StatusCallbackListener;
import org.apache.uima.collection.metadata.CpeDescription;
import org.apache.uima.fit.factory.AggregateBuilder;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.util.XMLInputSource;
import org.dkpro.core.io.conll.ConllUReader;
import org.dkpro.core.io.conll.ConllUWriter;
import org.dkpro.core.io.text.TextReader;
import org.dkpro.core.io.xmi.XmiWriter;
import org.dkpro.core.tokit.BreakIteratorSegmenter;

/** The code that the README and the manual show. {@link RecipesTest} runs it, and checks that they show just this. */
final class Recipes {
    private Recipes() {}

    static void pipeline(String corpus, String model, String output) throws Exception {
        var reader = createReaderDescription(BitextReader.class, BitextReader.PARAM_SOURCE_LOCATION, corpus);
        var writer = createEngineDescription(AlignmentWriter.class, AlignmentWriter.PARAM_TARGET_LOCATION, output);
        WordAlignment.trainAndAlign(reader, model, writer);

        // Or use the links in your own code:
        for (JCas cas : SimplePipeline.iteratePipeline(reader, WordAlignment.aligning(model))) {
            AlignedTokens links = AlignedTokens.of(cas);
            Token first = cas.getView("source").select(Token.class).get(0);
            System.out.println(first.getText() + " = " + JCasUtil.toText(links.alignedTo(first)));
        }
    }

    static void fileToLinks(Path file, Consumer<Links> use) {
        Bitext bitext = Bitext.of(file);
        Aligner aligner = new Trainer(Settings.defaults()).add(bitext).train();
        aligner.align(bitext, pair -> use.accept(pair.links()));
    }

    static void onAllThreads(Aligner aligner, Path file, List<String> sure) {
        Bitext bitext = Bitext.of(file).with(ReadOptions.defaults().withLanguages("en", "fr"));
        aligner.map(bitext, pair -> pair.links(new LinkChoice.Posterior(0.9)) + "\t" + pair.score(), sure::addAll);
    }

    static Links withoutUima(List<List<String>> sources, List<List<String>> targets, Path file) {
        Aligner.train(sources, targets).save(file);
        Aligner aligner = Aligner.load(file);
        return aligner.align(List.of("a", "red", "car"), List.of("une", "voiture", "rouge"));
    }

    static void rawText(String english, String french, String model, String output) throws Exception {
        var reader = createReaderDescription(
                BitextReader.class,
                BitextReader.PARAM_SOURCE_LOCATION,
                english,
                BitextReader.PARAM_TRANSLATION_LOCATION,
                french,
                BitextReader.PARAM_SOURCE_LANGUAGE,
                "en",
                BitextReader.PARAM_TARGET_LANGUAGE,
                "fr",
                BitextReader.PARAM_WRITE_TOKEN,
                false);
        var segmenter = createEngineDescription(
                BreakIteratorSegmenter.class, BreakIteratorSegmenter.PARAM_WRITE_SENTENCE, false);
        var writer = createEngineDescription(XmiWriter.class, XmiWriter.PARAM_TARGET_LOCATION, output);
        WordAlignment.trainAndAlign(reader, List.of(WordAlignment.onBothViews(segmenter)), model, List.of(), writer);
    }

    static void documents(String english, String french, String model, String output) throws Exception {
        var reader = createReaderDescription(
                DocumentPairReader.class,
                DocumentPairReader.PARAM_SOURCE_LOCATION,
                english,
                DocumentPairReader.PARAM_TRANSLATION_LOCATION,
                french);
        var segmenter = WordAlignment.onBothViews(createEngineDescription(BreakIteratorSegmenter.class));
        var writer = createEngineDescription(XmiWriter.class, XmiWriter.PARAM_TARGET_LOCATION, output);
        WordAlignment.trainAndAlign(reader, List.of(segmenter), model, List.of(), writer);
    }

    static void documentsWithoutUima(Path english, Path french, Consumer<String> use) {
        AlignedDocuments pairs = new DocumentAligner().align(Documents.of(english, french));
        Aligner aligner = new Trainer(Settings.defaults()).add(pairs).train();
        aligner.align(pairs, aligned -> use.accept(aligned.pair().bead() + " " + aligned.links()));
    }

    static void entities(
            CollectionReaderDescription reader, AnalysisEngineDescription recognizer, String model, String output)
            throws Exception {
        var projector = createEngineDescription(
                AnnotationProjector.class, AnnotationProjector.PARAM_TYPES, NamedEntity.class.getName());
        var writer = createEngineDescription(SingleViewWriter.class, SingleViewWriter.PARAM_TARGET_LOCATION, output);
        WordAlignment.trainAndAlign(reader, model, WordAlignment.onView("source", recognizer), projector, writer);
    }

    static void twoReaders(String treebank, String translation, String moreText, String model, String output)
            throws Exception {
        var reader = WordAlignment.parallel(
                createReaderDescription(ConllUReader.class, ConllUReader.PARAM_SOURCE_LOCATION, treebank),
                createReaderDescription(TextReader.class, TextReader.PARAM_SOURCE_LOCATION, translation));
        var projector =
                createEngineDescription(AnnotationProjector.class, AnnotationProjector.PARAM_TYPES, new String[] {
                    POS.class.getName(), Dependency.class.getName()
                });
        var writer = createEngineDescription(ConllUWriter.class, ConllUWriter.PARAM_TARGET_LOCATION, output);
        WordAlignment.trainAndAlign(
                reader,
                List.of(),
                model,
                List.of(AlignmentTrainer.PARAM_MORE_TEXT_LOCATION, moreText),
                projector,
                WordAlignment.onView("target", writer));
    }

    static void severalTranslations(String folder, Consumer<String> use) throws Exception {
        var reader = createReaderDescription(TextReader.class, TextReader.PARAM_SOURCE_LOCATION, folder + "/en/*.txt");
        var all = new AggregateBuilder();
        for (String language : List.of("fr", "de")) {
            String model = folder + "/" + language + ".model";
            var loader = createEngineDescription(
                    TranslationLoader.class, TranslationLoader.PARAM_TRANSLATION_LOCATION, folder + "/" + language);
            WordAlignment.trainAndAlign(reader, List.of(loader), model, List.of());
            var sentences = createEngineDescription(SentenceAligner.class, SentenceAligner.PARAM_MODEL_LOCATION, model);
            for (var component : List.of(loader, sentences, WordAlignment.aligning(model))) {
                all.add(component, "target", language);
            }
        }
        for (JCas cas : SimplePipeline.iteratePipeline(reader, all.createAggregateDescription())) {
            AlignedTokens links = AlignedTokens.of(cas);
            for (Token word : cas.select(Token.class)) {
                use.accept(word.getText()
                        + JCasUtil.toText(links.alignedTo(word, "fr"))
                        + JCasUtil.toText(links.alignedTo(word, "de")));
            }
        }
    }

    static Aligner learning(Bitext bitext, Path goldFile) {
        List<GoldPair> gold =
                Gold.of(goldFile).pairsOf(bitext, Settings.defaults().tokenizer());
        return new Trainer(Settings.defaults()).add(bitext).learnFrom(gold).train();
    }

    static void treebank(String treebank, String translations, StringBuilder output) {
        AnnotatedBitext files = new AnnotatedBitext(treebank, translations, ReadOptions.defaults());
        Aligner aligner = new Trainer(Settings.defaults()).add(files).train();
        files.project(aligner, output::append);
    }

    static void cpe(File descriptor, Path result) throws Exception {
        CpeDescription description = UIMAFramework.getXMLParser().parseCpeDescription(new XMLInputSource(descriptor));
        CollectionProcessingEngine engine = UIMAFramework.produceCollectionProcessingEngine(description);
        CountDownLatch ended = new CountDownLatch(1);
        engine.addStatusCallbackListener(new StatusCallbackListener() {
            public void collectionProcessComplete() {
                ended.countDown();
            }

            public void aborted() {
                ended.countDown();
            }

            public void entityProcessComplete(CAS cas, EntityProcessStatus status) {
                status.getExceptions().forEach(Exception::printStackTrace);
            }

            public void initializationComplete() {}

            public void batchProcessComplete() {}

            public void paused() {}

            public void resumed() {}
        });
        engine.process();
        ended.await();
        if (!Files.exists(result)) {
            throw new IllegalStateException("the run failed; the log says why");
        }
    }
}
