package dev.wordalign.uima;

import dev.wordalign.io.Compression;
import dev.wordalign.io.Names;
import dev.wordalign.uima.internal.cas.CasViews;
import dev.wordalign.uima.internal.runtime.CollectionCycle;
import dev.wordalign.uima.internal.runtime.ResultFile;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;

/** What the components that write a collection's pairs, or something drawn from them, in two languages share. */
public abstract class CollectionWriter extends AlignmentConsumer {
    /** The file to write: a path or a {@code file:} URL. */
    public static final String PARAM_TARGET_LOCATION = ComponentParameters.PARAM_TARGET_LOCATION;

    @ConfigurationParameter(name = PARAM_TARGET_LOCATION)
    private String targetLocation;

    /** Whether an existing file may be replaced. */
    public static final String PARAM_OVERWRITE = AlignmentTrainer.PARAM_OVERWRITE;

    @ConfigurationParameter(name = PARAM_OVERWRITE, defaultValue = "true")
    private boolean overwrite;

    /** Whether to refuse a collection of which some CASes never arrived. */
    public static final String PARAM_REQUIRE_ALL_PAIRS = AlignmentTrainer.PARAM_REQUIRE_ALL_PAIRS;

    @ConfigurationParameter(name = PARAM_REQUIRE_ALL_PAIRS, defaultValue = "true")
    private boolean requireAllPairs;

    /** One of the writer's formats. If unset, what the file's name ends in, or else tsv. */
    public static final String PARAM_FORMAT = AlignmentWriter.PARAM_FORMAT;

    @ConfigurationParameter(name = PARAM_FORMAT, mandatory = false)
    private @Nullable String format;

    /** The code of the source language. If unset, the view's. */
    public static final String PARAM_SOURCE_LANGUAGE = BitextReader.PARAM_SOURCE_LANGUAGE;

    @ConfigurationParameter(name = PARAM_SOURCE_LANGUAGE, mandatory = false)
    private @Nullable String sourceLanguage;

    /** The same for the target language. */
    public static final String PARAM_TARGET_LANGUAGE = BitextReader.PARAM_TARGET_LANGUAGE;

    @ConfigurationParameter(name = PARAM_TARGET_LANGUAGE, mandatory = false)
    private @Nullable String targetLanguage;

    private CollectionCycle cycle;

    CollectionWriter() {}

    /** Begins the work on a collection whose result goes to a file. */
    abstract CollectionCycle.Run begin(ResultFile file);

    @Override
    public void initialize(UimaContext context) throws ResourceInitializationException {
        super.initialize(context);
        cycle = new CollectionCycle(
                () -> begin(ResultFile.ofText(targetLocation, overwrite)), requireAllPairs, getLogger());
    }

    /** Returns the format that was asked for, of some whose first is the default. */
    <F> F format(List<F> formats) {
        Map<String, F> byName = new LinkedHashMap<>();
        formats.forEach(one -> byName.put(one.toString(), one));
        String ending = Compression.plainName(targetLocation)
                .replaceFirst("(?s).*\\.", "")
                .toLowerCase(Locale.ROOT);
        return format != null ? Names.parse(byName, PARAM_FORMAT, format) : byName.getOrDefault(ending, formats.get(0));
    }

    /** Returns the language of the source or the target view, or null if it is unknown. */
    @Nullable
    String language(JCas cas, String view) {
        String chosen = view.equals(Views.SOURCE) ? sourceLanguage : targetLanguage;
        return chosen != null ? chosen : CasViews.language(CasViews.get(cas, view));
    }

    @Override
    public void process(JCas cas) throws AnalysisEngineProcessException {
        cycle.process(cas);
    }

    @Override
    public void collectionProcessComplete() throws AnalysisEngineProcessException {
        cycle.complete();
    }

    @Override
    public void destroy() {
        cycle.abandon();
    }
}
