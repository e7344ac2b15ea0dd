package dev.wordalign.uima.internal.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import dev.wordalign.AlignedPair;
import dev.wordalign.links.Link;
import dev.wordalign.links.LinkChoice;
import dev.wordalign.links.Links;
import dev.wordalign.type.AlignmentLink;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.uima.jcas.JCas;

/**
 * The links that are too improbable for a posterior alignment, but still evidence to a projector. They belong to no
 * {@code Alignment}, so no other consumer sees them. They are the {@code AlignmentLink}s in the source view's index
 * that are not sure. That needs no new type or feature, either of which would shut out CASes that were saved without
 * their types.
 */
public final class WeakLinks {
    /** The links from which the weak ones are taken: those that the {@code project} command uses. */
    private static final LinkChoice CHOICE = new LinkChoice.Posterior(0.02);

    private final Map<Token, List<AlignmentLink>> bySource;

    /** Indexes the weak links that a source view has now. */
    public WeakLinks(JCas source) {
        bySource = in(source).collect(Collectors.groupingBy(AlignmentLink::getSource));
    }

    private static Stream<AlignmentLink> in(JCas source) {
        return source.select(AlignmentLink.class).asList().stream()
                .filter(link -> !link.getSure() && link.getSource() != null && link.getTarget() != null);
    }

    /** Returns the choices to work out for a pair, if weak links are to be written with these. */
    public static List<LinkChoice> addedTo(List<LinkChoice> choices) {
        return choices.stream().anyMatch(LinkChoice.Posterior.class::isInstance)
                ? Stream.concat(choices.stream(), Stream.of(CHOICE)).toList()
                : choices;
    }

    /** Removes the weak links between two views. */
    public static void remove(JCas source, JCas target) {
        in(source)
                .filter(link -> link.getTarget().getView().getViewName().equals(target.getViewName()))
                .toList()
                .forEach(AlignmentLink::removeFromIndexes);
    }

    /** Adds the links of each pair that its posterior alignment, if that is among the choices, leaves out. */
    public static void add(JCas source, List<CasPair> pairs, List<AlignedPair> aligned, List<LinkChoice> choices) {
        choices.stream().filter(LinkChoice.Posterior.class::isInstance).forEach(posterior -> {
            for (int k = 0; k < pairs.size(); k++) {
                Links strong = aligned.get(k).links(posterior);
                for (Link link : aligned.get(k).links(CHOICE)) {
                    if (!strong.contains(link.source(), link.target())) {
                        AlignmentLink weak = Alignments.newLink(source, link, pairs.get(k));
                        weak.setSure(false);
                        weak.addToIndexes();
                    }
                }
            }
        });
    }

    /** Returns a pair's weak links, but for those whose tokens have since left it. */
    public List<Link> of(CasPair pair) {
        List<Link> links = new ArrayList<>();
        for (int i = 0; i < pair.source().size(); i++) {
            for (AlignmentLink link : bySource.getOrDefault(pair.source().get(i), List.of())) {
                int j = pair.target().indexOf(link.getTarget());
                if (j >= 0) {
                    links.add(new Link(i, j, link.getProbability()));
                }
            }
        }
        return links;
    }
}
