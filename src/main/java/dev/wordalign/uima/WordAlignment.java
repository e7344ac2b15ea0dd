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
import org.apache.uima.fit.factory.ExternalResourceFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.resource.ExternalResourceDescription;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.resource.metadata.Capability;

/** Puts the components together: the training aggregate, the aligning aggregate, and one call that runs both. */
public final class WordAlignment {
    private WordAlignment() {}

    /**
     * Returns the training aggregate: a {@link SentencePairer} and an {@link AlignmentTrainer}.
     *
     * @param modelLocation where to write the model
     * @param trainerParameters further parameters of the trainer, as names and values in turn
     */
    public static AnalysisEngineDescription training(String modelLocation, Object... trainerParameters)
            throws ResourceInitializationException {
        Object[] parameters = Stream.concat(
                        Stream.of(AlignmentTrainer.PARAM_TARGET_LOCATION, modelLocation), Stream.of(trainerParameters))
                .toArray();
        return overBothViews(
                createEngineDescription(SentencePairer.class),
                createEngineDescription(AlignmentTrainer.class, parameters));
    }

    /** Returns the aligning aggregate, which writes forward, reverse, symmetrized and posterior alignments. */
    public static AnalysisEngineDescription aligning(String modelLocation) throws ResourceInitializationException {
        ExternalResourceDescription model = ExternalResourceFactory.createResourceDescription(
                ModelResource.class, ModelResource.PARAM_MODEL_LOCATION, modelLocation);
        return overBothViews(
                createEngineDescription(SentencePairer.class),
                createEngineDescription(ViterbiAligner.class, ModelAnnotator.RES_MODEL, model),
                createEngineDescription(Symmetrizer.class),
                createEngineDescription(PosteriorAligner.class, ModelAnnotator.RES_MODEL, model));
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

    /** Does the same with components that run first in both passes, and with parameters as for {@link #training}. */
    public static void trainAndAlign(
            CollectionReaderDescription reader,
            List<AnalysisEngineDescription> upstream,
            String modelLocation,
            List<?> trainerParameters,
            AnalysisEngineDescription... downstream)
            throws UIMAException, IOException {
        run(reader, upstream, training(modelLocation, trainerParameters.toArray()));
        run(reader, upstream, aligning(modelLocation), downstream);
    }

    private static void run(
            CollectionReaderDescription reader,
            List<AnalysisEngineDescription> upstream,
            AnalysisEngineDescription own,
            AnalysisEngineDescription... downstream)
            throws UIMAException, IOException {
        List<AnalysisEngineDescription> engines = new ArrayList<>(upstream);
        engines.add(own);
        engines.addAll(List.of(downstream));
        SimplePipeline.runPipeline(reader, engines.toArray(AnalysisEngineDescription[]::new));
    }

    /** Declares the two views as the aggregate's own, so that they can be mapped from outside. */
    private static AnalysisEngineDescription overBothViews(AnalysisEngineDescription... components)
            throws ResourceInitializationException {
        AggregateBuilder builder = new AggregateBuilder();
        for (AnalysisEngineDescription component : components) {
            builder.add(component, Views.SOURCE, Views.SOURCE, Views.TARGET, Views.TARGET);
        }
        AnalysisEngineDescription aggregate = builder.createAggregateDescription();
        Capability views = UIMAFramework.getResourceSpecifierFactory().createCapability();
        views.setInputSofas(new String[] {Views.SOURCE, Views.TARGET});
        aggregate.getAnalysisEngineMetaData().setCapabilities(new Capability[] {views});
        return aggregate;
    }
}
