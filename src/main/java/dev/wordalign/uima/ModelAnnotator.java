package dev.wordalign.uima;

import static java.util.Objects.requireNonNullElse;

import dev.wordalign.api.InputException;
import dev.wordalign.api.Settings;
import dev.wordalign.corpus.TokenPair;
import dev.wordalign.corpus.Unalignable;
import dev.wordalign.io.Warnings;
import dev.wordalign.links.LinkChoice;
import dev.wordalign.links.Links;
import dev.wordalign.model.AlignerPool;
import dev.wordalign.model.Model;
import dev.wordalign.parallel.Workers;
import dev.wordalign.type.Alignment;
import dev.wordalign.type.AlignmentLink;
import java.util.List;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ExternalResource;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;

/** What the annotators that use a model share. They align the pairs of a CAS on all threads, and write from one. */
public abstract class ModelAnnotator extends JCasAnnotator_ImplBase {
    /** The key to bind a {@link ModelResource} to. */
    public static final String RES_MODEL = "model";

    @ExternalResource(key = RES_MODEL, mandatory = false)
    private @Nullable ModelResource resource;

    /** The model, if no resource is bound: a path, or a {@code file:} or {@code classpath:} URL. It is loaded once. */
    public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

    @ConfigurationParameter(name = PARAM_MODEL_LOCATION, mandatory = false)
    private @Nullable String modelLocation;

    /** A path from Token to read in place of its text. If unset, the one that the model was trained with. */
    public static final String PARAM_FEATURE_PATH = AlignmentTrainer.PARAM_FEATURE_PATH;

    @ConfigurationParameter(name = PARAM_FEATURE_PATH, mandatory = false)
    private @Nullable String featurePath;

    /** The most tokens on one side of a pair; a longer pair gets no links. If unset, the model's own limit. */
    public static final String PARAM_MAX_LENGTH = AlignmentTrainer.PARAM_MAX_LENGTH;

    @ConfigurationParameter(name = PARAM_MAX_LENGTH, mandatory = false)
    private @Nullable Integer maxLength;

    /** The number of threads; 0 is one for each processor. */
    public static final String PARAM_THREADS = AlignmentTrainer.PARAM_THREADS;

    @ConfigurationParameter(name = PARAM_THREADS, defaultValue = "0")
    private int threads;

    private Model model;
    private AlignerPool aligners;
    private Workers workers;
    private Warnings warnings;
    private int limit;
    private List<LinkChoice> choices;

    ModelAnnotator() {}

    /** Returns the links to write for each pair. */
    abstract List<LinkChoice> choices();

    @Override
    public void initialize(UimaContext context) throws ResourceInitializationException {
        super.initialize(context);
        model = Failures.initializing(this::findModel);
        workers = Failures.initializing(() -> Workers.of(threads));
        choices = Failures.initializing(this::choices);
        Settings settings = model.settings();
        limit = Failures.initializing(() -> settings.withMaxLength(requireNonNullElse(maxLength, settings.maxLength()))
                .maxLength());
        aligners = new AlignerPool(model);
        warnings = new Warnings(getLogger()::warn);
    }

    private Model findModel() {
        if (resource != null) {
            return resource.model();
        }
        if (modelLocation == null) {
            throw new InputException(getClass().getSimpleName()
                    + " has no model; set modelLocation, or bind a ModelResource to the key 'model'");
        }
        return ModelResource.load(modelLocation);
    }

    Model model() {
        return model;
    }

    @Override
    public void process(JCas cas) throws AnalysisEngineProcessException {
        Failures.processing(() -> align(cas));
    }

    private void align(JCas cas) {
        record Result(List<Links> links, double score) {}
        List<CasPair> pairs = CasPair.withTokens(cas);
        List<TokenPair> words = CasPair.words(
                cas, pairs, requireNonNullElse(featurePath, model.settings().featurePath()));
        List<Result> results = workers.map(
                pairs.size(),
                k -> aligners.ask(
                        words.get(k),
                        limit,
                        aligner ->
                                new Result(choices.stream().map(aligner::links).toList(), aligner.score())));
        Alignments alignments = new Alignments(Views.get(cas, Views.SOURCE));
        String method = model.settings().method().toString();
        for (int k = 0; k < pairs.size(); k++) {
            CasPair pair = pairs.get(k);
            if (words.get(k).problem(limit) == Unalignable.TOO_LONG) {
                warnings.warn(pair.name(), Unalignable.TOO_LONG, limit);
            }
            for (int choice = 0; choice < choices.size(); choice++) {
                List<AlignmentLink> links =
                        alignments.newLinks(results.get(k).links().get(choice), pair);
                Alignment alignment = alignments.put(pair.pair(), AlignmentKind.of(choices.get(choice)), links);
                alignment.setMethod(method);
                alignment.setScore(results.get(k).score());
            }
        }
    }

    @Override
    public void collectionProcessComplete() {
        warnings.close();
    }
}
