package dev.wordalign.projection;

import dev.wordalign.model.ArrayReader;
import dev.wordalign.model.ArrayWriter;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives a translation a dependency tree. As in Hwa and others (2005), arcs are projected through word links, and a
 * parser for the target language is trained on the result. As in Agić and others (2016), the projected arcs are votes
 * weighted by their links, from which a tree is decoded. An arc scores:
 *
 * <pre>
 * score(arc) = parser(arc) + log( 1 + votes(arc) / VOTE_SMOOTHING )
 * </pre>
 *
 * The parser is log-linear and arc-factored, and the algorithm of Eisner (1996) finds the best projective tree. A
 * second model then labels each arc, again together with the votes, and within the {@link UniversalRules} where they
 * apply. Whatever the links, the result has one root and no cycle. Immutable.
 */
public final class TreeProjector {
    /**
     * A longer sentence is not trained on, and is parsed in parts of this many words. The roots of the later parts are
     * attached to the root of the first. Higher cuts fewer arcs, but parsing a part takes cubic time.
     */
    private static final int LONGEST_PART = 150;

    /**
     * Every arc and every relation gets this much of a vote without any link. Higher lets the trained models overrule
     * the links more easily; lower trusts even weak links.
     */
    private static final double VOTE_SMOOTHING = 0.03;

    /**
     * The learning rate of parser and labeller. Higher learns more in their single pass, but gives single wrong votes
     * more influence.
     */
    private static final double LEARNING_RATE = 0.2;

    /**
     * In Universal Dependencies, an arc from a function word costs this much. Higher also keeps a mistagged word from
     * being a head.
     */
    private static final double FUNCTION_HEAD_COST = 1.5;

    /** The unspecified relation. It is always available, in case the examples have no relation but that of the root. */
    private static final String DEFAULT_RELATION = "dep";

    /**
     * A sentence to learn from or to project. Unless both sides have tags, the dependency relations are used as tags,
     * which is less accurate.
     *
     * @param words the two sides and their links
     * @param tree the source's dependencies
     * @param sourceTags the part of speech of each source token, or an empty list
     * @param targetTags the same for the translation, as from a {@link TagProjector}
     */
    public record Example(LinkedWords words, Tree tree, List<String> sourceTags, List<String> targetTags) {
        /** Checks that the tree is one of the source. */
        public Example {
            if (tree.heads().size() != words.source().size()) {
                throw new IllegalArgumentException(
                        tree.heads().size() + " heads for " + words.source().size() + " tokens");
            }
        }

        private boolean isTagged() {
            return sourceTags.size() == words.source().size()
                    && targetTags.size() == words.target().size();
        }
    }

    /** Projects the relations, for use as tags. Null if all examples have tags. */
    private final @Nullable TagProjector relationTagger;

    private final String rootRelation;
    private final List<String> relations;
    private final LogLinearModel parser;
    private final LogLinearModel labeller;

    /** Learns from sentences, which should include those to be projected. */
    public TreeProjector(List<Example> examples) {
        relationTagger = examples.stream().allMatch(Example::isTagged)
                ? null
                : new TagProjector(
                        examples.stream().map(TreeProjector::relationsAsTags).toList());
        rootRelation = relations(examples, true).findFirst().orElse("root");
        relations = Stream.concat(
                        relations(examples, false).filter(name -> !name.equals(rootRelation)),
                        Stream.of(DEFAULT_RELATION))
                .distinct()
                .toList();
        List<Example> used = examples.stream()
                .filter(example -> example.words().target().size() <= LONGEST_PART)
                .toList();
        int words = used.stream()
                .mapToInt(example -> example.words().target().size())
                .sum();
        parser = new LogLinearModel(
                words, () -> used.stream().flatMap(example -> new Parsing(example).headInstances()), 1, LEARNING_RATE);
        labeller = new LogLinearModel(
                Math.max(0, words - used.size()),
                () -> used.stream().flatMap(example -> new Parsing(example).relationInstances()),
                1,
                LEARNING_RATE);
    }

    TreeProjector(ArrayReader in) {
        relationTagger = in.ints()[0] == 0 ? null : new TagProjector(in);
        rootRelation = in.strings().get(0);
        relations = in.strings();
        ArrayReader.require(!relations.isEmpty(), "relations");
        parser = new LogLinearModel(in);
        labeller = new LogLinearModel(in);
    }

    void write(ArrayWriter out) {
        out.ints(relationTagger == null ? 0 : 1);
        if (relationTagger != null) {
            relationTagger.write(out);
        }
        out.strings(List.of(rootRelation)).strings(relations);
        parser.write(out);
        labeller.write(out);
    }

    private static TagProjector.Example relationsAsTags(Example example) {
        return new TagProjector.Example(example.words(), example.tree().relations());
    }

    /** Returns the relations of the roots, or of the other words. */
    private static Stream<String> relations(List<Example> examples, boolean ofRoots) {
        return examples.stream()
                .map(Example::tree)
                .flatMap(tree -> IntStream.range(0, tree.heads().size())
                        .filter(k -> (tree.heads().get(k) == Tree.ROOT) == ofRoots)
                        .mapToObj(tree.relations()::get))
                .filter(name -> !name.isEmpty());
    }

    /** Returns the tree of the translation. */
    public Tree project(Example example) {
        Parsing sentence = new Parsing(example);
        int[] heads = sentence.heads();
        double[][] scores = IntStream.range(0, heads.length)
                .mapToObj(j -> sentence.relationScores(j, heads[j] == Tree.ROOT ? j : heads[j]))
                .toArray(double[][]::new);
        List<String> labels = sentence.universal
                ? UniversalRules.label(relations, sentence.targetTags, heads, scores)
                : Stream.of(scores)
                        .map(own -> relations.get(LogLinearModel.argmax(own)))
                        .toList();
        return new Tree(
                IntStream.of(heads).boxed().toList(),
                IntStream.range(0, heads.length)
                        .mapToObj(j -> heads[j] == Tree.ROOT ? rootRelation : labels.get(j))
                        .toList());
    }

    /** One sentence with its votes. */
    private final class Parsing {
        private final ArcFeatures target;
        private final ArcVotes votes;
        private final List<String> targetTags;
        private final boolean universal;

        Parsing(Example example) {
            List<String> sourceTags = relationTagger == null && example.isTagged()
                    ? example.sourceTags()
                    : example.tree().relations();
            targetTags = relationTagger != null
                    ? relationTagger.project(relationsAsTags(example))
                    : example.isTagged()
                            ? example.targetTags()
                            : Collections.nCopies(example.words().target().size(), "");

            universal = UniversalRules.applyTo(relations, targetTags);
            target = new ArcFeatures(example.words().target(), targetTags);
            votes = new ArcVotes(example, sourceTags, targetTags);
        }

        int size() {
            return votes.heads.size();
        }

        Stream<LogLinearModel.Instance> headInstances() {
            return IntStream.range(0, size())
                    .mapToObj(j -> new LogLinearModel.Instance(target.heads(j, 0, size()), headLabel(j)));
        }

        /** Returns the soft label for a word's head: the squared votes, scaled down if they sum to more than 1. */
        private double[] headLabel(int word) {
            double[] softLabel = new double[size()];
            votes.heads.get(word).forEach((head, vote) -> softLabel[head] = vote * vote);
            return LogLinearModel.scaled(
                    softLabel, 1 / Math.max(1, Arrays.stream(softLabel).sum()));
        }

        int[] heads() {
            int[] heads = new int[size()];
            int root = Tree.ROOT;
            for (int from = 0; from < size(); from += LONGEST_PART) {
                int[] part = Eisner.heads(scores(from, Math.min(size(), from + LONGEST_PART)));
                int firstRoot = root;
                for (int k = 0; k < part.length; k++) {
                    heads[from + k] = part[k] == Tree.ROOT ? firstRoot : from + part[k];
                    root = heads[from + k] == Tree.ROOT ? from + k : root;
                }
            }
            return heads;
        }

        private double[][] scores(int from, int to) {
            return IntStream.range(from, to)
                    .mapToObj(j -> {
                        double[] scores = parser.scores(target.heads(j, from, to));
                        votes.heads.get(j).forEach((head, vote) -> {
                            if (head >= from && head < to) {
                                scores[head - from] += StrictMath.log(1 + vote / VOTE_SMOOTHING);
                            }
                        });
                        for (int head = from; universal && head < to; head++) {
                            scores[head - from] -=
                                    UniversalRules.FUNCTION_TAGS.contains(targetTags.get(head)) && head != j
                                            ? FUNCTION_HEAD_COST
                                            : 0;
                        }
                        return scores;
                    })
                    .toArray(double[][]::new);
        }

        /** Returns an instance for each arc of the decoded tree, weighted by the arc's own votes. */
        Stream<LogLinearModel.Instance> relationInstances() {
            int[] heads = heads();
            return IntStream.range(0, size())
                    .filter(j -> heads[j] != Tree.ROOT)
                    .mapToObj(j -> new LogLinearModel.Instance(
                            target.relations(j, heads[j], relations.size()),
                            LogLinearModel.scaled(
                                    relationVotes(j),
                                    Math.min(1, votes.heads.get(j).getOrDefault(heads[j], 0.0)))));
        }

        private double[] relationVotes(int word) {
            return relations.stream()
                    .mapToDouble(name -> votes.relations.get(word).getOrDefault(name, 0.0))
                    .toArray();
        }

        double[] relationScores(int word, int head) {
            double[] scores = labeller.scores(target.relations(word, head, relations.size()));
            double[] voted = relationVotes(word);
            Arrays.setAll(scores, k -> scores[k] + StrictMath.log(VOTE_SMOOTHING + voted[k]));
            return scores;
        }
    }
}
