package dev.wordalign.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.uima.UIMAException;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.cas.CAS;
import org.apache.uima.collection.CollectionReaderDescription;
import org.apache.uima.fit.factory.AggregateBuilder;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.resource.metadata.Capability;

/** Puts the components together: the training aggregate, the aligning aggregate, and one call that runs both. */
public final class WordAlignment {
    /** The name of the view with the source text, such as {@code _InitialView}, if it is not {@code source}. */
    public static final String PARAM_SOURCE_VIEW = "sourceView";

    /** The name of the view with the translation, if it is not {@code target}. */
    public static final String PARAM_TARGET_VIEW = "targetView";

    private static final List<Class<?>> CONFIGURABLE = List.of(AlignmentTrainer.class, WordAligner.class);

    private WordAlignment() {}

    /**
     * Returns the training aggregate: a {@link SentencePairer} and an {@link AlignmentTrainer}.
     *
     * @param modelLocation where to write the model
     * @param trainerParameters further parameters of the trainer, and the names of the views, as names and values in turn
     */
    public static AnalysisEngineDescription training(String modelLocation, Object... trainerParameters)
            throws ResourceInitializationException {
        AggregateParameters given = new AggregateParameters(trainerParameters).requireKnown(CONFIGURABLE);
        return overBothViews(
                given,
                createEngineDescription(SentencePairer.class),
                given.describe(AlignmentTrainer.class, AlignmentTrainer.PARAM_TARGET_LOCATION, modelLocation));
    }

    /** Returns the aligning aggregate, which writes forward, reverse, symmetrized and posterior alignments. */
    public static AnalysisEngineDescription aligning(String modelLocation) throws ResourceInitializationException {
        return aligning(modelLocation, new Object[0]);
    }

    /** Does the same with parameters of the {@link WordAligner}, and the names of the views, as names and values in turn. */
    public static AnalysisEngineDescription aligning(String modelLocation, Object... parameters)
            throws ResourceInitializationException {
        AggregateParameters given = new AggregateParameters(parameters).requireKnown(CONFIGURABLE);
        return overBothViews(
                given,
                createEngineDescription(SentencePairer.class),
                given.describe(WordAligner.class, ModelAnnotator.PARAM_MODEL_LOCATION, modelLocation));
    }

    /** Returns an engine that runs a single-view component, such as a DKPro tagger or writer, on one view. */
    public static AnalysisEngineDescription onView(String view, AnalysisEngineDescription component)
            throws ResourceInitializationException {
        AggregateBuilder builder = new AggregateBuilder();
        builder.add(component, CAS.NAME_DEFAULT_SOFA, view);
        return builder.createAggregateDescription();
    }

    /** Returns an engine that runs a single-view component, such as a DKPro segmenter, on each of the two views. */
    public static AnalysisEngineDescription onBothViews(AnalysisEngineDescription component)
            throws ResourceInitializationException {
        return createEngineDescription(
                onView(Views.SOURCE, component), onView(Views.TARGET, (AnalysisEngineDescription) component.clone()));
    }

    /** Trains the default method on a collection, then reads it again, aligns it and passes it on downstream. */
    public static void trainAndAlign(
            CollectionReaderDescription reader, String modelLocation, AnalysisEngineDescription... downstream)
            throws UIMAException, IOException {
        trainAndAlign(reader, List.of(), modelLocation, List.of(), downstream);
    }

    /** Does the same with components that run first in both passes, and with the parameters of {@link #training} and of {@link #aligning(String, Object...)} in one list. The names of the views hold for our components upstream and downstream too. */
    public static void trainAndAlign(
            CollectionReaderDescription reader,
            List<AnalysisEngineDescription> upstream,
            String modelLocation,
            List<?> trainerParameters,
            AnalysisEngineDescription... downstream)
            throws UIMAException, IOException {
        Object[] parameters = trainerParameters.toArray();
        AggregateParameters given = new AggregateParameters(parameters);
        // Both are described first, so that a wrong parameter is refused before training and not after.
        List<AnalysisEngineDescription> first = mapped(given, upstream);
        List<AnalysisEngineDescription> second = new ArrayList<>(first);
        first.add(training(modelLocation, parameters));
        second.add(aligning(modelLocation, parameters));
        second.addAll(mapped(given, List.of(downstream)));
        SimplePipeline.runPipeline(reader, first.toArray(AnalysisEngineDescription[]::new));
        SimplePipeline.runPipeline(reader, second.toArray(AnalysisEngineDescription[]::new));
    }

    /** Maps those components that ask for the two views onto the chosen ones. */
    private static List<AnalysisEngineDescription> mapped(
            AggregateParameters given, List<AnalysisEngineDescription> components)
            throws ResourceInitializationException {
        List<AnalysisEngineDescription> mapped = new ArrayList<>();
        for (AnalysisEngineDescription component : components) {
            boolean onBoth = Stream.of(component.getAnalysisEngineMetaData().getCapabilities())
                    .anyMatch(needs -> needs.getInputSofas() != null
                            && List.of(needs.getInputSofas()).containsAll(List.of(Views.SOURCE, Views.TARGET)));
            boolean renamed = !given.sourceView().equals(Views.SOURCE)
                    || !given.targetView().equals(Views.TARGET);
            mapped.add(onBoth && renamed ? overBothViews(given, component) : component);
        }
        return mapped;
    }

    /** Declares the two views as the aggregate's own, so that they can be mapped from outside. */
    private static AnalysisEngineDescription overBothViews(
            AggregateParameters given, AnalysisEngineDescription... components) throws ResourceInitializationException {
        AggregateBuilder builder = new AggregateBuilder();
        for (AnalysisEngineDescription component : components) {
            builder.add(component, Views.SOURCE, given.sourceView(), Views.TARGET, given.targetView());
        }
        AnalysisEngineDescription aggregate = builder.createAggregateDescription();
        Capability views = UIMAFramework.getResourceSpecifierFactory().createCapability();
        views.setInputSofas(new String[] {given.sourceView(), given.targetView()});
        aggregate.getAnalysisEngineMetaData().setCapabilities(new Capability[] {views});
        return aggregate;
    }
}
