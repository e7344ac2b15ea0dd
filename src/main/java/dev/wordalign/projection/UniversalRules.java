package dev.wordalign.projection;

import static java.util.Map.entry;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/**
 * Chooses a tree's relations within the guidelines of Universal Dependencies (de Marneffe and others 2021): a relation
 * must fit the word's tag and its direction, a head has one subject and one object, and function words have hardly any
 * dependents.
 */
final class UniversalRules {
    /** The tags of the words that are seldom heads. */
    static final Set<String> FUNCTION_TAGS = words("ADP AUX CCONJ DET PUNCT SCONJ");

    private static final Set<String> TAGS =
            words("ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X");

    /** The tags that a word in a relation may have. Any will do for a relation that is not listed. */
    private static final Map<String, Set<String>> TAGS_OF_RELATION = Map.ofEntries(
            entry("advmod", words("ADV ADJ CCONJ DET PART SYM")),
            entry("aux", words("AUX")),
            entry("case", words("ADP ADV CCONJ NOUN PART SCONJ SYM VERB X")),
            entry("cc", words("CCONJ SCONJ ADP ADV PART SYM X")),
            entry("cop", words("AUX PRON DET SYM")),
            entry("det", words("DET PRON")),
            entry("expl", words("PRON DET PART")),
            entry("fixed", words("ADJ ADP ADV AUX CCONJ DET NOUN NUM PART PRON SCONJ VERB")),
            entry("goeswith", Set.of()),
            entry("mark", words("SCONJ ADP ADV CCONJ PART SYM VERB X")),
            entry("nummod", words("NUM NOUN SYM")),
            entry("punct", words("PUNCT")));

    /** The relations of the dependents that a function word may have. */
    private static final Map<String, Set<String>> DEPENDENTS_OF_RELATION = Map.of(
            "aux", words("fixed conj cc punct"),
            "case", words("advmod obl fixed conj cc punct"),
            "cc", words("fixed conj punct"),
            "clf", words("advmod obl fixed conj cc punct"),
            "cop", words("fixed conj cc punct"),
            "det", words("det case advmod obl clf fixed flat compound conj cc punct"),
            "fixed", words("conj punct"),
            "mark", words("advmod obl fixed conj cc punct"),
            "punct", words("punct"));

    private static final Set<String> HEAD_FIRST = words("appos conj fixed flat");
    private static final Set<String> NOMINAL_TAGS = words("NOUN PROPN PRON");
    private static final Set<String> NOMINAL_RELATIONS = words("nsubj obj iobj obl vocative dislocated expl nmod");

    private final List<String> relations;
    private final List<String> tags;
    private final int[] heads;
    private final double[][] scores;
    private final String[] chosen;

    private UniversalRules(List<String> relations, List<String> tags, int[] heads, double[][] scores) {
        this.relations = relations;
        this.tags = tags;
        this.heads = heads;
        this.scores = scores;
        chosen = new String[heads.length];
    }

    private static Set<String> words(String list) {
        return Set.of(list.split(" "));
    }

    /**
     * Tells whether some relations and a sentence's tags are those of Universal Dependencies, and not of another
     * scheme.
     */
    static boolean applyTo(List<String> relations, List<String> tags) {
        return relations.contains("case") && !relations.contains("prep") && TAGS.containsAll(tags);
    }

    /** Returns each word's relation, given its scores for all of them; the root's is empty. */
    static List<String> label(List<String> relations, List<String> tags, int[] heads, double[][] scores) {
        UniversalRules rules = new UniversalRules(relations, tags, heads, scores);
        rules.dependents(Tree.ROOT).forEach(root -> rules.labelBelow(root, ""));
        return List.of(rules.chosen);
    }

    private List<Integer> dependents(int head) {
        return IntStream.range(0, heads.length)
                .filter(k -> heads[k] == head)
                .boxed()
                .toList();
    }

    /** Labels a word's dependents, the surest first, and then theirs. */
    private void labelBelow(int head, String relation) {
        chosen[head] = relation;
        Set<String> taken = new HashSet<>();
        List<Integer> surestFirst = dependents(head).stream()
                .sorted(Comparator.comparingDouble(word -> -DoubleStream.of(LogLinearModel.softmax(scores[word]))
                        .max()
                        .orElse(0)))
                .toList();
        for (int word : surestFirst) {
            List<String> wanted = dependents(word).stream()
                    .map(dependent -> base(best(dependent, any -> true)))
                    .toList();
            String own = best(
                    word,
                    name -> !taken.contains(unique(name))
                            && fitsHead(name, head)
                            && (!DEPENDENTS_OF_RELATION.containsKey(name)
                                    || DEPENDENTS_OF_RELATION
                                            .getOrDefault(name, Set.of())
                                            .containsAll(wanted)));
            taken.add(unique(base(own)));
            taken.remove("");
            labelBelow(word, own);
        }
    }

    /** Returns a word's best relation among those that fit it and pass a test, which sees them without subtype. */
    private String best(int word, Predicate<String> allowed) {
        return IntStream.range(0, relations.size())
                .boxed()
                .filter(k -> fitsWord(base(relations.get(k)), word) && allowed.test(base(relations.get(k))))
                .max(Comparator.comparingDouble(k -> scores[word][k]))
                .map(relations::get)
                .orElse(tags.get(word).equals("PUNCT") ? "punct" : "dep");
    }

    private boolean fitsWord(String relation, int word) {
        return TAGS_OF_RELATION.getOrDefault(relation, TAGS).contains(tags.get(word))
                && (!tags.get(word).equals("PUNCT") || relation.equals("punct"))
                && (!HEAD_FIRST.contains(relation) || heads[word] < word);
    }

    private boolean fitsHead(String relation, int head) {
        Set<String> allowed = DEPENDENTS_OF_RELATION.get(base(chosen[head]));
        boolean nominal = NOMINAL_TAGS.contains(tags.get(head)) && NOMINAL_RELATIONS.contains(base(chosen[head]));
        return (allowed == null || allowed.contains(relation)) && !(nominal && relation.equals("obl"));
    }

    /** Returns the role of which a head has only one, or an empty string. */
    private static String unique(String relation) {
        return relation.endsWith("subj") ? "subject" : relation.equals("obj") ? "object" : "";
    }

    private static String base(String relation) {
        return StringUtils.substringBefore(relation, ':');
    }
}
