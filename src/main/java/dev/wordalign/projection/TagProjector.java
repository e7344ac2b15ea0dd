package dev.wordalign.projection;

import dev.wordalign.corpus.TokenKind;
import dev.wordalign.links.Link;
import dev.wordalign.model.ArrayReader;
import dev.wordalign.model.ArrayWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gives every token of a translation a tag, such as a part of speech. As in Yarowsky and Ngai (2001), tags are
 * projected through word links, and a tagger for the target language is trained on the noisy result. As in Agić and
 * others (2016), the links cast weighted votes.
 *
 * <p>Each word has a <i>class</i>: punctuation, symbol, number, or a band of frequency. The source side gives the
 * probabilities p(tag | class) and p(tag). For a target token, where the sum is over its links to source words that
 * have the tag:
 *
 * <pre>
 * votes(tag) = Σ p(link)³ · ( p(tag | class) / p(tag) )^CLASS_WEIGHT + VOTE_SMOOTHING · p(tag | class)
 * score(tag) = TAGGER_WEIGHT · tagger(tag) + log( votes(tag) / p(tag) ) − CLASS_WEIGHT · log p(tag | class)
 * </pre>
 *
 * If the probabilities of a source word's links sum to more than 1, they are first normalized.
 *
 * <p>The cube favours one sure link over several weak ones. The tagger is log-linear, over words, affixes and
 * neighbouring tags. The tag with the best score wins, so an unlinked word gets the tag that similar words have
 * elsewhere. Immutable.
 */
public final class TagProjector {
    /**
     * Only this many of the commonest tags are learned; a rarer one is just copied across a probable link. More covers
     * larger tag sets, but costs time and memory for every token.
     */
    private static final int MOST_TAGS = 64;

    /**
     * A tag that is too rare to be learned is copied across a link above this probability. Higher copies fewer wrong
     * tags, but loses more right ones.
     */
    private static final double RARE_TAG_PROBABILITY = 0.5;

    /**
     * Every token gets this much of a vote without any link, divided among the tags by p(tag | class). Higher lets the
     * tagger overrule links more easily; lower trusts even weak links.
     */
    private static final double VOTE_SMOOTHING = 0.03;

    /**
     * The weight of the tagger's score against the log of the votes. It exceeds 1 because one pass of training leaves
     * the tagger's weights small. Higher tags a word more uniformly across the corpus; lower follows its links more.
     */
    private static final double TAGGER_WEIGHT = 4.5;

    /**
     * The exponent of p(tag | class) in a vote. The final score subtracts the same amount, because the tagger has the
     * class as a feature too. Higher discounts more the votes for tags that are unusual in the class, which assumes
     * more likeness between the two languages.
     */
    private static final double CLASS_WEIGHT = 0.7;

    /**
     * This share of a class's count is added to it, distributed by p(tag). Higher allows tags that the source never has
     * in the class, but makes the classes less informative.
     */
    private static final double CLASS_SMOOTHING = 0.03;

    /**
     * This many taggers are trained in turn, each on the result of the one before. More lets corrections spread through
     * neighbouring tags, but takes longer and may reinforce errors.
     */
    private static final int ROUNDS = 3;

    /** The taggers' learning rate. Higher learns from fewer examples, but gives single wrong votes more influence. */
    private static final double LEARNING_RATE = 0.1;

    /**
     * A sentence to learn from or to project.
     *
     * @param words the two sides and their links
     * @param tags one for each source token; empty for a token that has none
     */
    public record Example(LinkedWords words, List<String> tags) {
        /** Checks that there is a tag for each token. */
        public Example {
            if (tags.size() != words.source().size()) {
                throw new IllegalArgumentException(
                        tags.size() + " tags for " + words.source().size() + " tokens");
            }
        }
    }

    private final List<String> tags;
    private final Map<String, Integer> tagNumbers = new HashMap<>();
    private final FrequencyClasses targetClasses;

    /** For each source word that occurs in lower case, its tag at the first such occurrence. */
    private final Map<String, Integer> lowerCaseTags = new HashMap<>();

    /** p(tag | class), counted on the source side and indexed by class, then by tag. */
    private final double[][] tagGivenClass;

    /** p(tag), counted on the source side. */
    private final double[] prior;

    /** The tagger of each round. It sees the neighbours' tags from the round before, or at first from the votes. */
    private final List<LogLinearModel> taggers = new ArrayList<>();

    /** Learns from sentences, which should include those to be projected. */
    public TagProjector(List<Example> examples) {
        tags = commonest(examples.stream().flatMap(example -> example.tags().stream()));
        tags.forEach(tag -> tagNumbers.put(tag, tagNumbers.size()));
        targetClasses = new FrequencyClasses(
                examples.stream().map(example -> example.words().target()));
        tagGivenClass = new double[FrequencyClasses.COUNT][tags.size()];
        prior = new double[tags.size()];
        countTagsByClass(examples);
        List<Tagging> sentences = examples.stream().map(Tagging::new).toList();
        int tokens =
                sentences.stream().mapToInt(sentence -> sentence.votes.length).sum();
        for (int round = 0; round < ROUNDS; round++) {
            LogLinearModel tagger =
                    new LogLinearModel(tokens, () -> sentences.stream().flatMap(Tagging::instances), 1, LEARNING_RATE);
            taggers.add(tagger);
            sentences.forEach(sentence -> sentence.applyTagger(tagger));
        }
    }

    TagProjector(ArrayReader in) {
        tags = in.strings();
        tags.forEach(tag -> tagNumbers.put(tag, tagNumbers.size()));
        targetClasses = new FrequencyClasses(in);
        List<String> words = in.strings();
        IntStream.of(in.ints())
                .forEach(tag ->
                        lowerCaseTags.put(words.get(lowerCaseTags.size()), Objects.checkIndex(tag, tags.size())));
        tagGivenClass =
                Stream.generate(in::doubles).limit(FrequencyClasses.COUNT).toArray(double[][]::new);
        prior = in.doubles();
        ArrayReader.require(
                prior.length == tags.size() && Stream.of(tagGivenClass).allMatch(row -> row.length == prior.length),
                "number of tags");
        Stream.generate(() -> new LogLinearModel(in)).limit(in.ints()[0]).forEach(taggers::add);
    }

    void write(ArrayWriter out) {
        targetClasses.write(out.strings(tags));
        List<String> words = lowerCaseTags.keySet().stream().sorted().toList();
        out.strings(words).ints(words.stream().mapToInt(lowerCaseTags::get).toArray());
        Stream.of(tagGivenClass).forEach(out::doubles);
        out.doubles(prior).ints(taggers.size());
        taggers.forEach(tagger -> tagger.write(out));
    }

    private static List<String> commonest(Stream<String> all) {
        Map<String, Long> counts = all.filter(tag -> !tag.isEmpty())
                .collect(Collectors.groupingBy(tag -> tag, TreeMap::new, Collectors.counting()));
        return counts.isEmpty()
                ? List.of("")
                : counts.entrySet().stream()
                        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                        .limit(MOST_TAGS)
                        .map(Map.Entry::getKey)
                        .toList();
    }

    private void countTagsByClass(List<Example> examples) {
        FrequencyClasses sourceClasses = new FrequencyClasses(
                examples.stream().map(example -> example.words().source()));
        Arrays.fill(prior, 1);
        for (Example example : examples) {
            SurfaceForms source = new SurfaceForms(example.words().source());
            for (int i = 0; i < source.size(); i++) {
                Integer tag = tagNumbers.get(example.tags().get(i));
                if (tag != null) {
                    tagGivenClass[sourceClasses.of(source, i)][tag]++;
                    prior[tag]++;
                    if (source.kind(i) == TokenKind.LOWER_CASE) {
                        lowerCaseTags.putIfAbsent(source.text(i), tag);
                    }
                }
            }
        }
        normalized(prior);
        for (double[] counts : tagGivenClass) {
            double smoothing = 1 + CLASS_SMOOTHING * Arrays.stream(counts).sum();
            Arrays.setAll(counts, tag -> counts[tag] + smoothing * prior[tag]);
            normalized(counts);
        }
    }

    private static double[] normalized(double[] counts) {
        return LogLinearModel.scaled(counts, 1 / Arrays.stream(counts).sum());
    }

    /** Returns a tag for each token of the translation. They are empty only if no example had any tag. */
    public List<String> project(Example example) {
        Tagging sentence = new Tagging(example);
        taggers.forEach(sentence::applyTagger);
        List<String> projected = new ArrayList<>(Stream.of(sentence.posteriors)
                .map(posterior -> tags.get(LogLinearModel.argmax(posterior)))
                .toList());
        for (Link link : example.words().links()) {
            String tag = example.tags().get(link.source());
            if (link.probability() > RARE_TAG_PROBABILITY && !tag.isEmpty() && !tagNumbers.containsKey(tag)) {
                projected.set(link.target(), tag);
            }
        }
        return projected;
    }

    /** One target sentence, with its votes and the current distribution over the tags of each token. */
    private final class Tagging {
        private final SurfaceForms target;
        private final double[][] votes;

        /** For each token, the total weight of its links from words whose tag is learned. */
        private final double[] linkWeights;

        private double[][] posteriors;

        Tagging(Example example) {
            SurfaceForms source = new SurfaceForms(example.words().source());
            target = new SurfaceForms(example.words().target());
            votes = new double[target.size()][tags.size()];
            linkWeights = new double[target.size()];
            double[] sourceSums = new double[source.size()];
            example.words().links().forEach(link -> sourceSums[link.source()] += link.probability());
            for (Link link : example.words().links()) {
                int i = link.source();
                int j = link.target();
                // A capitalized word that is translated rather than copied, such as "Minister", is probably a common
                // word and not a name. It votes for the tag that it has in lower case.
                boolean translated =
                        i > 0 && source.kind(i) == TokenKind.CAPITALIZED && source.prefix(i, 3) != target.prefix(j, 3);
                Integer sourceTag = tagNumbers.get(example.tags().get(i));
                if (sourceTag != null) {
                    int tag = translated ? lowerCaseTags.getOrDefault(source.text(i), sourceTag) : sourceTag;
                    double share = link.probability() / Math.max(1, sourceSums[i]);
                    votes[j][tag] += share
                            * share
                            * share
                            * StrictMath.pow(
                                    tagGivenClass[targetClasses.of(target, j)][tag] / prior[tag], CLASS_WEIGHT);
                    linkWeights[j] += share;
                }
            }
            for (int j = 0; j < votes.length; j++) {
                double[] tokenVotes = votes[j];
                double[] classPrior = tagGivenClass[targetClasses.of(target, j)];
                Arrays.setAll(tokenVotes, tag -> tokenVotes[tag] + VOTE_SMOOTHING * classPrior[tag]);
            }
            posteriors = Stream.of(votes)
                    .map(tokenVotes -> normalized(tokenVotes.clone()))
                    .toArray(double[][]::new);
        }

        /**
         * Returns a training instance for each token. A weakly linked token counts little, and an unlinked one not at
         * all.
         */
        Stream<LogLinearModel.Instance> instances() {
            return IntStream.range(0, target.size())
                    .mapToObj(j -> new LogLinearModel.Instance(
                            choice(j),
                            LogLinearModel.scaled(
                                    posteriors[j].clone(), Math.min(1, linkWeights[j] * linkWeights[j]))));
        }

        /** Replaces the posteriors by those from combining a tagger's scores with the votes. */
        void applyTagger(LogLinearModel tagger) {
            posteriors = IntStream.range(0, target.size())
                    .mapToObj(j -> {
                        double[] scores = tagger.scores(choice(j));
                        double[] classPrior = tagGivenClass[targetClasses.of(target, j)];
                        Arrays.setAll(
                                scores,
                                tag -> TAGGER_WEIGHT * scores[tag]
                                        + StrictMath.log(votes[j][tag] / prior[tag])
                                        - CLASS_WEIGHT * StrictMath.log(classPrior[tag]));
                        return LogLinearModel.softmax(scores);
                    })
                    .toArray(double[][]::new);
        }

        private int tagAt(int position) {
            return position < 0 || position >= posteriors.length ? -1 : LogLinearModel.argmax(posteriors[position]);
        }

        private LogLinearModel.Choice choice(int j) {
            int kind = j == 0 ? -1 : target.kindNumber(j);
            int[] features = LogLinearModel.conjoin(
                    0,
                    0,
                    targetClasses.of(target, j),
                    kind,
                    Math.min(12, target.text(j).length()),
                    target.word(j),
                    target.prefix(j, 3),
                    target.prefix(j, 5),
                    target.suffix(j, 1),
                    target.suffix(j, 2),
                    target.suffix(j, 3),
                    target.suffix(j, 4),
                    LogLinearModel.feature(kind, target.suffix(j, 2)),
                    target.word(j - 1),
                    target.word(j + 1),
                    target.kindNumber(j + 1),
                    tagAt(j - 1),
                    tagAt(j + 1),
                    LogLinearModel.feature(target.word(j), tagAt(j + 1)),
                    LogLinearModel.feature(kind, tagAt(j - 1)));
            return LogLinearModel.Choice.ofLabels(tags.size(), features);
        }
    }
}
