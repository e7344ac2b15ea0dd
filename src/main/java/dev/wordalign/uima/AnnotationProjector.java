package dev.wordalign.uima;

import static java.util.Objects.requireNonNull;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import dev.wordalign.api.InputException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.TypeSystem;
import org.apache.uima.cas.text.AnnotationFS;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.SofaCapability;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;

/**
 * Copies annotations from one view to the other across the links, with their primitive features.
 *
 * <p>A type that a {@code Token} points to, such as POS, goes token by token: each token takes the annotation of its
 * most probable partner, unless it has one already. Any other annotation is a span. The tokens linked to it are grouped
 * wherever at most {@code maxGap} other tokens lie between them, and the copy covers the group with the most link
 * probability, gaps included. A span without links is not copied, nor is one whose copy is already there.
 */
@ResourceMetaData(name = "Annotation projector", description = "Copies annotations to the other view across the links.")
@SofaCapability(inputSofas = {Views.SOURCE, Views.TARGET})
@TypeCapability(inputs = {TypeNames.PAIR, TypeNames.TOKEN, TypeNames.ALIGNMENT})
public class AnnotationProjector extends AlignmentConsumer {
    /** The full names of the annotation types to copy. Their subtypes are copied too. */
    public static final String PARAM_TYPES = "types";

    @ConfigurationParameter(name = PARAM_TYPES)
    private String[] types;

    /** Whether to copy from the target view to the source view, and not the other way. */
    public static final String PARAM_REVERSE = "reverse";

    @ConfigurationParameter(name = PARAM_REVERSE, defaultValue = "false")
    private boolean reverse;

    /** Links with less than this probability are ignored. */
    public static final String PARAM_MIN_PROBABILITY = "minProbability";

    @ConfigurationParameter(name = PARAM_MIN_PROBABILITY, defaultValue = "0")
    private float minProbability;

    /** The most tokens in a row, not linked to a span, that its copy may bridge. */
    public static final String PARAM_MAX_GAP = "maxGap";

    @ConfigurationParameter(name = PARAM_MAX_GAP, defaultValue = "2")
    private int maxGap;

    @Override
    public void process(JCas cas) throws AnalysisEngineProcessException {
        Failures.processing(cas, () -> project(cas, new Alignments(Views.get(cas, Views.SOURCE))));
    }

    private void project(JCas cas, Alignments alignments) {
        JCas from = Views.get(cas, reverse ? Views.TARGET : Views.SOURCE);
        JCas to = Views.get(cas, reverse ? Views.SOURCE : Views.TARGET);
        AlignedTokens links = new AlignedTokens(
                CasPair.select(cas).stream().map(pair -> chosen(alignments, pair)), minProbability, to.getViewName());
        for (String name : types) {
            Type type = annotationType(cas.getTypeSystem(), name);
            Feature slot = tokenFeature(cas, type);
            if (slot == null) {
                from.<Annotation>select(type).asList().forEach(span -> projectSpan(span, to, links));
            } else {
                projectByToken(from.<Annotation>select(type).asList(), slot, to, links);
            }
        }
    }

    private static Type annotationType(TypeSystem system, String name) {
        Type type = system.getType(name);
        if (type == null || !system.subsumes(system.getType(CAS.TYPE_NAME_ANNOTATION), type)) {
            throw new InputException(
                    "types names '" + name + "', which is not an annotation type of this CAS; give its full name,"
                            + " and add its type system to the pipeline");
        }
        return type;
    }

    /** Returns the feature with which a token points to annotations of this type, or null. */
    private static @Nullable Feature tokenFeature(JCas cas, Type type) {
        return cas.getCasType(Token.class).getFeatures().stream()
                .filter(feature -> !feature.getRange().getName().equals(CAS.TYPE_NAME_ANNOTATION))
                .filter(feature -> cas.getTypeSystem().subsumes(feature.getRange(), type))
                .findFirst()
                .orElse(null);
    }

    private static void projectByToken(List<Annotation> originals, Feature slot, JCas to, AlignedTokens links) {
        record Offer(Annotation original, float probability) {}
        Map<Token, Offer> best = new LinkedHashMap<>();
        for (Annotation original : originals) {
            links.probabilities(original)
                    .forEach((token, probability) -> best.merge(
                            token,
                            new Offer(original, probability),
                            (one, other) -> other.probability() > one.probability() ? other : one));
        }
        best.forEach((token, offer) -> {
            if (token.getFeatureValue(slot) == null) {
                token.setFeatureValue(slot, copy(offer.original(), to, token.getBegin(), token.getEnd()));
            }
        });
    }

    private void projectSpan(Annotation span, JCas to, AlignedTokens links) {
        record Group(Token first, Token last, float weight) {}
        TokenIndex tokens = links.tokens(to);
        Group best = null;
        Group group = null;
        for (Map.Entry<Token, Float> link : links.probabilities(span).entrySet()) {
            Token token = link.getKey();
            boolean joins = group != null
                    && tokens.rankAt(token.getBegin())
                                    - tokens.rankAt(group.last().getEnd())
                            <= maxGap;
            group = joins
                    ? new Group(requireNonNull(group).first(), token, group.weight() + link.getValue())
                    : new Group(token, token, link.getValue());
            best = best == null || group.weight() > best.weight() ? group : best;
        }
        if (best != null) {
            int begin = best.first().getBegin();
            int end = best.last().getEnd();
            if (to.<Annotation>select(span.getType())
                    .at(begin, end)
                    .noneMatch(other -> values(other).equals(values(span)))) {
                copy(span, to, begin, end);
            }
        }
    }

    private static Map<Feature, @Nullable String> values(Annotation annotation) {
        Map<Feature, @Nullable String> values = new HashMap<>();
        for (Feature feature : annotation.getType().getFeatures()) {
            if (feature.getRange().isPrimitive()
                    && !feature.getDomain().getName().equals(CAS.TYPE_NAME_ANNOTATION)) {
                values.put(feature, annotation.getFeatureValueAsString(feature));
            }
        }
        return values;
    }

    private static AnnotationFS copy(Annotation original, JCas to, int begin, int end) {
        AnnotationFS copy = to.getCas().createAnnotation(original.getType(), begin, end);
        values(original).forEach(copy::setFeatureValueFromString);
        to.getCas().addFsToIndexes(copy);
        return copy;
    }
}
