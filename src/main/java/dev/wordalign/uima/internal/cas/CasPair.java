package dev.wordalign.uima.internal.cas;

import static java.util.Objects.requireNonNullElseGet;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import dev.wordalign.api.InputException;
import dev.wordalign.corpus.TokenKind;
import dev.wordalign.links.GoldLinks;
import dev.wordalign.links.Links;
import dev.wordalign.text.Pair;
import dev.wordalign.text.Segment;
import dev.wordalign.type.Alignment;
import dev.wordalign.type.AlignmentLink;
import dev.wordalign.type.SentencePair;
import dev.wordalign.uima.Views;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.uima.cas.CASException;
import org.apache.uima.cas.FeaturePath;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;

/** A sentence pair of a CAS with its tokens: the one path from a CAS to words, for training and for aligning. */
public record CasPair(SentencePair pair, List<Token> source, List<Token> target) {
    /** Returns the pairs between the two views, in text order. */
    public static List<SentencePair> select(JCas cas) {
        JCas source = CasViews.get(cas, Views.SOURCE);
        JCas target = CasViews.get(cas, Views.TARGET);
        List<SentencePair> pairs = between(source, target);
        if (pairs.isEmpty() && hasWords(source) && !DocumentCas.isAligned(source, target)) {
            throw new InputException(
                    "the CAS has no SentencePair annotations; add a SentenceAligner or a SentencePairer after your segmenter");
        }
        return pairs;
    }

    /** Returns the pairs between any two views, which may be none. */
    public static List<SentencePair> between(JCas source, JCas target) {
        return source.select(SentencePair.class).asList().stream()
                .filter(pair -> targetView(pair).equals(target.getViewName()))
                .toList();
    }

    /** Returns the name of the view that holds a pair's translation, and refuses a pair that lacks a side. */
    public static String targetView(SentencePair pair) {
        if (pair.getSource() == null || pair.getTarget() == null) {
            throw new InputException("the SentencePair at offset " + pair.getBegin() + " has no "
                    + (pair.getSource() == null ? "source" : "target")
                    + "; set both sentences, or leave a sentence without a translation unpaired");
        }
        return pair.getTarget().getView().getViewName();
    }

    /** Returns the pairs of {@link #select} with their tokens. */
    public static List<CasPair> withTokens(JCas cas) {
        List<SentencePair> pairs = select(cas);
        if (pairs.isEmpty()) {
            return List.of();
        }
        TokenIndex source = TokenIndex.required(CasViews.get(cas, Views.SOURCE));
        TokenIndex target = TokenIndex.required(CasViews.get(cas, Views.TARGET));
        return pairs.stream()
                .map(pair -> new CasPair(pair, source.within(pair.getSource()), target.within(pair.getTarget())))
                .toList();
    }

    /** Tells whether a view's text has a letter or a digit. */
    public static boolean hasWords(JCas view) {
        return view.getDocumentText() != null && TokenKind.hasLetterOrDigit(view.getDocumentText());
    }

    /** Returns the links of one of this pair's alignments. */
    public Links links(Alignment alignment) {
        return links(alignment, link -> true);
    }

    /** Returns the links of its gold alignment. */
    public GoldLinks gold(Alignment alignment) {
        return new GoldLinks(links(alignment, AlignmentLink::getSure), links(alignment));
    }

    private Links links(Alignment alignment, Predicate<AlignmentLink> wanted) {
        Links.Builder links = Links.builder();
        for (AlignmentLink link : Alignments.links(alignment)) {
            if (wanted.test(link)) {
                links.add(
                        position(link.getSource(), link.getSourceIndex(), source),
                        position(link.getTarget(), link.getTargetIndex(), target),
                        link.getProbability());
            }
        }
        return links.build();
    }

    /**
     * Returns the position of a link's token in its sentence. The link's stored index is used only if it agrees with
     * the token, or there is no token, since a user may have changed the link or the tokens before it.
     */
    private int position(@Nullable Token token, int index, List<Token> tokens) {
        if (index >= 0 && index < tokens.size() && (token == null || token.equals(tokens.get(index)))) {
            return index;
        }
        int found = tokens.indexOf(token);
        if (found < 0) {
            throw new InputException("pair " + (pair.getNumber() + 1) + " has a link to "
                    + (token == null ? "position " + index : "'" + token.getText() + "'")
                    + ", which is not a token of its sentence");
        }
        return found;
    }

    /** Returns the sentences' texts with the offsets of their tokens. */
    public Pair text() {
        return Pair.of(text(pair.getSource(), source), text(pair.getTarget(), target))
                .withId(pair.getId());
    }

    static Segment text(Sentence sentence, List<Token> tokens) {
        int[] bounds = new int[2 * tokens.size()];
        for (int i = 0; i < tokens.size(); i++) {
            bounds[2 * i] = tokens.get(i).getBegin() - sentence.getBegin();
            bounds[2 * i + 1] = tokens.get(i).getEnd() - sentence.getBegin();
        }
        Segment segment = Segment.of(sentence.getCoveredText(), bounds);
        if (tokens.stream().anyMatch(token -> token.getPos() != null)) {
            segment = segment.withPartsOfSpeech(tokens.stream()
                    .map(token -> token.getPos() == null
                            ? ""
                            : Objects.toString(token.getPos().getCoarseValue(), ""))
                    .toList());
        }
        return tokens.stream().allMatch(token -> token.getForm() == null)
                ? segment
                : segment.withWords(tokens.stream().map(Token::getText).toList());
    }

    /** Returns the words of each pair: its tokens' forms or covered text, or else their values at a feature path. */
    public static List<Pair> words(JCas cas, List<CasPair> pairs, String featurePath) {
        if (featurePath.isEmpty()) {
            return pairs.stream().map(CasPair::text).toList();
        }
        FeaturePath path = path(cas, featurePath);
        requireValues(pairs.stream().flatMap(pair -> pair.source.stream()).toList(), path);
        requireValues(pairs.stream().flatMap(pair -> pair.target.stream()).toList(), path);
        Function<Token, String> word = wordAt(cas, featurePath);
        return pairs.stream()
                .map(pair -> Pair.of(
                                text(pair.pair.getSource(), pair.source)
                                        .withWords(
                                                pair.source.stream().map(word).toList()),
                                text(pair.pair.getTarget(), pair.target)
                                        .withWords(
                                                pair.target.stream().map(word).toList()))
                        .withId(pair.pair.getId()))
                .toList();
    }

    private static FeaturePath path(JCas cas, String featurePath) {
        FeaturePath path = cas.getCas().createFeaturePath();
        try {
            path.initialize(featurePath.startsWith("/") ? featurePath : "/" + featurePath);
            path.typeInit(cas.getCasType(Token.class));
        } catch (CASException e) {
            throw new InputException(
                    "featurePath '" + featurePath + "' is not a path from Token, such as lemma/value", e);
        }
        return path;
    }

    /** Returns what gives a token's value at a path, or else its text. */
    static Function<Token, String> wordAt(JCas cas, String featurePath) {
        if (featurePath.isEmpty()) {
            return Token::getText;
        }
        FeaturePath path = path(cas, featurePath);
        return token -> requireNonNullElseGet(path.getValueAsString(token), token::getText);
    }

    /** Tells whether a view's tokens, if it has any, have values at a path. The empty path is their text. */
    public static boolean hasValues(JCas view, String featurePath) {
        if (featurePath.isEmpty() || view.select(Token.class).isEmpty()) {
            return true;
        }
        FeaturePath path = path(view, featurePath);
        return view.select(Token.class).anyMatch(token -> path.getValueAsString(token) != null);
    }

    /**
     * Refuses tokens of which none has a value at the path, since a component must then be missing from the pipeline.
     * Single tokens without a value fall back on their text.
     */
    private static void requireValues(List<Token> tokens, FeaturePath path) {
        if (!tokens.isEmpty() && tokens.stream().allMatch(token -> path.getValueAsString(token) == null)) {
            throw new InputException("no Token in view '"
                    + tokens.get(0).getView().getViewName() + "' has a value at " + path.getFeaturePath()
                    + "; add a component that sets it, such as a lemmatizer, on both views");
        }
    }

    /** Adds the annotation that pairs two sentences to the source view. */
    public static SentencePair add(JCas view, Sentence source, Sentence target, long number) {
        SentencePair pair = new SentencePair(view, source.getBegin(), source.getEnd());
        pair.setSource(source);
        pair.setTarget(target);
        pair.setNumber(number);
        pair.setId(source.getId());
        pair.setProbability(1);
        pair.addToIndexes();
        return pair;
    }
}
