package dev.wordalign.uima.internal.projection;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import dev.wordalign.links.Link;
import dev.wordalign.links.Links;
import dev.wordalign.projection.LinkedWords;
import dev.wordalign.uima.AlignmentKind;
import dev.wordalign.uima.Views;
import dev.wordalign.uima.internal.cas.Alignments;
import dev.wordalign.uima.internal.cas.CasPair;
import dev.wordalign.uima.internal.cas.CasViews;
import dev.wordalign.uima.internal.cas.WeakLinks;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;

/**
 * The pairs of a CAS as the projectors take them, in the direction of projection.
 *
 * @param from the view that has the annotations
 * @param to the view that gets them
 */
public record PairedSentences(JCas from, JCas to, List<PairedSentences.Item> items) {
    /** A pair with its tokens. */
    public record Item(List<Token> from, List<Token> to, LinkedWords words) {}

    /**
     * Returns each pair with the links of one kind. Without a kind, that is the posterior alignment wherever there is
     * one. A posterior alignment brings its weak links.
     */
    public static PairedSentences of(JCas cas, @Nullable AlignmentKind kind, float minProbability, boolean reverse) {
        JCas source = CasViews.get(cas, Views.SOURCE);
        JCas target = CasViews.get(cas, Views.TARGET);
        Alignments alignments = new Alignments(source);
        WeakLinks weak = new WeakLinks(source);
        List<Item> items = new ArrayList<>();
        for (CasPair pair : CasPair.withTokens(cas)) {
            boolean posterior = kind == AlignmentKind.POSTERIOR
                    || (kind == null && alignments.has(pair.pair(), AlignmentKind.POSTERIOR));
            List<Link> all = new ArrayList<>();
            pair.links(alignments.get(pair.pair(), posterior ? AlignmentKind.POSTERIOR : kind))
                    .forEach(all::add);
            all.addAll(posterior ? weak.of(pair) : List.of());
            Links.Builder links = Links.builder();
            all.stream().filter(link -> link.probability() >= minProbability).forEach(links::add);
            LinkedWords words = LinkedWords.of(pair.text(), links.build());
            items.add(
                    reverse
                            ? new Item(pair.target(), pair.source(), words.reversed())
                            : new Item(pair.source(), pair.target(), words));
        }
        return reverse ? new PairedSentences(target, source, items) : new PairedSentences(source, target, items);
    }
}
