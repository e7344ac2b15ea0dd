package dev.wordalign.cli;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import dev.wordalign.api.Tokenization;
import dev.wordalign.io.Input;
import dev.wordalign.io.OutputDirectory;
import dev.wordalign.io.bitext.ReadOptions;
import dev.wordalign.io.links.LinkFormat;
import dev.wordalign.links.LinkChoice;
import dev.wordalign.parallel.Workers;
import dev.wordalign.type.SentencePair;
import dev.wordalign.uima.AlignedTokens;
import dev.wordalign.uima.AlignmentKind;
import dev.wordalign.uima.AlignmentWriter;
import dev.wordalign.uima.BitextReader;
import dev.wordalign.uima.ModelAnnotator;
import dev.wordalign.uima.PosteriorAligner;
import dev.wordalign.uima.Symmetrizer;
import dev.wordalign.uima.Views;
import dev.wordalign.uima.ViterbiAligner;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.apache.uima.UIMAException;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.CASException;
import org.apache.uima.collection.CollectionReader;
import org.apache.uima.collection.CollectionReaderDescription;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;

/**
 * The UIMA pipeline behind {@code annotate}.
 *
 * @param run the text, which has been read once, and the model
 * @param modelLocation where the annotators find that model
 * @param choice the links for a link file and for the preview
 * @param posterior the threshold of the posterior links
 * @param workers the threads of the annotators
 */
record AnnotationPass(
        Run run, String modelLocation, LinkChoice choice, LinkChoice.Posterior posterior, Workers workers) {
    private static final int PREVIEWED_PAIRS = 3;

    /** Writes a {@link CasFormat} or a {@link LinkFormat}, and returns the first pairs in words. */
    List<String> write(Object format, int pairsPerCas, OutputDirectory directory, Console console) {
        try {
            CollectionReader reader = UIMAFramework.produceCollectionReader(reader(pairsPerCas));
            AnalysisEngine engine = createEngine(engines(format, directory));
            try (Closeable readerEnd = reader::close;
                    Closeable engineEnd = engine::destroy) {
                CAS cas = engine.newCAS();
                List<String> preview = new ArrayList<>();
                console.begin("Annotating");
                for (long done = 0; reader.hasNext(); done += pairsPerCas) {
                    cas.reset();
                    reader.getNext(cas);
                    engine.process(cas);
                    if (format instanceof CasFormat casFormat) {
                        casFormat.write(cas, directory, done == 0);
                    }
                    if (done == 0) {
                        preview.addAll(preview(cas.getJCas()));
                    }
                    console.progress((double) done / run.pairs());
                }
                engine.collectionProcessComplete();
                console.end();
                return preview;
            }
        } catch (UIMAException | IOException e) {
            throw new IllegalStateException(e);
        }
    }

    private CollectionReaderDescription reader(int pairsPerCas) throws ResourceInitializationException {
        List<Input> inputs = run.bitext().inputs();
        ReadOptions options = run.bitext().options();
        return createReaderDescription(
                BitextReader.class,
                BitextReader.PARAM_SOURCE_LOCATION,
                inputs.get(0).location(),
                BitextReader.PARAM_TRANSLATION_LOCATION,
                inputs.size() > 1 ? inputs.get(1).location() : null,
                BitextReader.PARAM_INPUT_FORMAT,
                Objects.toString(options.format(), null),
                BitextReader.PARAM_SOURCE_ENCODING,
                Objects.toString(options.encoding(), null),
                BitextReader.PARAM_COLUMNS,
                options.columns().toArray(String[]::new),
                BitextReader.PARAM_HEADER,
                options.header(),
                BitextReader.PARAM_SOURCE_LANGUAGE,
                options.sourceLanguage(),
                BitextReader.PARAM_TARGET_LANGUAGE,
                options.targetLanguage(),
                BitextReader.PARAM_SKIP_BAD_LINES,
                options.skipBadLines(),
                BitextReader.PARAM_TOKENIZE,
                run.reading().tokenization() == Tokenization.WORDS,
                BitextReader.PARAM_PAIRS_PER_CAS,
                pairsPerCas);
    }

    /** A CAS gets every kind of alignment; a link file needs only the annotators for its own. */
    private AnalysisEngineDescription engines(Object format, OutputDirectory directory)
            throws ResourceInitializationException {
        boolean all = format instanceof CasFormat;
        AlignmentKind kind = AlignmentKind.of(choice);
        List<AnalysisEngineDescription> engines = new ArrayList<>();
        if (all || kind != AlignmentKind.POSTERIOR) {
            engines.add(annotator(ViterbiAligner.class));
        }
        if (all || kind == AlignmentKind.SYMMETRIZED) {
            String heuristic = choice instanceof LinkChoice.Symmetrized chosen
                    ? chosen.heuristic().toString()
                    : LinkChoice.Symmetrized.DEFAULT_HEURISTIC;
            engines.add(createEngineDescription(Symmetrizer.class, Symmetrizer.PARAM_HEURISTIC, heuristic));
        }
        if (all || kind == AlignmentKind.POSTERIOR) {
            engines.add(
                    annotator(PosteriorAligner.class, PosteriorAligner.PARAM_THRESHOLD, (float) posterior.threshold()));
        }
        if (!all) {
            engines.add(createEngineDescription(
                    AlignmentWriter.class,
                    AlignmentWriter.PARAM_TARGET_LOCATION,
                    directory.file("links." + format).toString(),
                    AlignmentWriter.PARAM_FORMAT,
                    format.toString(),
                    AlignmentWriter.PARAM_KIND,
                    kind.toString()));
        }
        return createEngineDescription(engines.toArray(AnalysisEngineDescription[]::new));
    }

    private AnalysisEngineDescription annotator(Class<? extends ModelAnnotator> type, Object... own)
            throws ResourceInitializationException {
        Stream<Object> shared = Stream.of(
                ModelAnnotator.PARAM_MODEL_LOCATION,
                modelLocation,
                ModelAnnotator.PARAM_FEATURE_PATH,
                "",
                ModelAnnotator.PARAM_MAX_LENGTH,
                run.reading().maxLength(),
                ModelAnnotator.PARAM_THREADS,
                workers.threads());
        return createEngineDescription(
                type, Stream.concat(shared, Stream.of(own)).toArray());
    }

    private List<String> preview(JCas cas) throws CASException {
        JCas source = cas.getView(Views.SOURCE);
        AlignedTokens aligned = AlignedTokens.of(source, AlignmentKind.of(choice), 0);
        List<String> lines = new ArrayList<>();
        for (SentencePair pair :
                source.select(SentencePair.class).limit(PREVIEWED_PAIRS).asList()) {
            StringJoiner links = new StringJoiner(" | ", "  ", "");
            for (Token token :
                    source.select(Token.class).coveredBy(pair.getSource()).asList()) {
                List<String> partners = aligned.alignedTo(token).stream()
                        .map(Token::getCoveredText)
                        .toList();
                if (!partners.isEmpty()) {
                    links.add(token.getCoveredText() + " → " + String.join(" ", partners));
                }
            }
            Stream.of(pair.getSource().getCoveredText(), pair.getTarget().getCoveredText(), links.toString(), "")
                    .forEach(line -> lines.add(line.replaceAll("\\p{Cc}", " ")));
        }
        return lines;
    }
}
