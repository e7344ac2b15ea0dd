package dev.wordalign.projection;

import dev.wordalign.links.Link;
import dev.wordalign.links.Links;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * What the links say about the heads of a translation's tokens. A source word is represented by its target tokens, above all
 * by one of its own tag. A token's head represents the nearest ancestor, of the word that it represents, that has a token.
 */
final class ArcVotes {
    /** The search for a represented ancestor goes up this far. */
    private static final int MOST_STEPS = 4;

    /** A link counts this much if the tags of its words differ. */
    private static final double OTHER_TAG = 0.3;

    /** The weight of the vote that a word's other tokens give its representative. */
    private static final double SIBLING = 0.8;

    /** A word whose links weigh this much is represented in full. */
    private static final double FULLY_REPRESENTED = 0.4;

    /** Each step past an ancestor without a token leaves this share of the vote. */
    private static final double PER_STEP = 0.1;

    /** For each token, the votes for each head; at the token's own position, for being the root. */
    final List<Map<Integer, Double>> heads;
    /** For each token, the votes for each relation. */
    final List<Map<String, Double>> relations;

    private final Tree tree;
    private final List<List<Link>> representatives;

    ArcVotes(TreeProjector.Example example, List<String> sourceTags, List<String> targetTags) {
        tree = example.tree();
        heads = Stream.<Map<Integer, Double>>generate(TreeMap::new)
                .limit(targetTags.size())
                .toList();
        relations = Stream.<Map<String, Double>>generate(TreeMap::new)
                .limit(targetTags.size())
                .toList();
        representatives = Stream.<List<Link>>generate(ArrayList::new)
                .limit(sourceTags.size())
                .toList();
        double[] sourceSums = new double[sourceTags.size()];
        ToDoubleFunction<Link> weight = link -> link.probability()
                * (sourceTags.get(link.source()).equals(targetTags.get(link.target())) ? 1 : OTHER_TAG);
        Links links = example.words().links();
        links.forEach(link -> sourceSums[link.source()] += weight.applyAsDouble(link));
        for (Link link : links) {
            double share = weight.applyAsDouble(link) / Math.max(FULLY_REPRESENTED, sourceSums[link.source()]);
            representatives.get(link.source()).add(new Link(link.source(), link.target(), (float) share));
        }
        representatives.forEach(tokens -> tokens.forEach(this::vote));
    }

    private void vote(Link link) {
        Map<Integer, Double> votes = heads.get(link.target());
        relations
                .get(link.target())
                .merge(tree.relations().get(link.source()), (double) link.probability(), Double::sum);
        for (Link other : representatives.get(link.source())) {
            if (other.target() != link.target()) {
                votes.merge(other.target(), SIBLING * other.probability() * link.probability(), Double::sum);
            }
        }
        double left = link.probability();
        int ancestor = tree.heads().get(link.source());
        if (ancestor == link.source()) {
            return;
        }
        for (int step = 0;
                step < MOST_STEPS && ancestor != Tree.ROOT;
                step++, ancestor = tree.heads().get(ancestor)) {
            double represented = 0;
            for (Link head : representatives.get(ancestor)) {
                represented += head.probability();
                if (head.target() != link.target()) {
                    votes.merge(head.target(), left * head.probability(), Double::sum);
                }
            }
            left *= Math.max(0, 1 - represented) * PER_STEP;
        }
        votes.merge(link.target(), ancestor == Tree.ROOT ? left : 0, Double::sum);
    }
}
