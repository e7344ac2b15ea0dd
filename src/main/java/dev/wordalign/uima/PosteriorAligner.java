package dev.wordalign.uima;

import dev.wordalign.links.LinkChoice;
import dev.wordalign.uima.internal.cas.TypeNames;
import java.util.List;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.SofaCapability;
import org.apache.uima.fit.descriptor.TypeCapability;

/** Writes the links whose probability passes a threshold: the most accurate output of the default method. */
@ResourceMetaData(name = "Posterior aligner", description = "Writes the links whose probability passes a threshold.")
@SofaCapability(inputSofas = {Views.SOURCE, Views.TARGET})
@TypeCapability(
        inputs = {TypeNames.PAIR, TypeNames.TOKEN},
        outputs = {TypeNames.ALIGNMENT, TypeNames.LINK})
public class PosteriorAligner extends ModelAnnotator {
    /** The probability that a link must pass. */
    public static final String PARAM_THRESHOLD = "threshold";

    @ConfigurationParameter(name = PARAM_THRESHOLD, defaultValue = LinkChoice.Posterior.DEFAULT_THRESHOLD)
    private float threshold;

    /** Whether to keep the links under the threshold, down to 0.02, for an {@link AnnotationProjector} alone. */
    public static final String PARAM_WRITE_WEAK_LINKS = "writeWeakLinks";

    @ConfigurationParameter(name = PARAM_WRITE_WEAK_LINKS, defaultValue = "true")
    private boolean writeWeakLinks;

    @Override
    boolean writesWeakLinks() {
        return writeWeakLinks;
    }

    @Override
    List<LinkChoice> choices() {
        return List.of(new LinkChoice.Posterior(threshold));
    }
}
