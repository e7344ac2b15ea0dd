package dev.wordalign.uima;

import static java.util.Objects.requireNonNullElseGet;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import dev.wordalign.api.InputException;
import dev.wordalign.text.Pair;
import dev.wordalign.text.Segment;
import dev.wordalign.type.SentencePair;
import java.util.List;
import java.util.function.Function;
import org.apache.uima.cas.CASException;
import org.apache.uima.cas.FeaturePath;
import org.apache.uima.jcas.JCas;

/** A sentence pair of a CAS with its tokens: the one path from a CAS to words, for training and for aligning. */
record CasPair(SentencePair pair, List<Token> source, List<Token> target) {
    /** Returns the pairs between the two views, in text order. */
    static List<SentencePair> select(JCas cas) {
        JCas source = Views.get(cas, Views.SOURCE);
        JCas target = Views.get(cas, Views.TARGET);
        List<SentencePair> pairs = between(source, target);
        if (pairs.isEmpty() && hasWords(source)) {
            throw new InputException(
                    "the CAS has no SentencePair annotations; add a SentencePairer after your segmenter");
        }
        return pairs;
    }

    static List<SentencePair> between(JCas source, JCas target) {
        return source.select(SentencePair.class).asList().stream()
                .filter(pair -> pair.getTarget().getView().getViewName().equals(target.getViewName()))
                .toList();
    }

    /** Returns those pairs with their tokens. */
    static List<CasPair> withTokens(JCas cas) {
        List<SentencePair> pairs = select(cas);
        TokenIndex source = TokenIndex.required(Views.get(cas, Views.SOURCE));
        TokenIndex target = TokenIndex.required(Views.get(cas, Views.TARGET));
        return pairs.stream()
                .map(pair -> new CasPair(pair, source.within(pair.getSource()), target.within(pair.getTarget())))
                .toList();
    }

    static boolean hasWords(JCas view) {
        return view.getDocumentText() != null
                && view.getDocumentText().codePoints().anyMatch(Character::isLetterOrDigit);
    }

    /** Returns the sentences' texts with the offsets of their tokens. */
    Pair text() {
        return Pair.of(text(pair.getSource(), source), text(pair.getTarget(), target))
                .withId(pair.getId());
    }

    private static Segment text(Sentence sentence, List<Token> tokens) {
        int[] bounds = new int[2 * tokens.size()];
        for (int i = 0; i < tokens.size(); i++) {
            bounds[2 * i] = tokens.get(i).getBegin() - sentence.getBegin();
            bounds[2 * i + 1] = tokens.get(i).getEnd() - sentence.getBegin();
        }
        return Segment.of(sentence.getCoveredText(), bounds);
    }

    /** Returns the words of each pair: its tokens' covered text, or else their values at a feature path. */
    static List<Pair> words(JCas cas, List<CasPair> pairs, String featurePath) {
        if (featurePath.isEmpty()) {
            return pairs.stream().map(CasPair::text).toList();
        }
        FeaturePath path = cas.getCas().createFeaturePath();
        try {
            path.initialize(featurePath.startsWith("/") ? featurePath : "/" + featurePath);
            path.typeInit(cas.getCasType(Token.class));
        } catch (CASException e) {
            throw new InputException(
                    "featurePath '" + featurePath + "' is not a path from Token, such as lemma/value", e);
        }
        requireValues(pairs.stream().flatMap(pair -> pair.source.stream()).toList(), path);
        requireValues(pairs.stream().flatMap(pair -> pair.target.stream()).toList(), path);
        Function<Token, String> word =
                token -> requireNonNullElseGet(path.getValueAsString(token), token::getCoveredText);
        return pairs.stream()
                .map(pair -> Pair.of(
                                pair.source.stream().map(word).toList(),
                                pair.target.stream().map(word).toList())
                        .withId(pair.pair.getId()))
                .toList();
    }

    /** A token without a value falls back on its text, but a view without any means a forgotten component. */
    private static void requireValues(List<Token> tokens, FeaturePath path) {
        if (!tokens.isEmpty() && tokens.stream().allMatch(token -> path.getValueAsString(token) == null)) {
            throw new InputException("no Token in view '"
                    + tokens.get(0).getView().getViewName() + "' has a value at " + path.getFeaturePath()
                    + "; add a component that sets it, such as a lemmatizer, on both views");
        }
    }
}
