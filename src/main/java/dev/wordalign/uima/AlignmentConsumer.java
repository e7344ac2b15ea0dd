package dev.wordalign.uima;

import dev.wordalign.io.Names;
import dev.wordalign.type.Alignment;
import dev.wordalign.type.SentencePair;
import dev.wordalign.uima.internal.cas.Alignments;
import dev.wordalign.uima.internal.runtime.Failures;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.resource.ResourceInitializationException;
import org.jspecify.annotations.Nullable;

/** What the components that read one alignment of each pair share: the choice of which. */
public abstract class AlignmentConsumer extends JCasAnnotator_ImplBase {
    /**
     * forward, reverse, symmetrized, posterior or gold. If unset: posterior for joint-hmm and symmetrized for other
     * methods, or whichever of those two is there.
     */
    public static final String PARAM_KIND = "kind";

    @ConfigurationParameter(name = PARAM_KIND, mandatory = false)
    private @Nullable String kind;

    private @Nullable AlignmentKind chosen;

    AlignmentConsumer() {}

    @Override
    public void initialize(UimaContext context) throws ResourceInitializationException {
        super.initialize(context);
        String name = kind;
        chosen = name == null ? null : Failures.initializing(() -> Names.parse(AlignmentKind.class, PARAM_KIND, name));
    }

    /** Returns the kind that was asked for, if any. */
    @Nullable
    AlignmentKind kind() {
        return chosen;
    }

    Alignment chosen(Alignments alignments, SentencePair pair) {
        return alignments.get(pair, chosen);
    }
}
