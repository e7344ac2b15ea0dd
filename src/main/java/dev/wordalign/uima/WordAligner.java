package dev.wordalign.uima;

import dev.wordalign.io.Names;
import dev.wordalign.links.Heuristic;
import dev.wordalign.links.LinkChoice;
import dev.wordalign.uima.internal.cas.TypeNames;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.SofaCapability;
import org.apache.uima.fit.descriptor.TypeCapability;

/** Writes any of the four kinds of alignment, from one run of the model on each pair. By default it writes all. */
@ResourceMetaData(name = "Word aligner", description = "Writes forward, reverse, symmetrized and posterior alignments.")
@SofaCapability(inputSofas = {Views.SOURCE, Views.TARGET})
@TypeCapability(
        inputs = {TypeNames.PAIR, TypeNames.TOKEN},
        outputs = {TypeNames.ALIGNMENT, TypeNames.LINK})
public class WordAligner extends ViterbiAligner {
    /** Whether to write the symmetrized alignment. */
    public static final String PARAM_WRITE_SYMMETRIZED = "writeSymmetrized";

    @ConfigurationParameter(name = PARAM_WRITE_SYMMETRIZED, defaultValue = "true")
    private boolean writeSymmetrized;

    /** Whether to write the posterior alignment. */
    public static final String PARAM_WRITE_POSTERIOR = "writePosterior";

    @ConfigurationParameter(name = PARAM_WRITE_POSTERIOR, defaultValue = "true")
    private boolean writePosterior;

    /** The rule for the symmetrized links, as for {@link Symmetrizer}. */
    public static final String PARAM_HEURISTIC = Symmetrizer.PARAM_HEURISTIC;

    @ConfigurationParameter(name = PARAM_HEURISTIC, defaultValue = LinkChoice.Symmetrized.DEFAULT_HEURISTIC)
    private String heuristic;

    /** The probability that a posterior link must pass. */
    public static final String PARAM_THRESHOLD = PosteriorAligner.PARAM_THRESHOLD;

    @ConfigurationParameter(name = PARAM_THRESHOLD, defaultValue = LinkChoice.Posterior.DEFAULT_THRESHOLD)
    private float threshold;

    /** Whether to keep the links under the threshold, down to 0.02, for an {@link AnnotationProjector} alone. */
    public static final String PARAM_WRITE_WEAK_LINKS = PosteriorAligner.PARAM_WRITE_WEAK_LINKS;

    @ConfigurationParameter(name = PARAM_WRITE_WEAK_LINKS, defaultValue = "true")
    private boolean writeWeakLinks;

    @Override
    boolean writesWeakLinks() {
        return writeWeakLinks;
    }

    @Override
    List<LinkChoice> choices() {
        List<LinkChoice> choices = new ArrayList<>(super.choices());
        if (writeSymmetrized) {
            choices.add(new LinkChoice.Symmetrized(Names.parse(Heuristic.class, PARAM_HEURISTIC, heuristic)));
        }
        if (writePosterior) {
            choices.add(new LinkChoice.Posterior(threshold));
        }
        return choices;
    }

    /** UIMA verifies a PEAR by starting it before anybody can have set its model. */
    @Override
    boolean startsWithoutModel() {
        return true;
    }
}
