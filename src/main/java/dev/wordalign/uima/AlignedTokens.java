package dev.wordalign.uima;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import dev.wordalign.type.Alignment;
import dev.wordalign.type.AlignmentLink;
import dev.wordalign.type.SentencePair;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;

/**
 * Looks up the tokens that are linked to a token or a span, in either direction. It is a snapshot of one CAS, and works
 * from any of its views, whatever their names.
 */
public final class AlignedTokens {
    private final Map<Token, Map<Token, Float>> partners = new HashMap<>();
    private final Map<String, TokenIndex> tokensByView = new HashMap<>();

    AlignedTokens(Stream<Alignment> alignments, double minProbability) {
        alignments.forEach(alignment -> {
            for (AlignmentLink link : alignment.getLinks()) {
                if (link.getProbability() >= minProbability) {
                    add(link.getSource(), link.getTarget(), link.getProbability());
                    add(link.getTarget(), link.getSource(), link.getProbability());
                }
            }
        });
    }

    /** Indexes the links that the method gives by default: posterior for joint-hmm, and symmetrized for the others. */
    public static AlignedTokens of(JCas cas) {
        return new AlignedTokens(select(cas, null), 0);
    }

    /** Indexes the links of one kind that have at least this probability. */
    public static AlignedTokens of(JCas cas, AlignmentKind kind, double minProbability) {
        return new AlignedTokens(select(cas, kind), minProbability);
    }

    private static Stream<Alignment> select(JCas cas, @Nullable AlignmentKind kind) {
        List<Alignment> found = new ArrayList<>();
        Map<JCas, Alignments> byView = new HashMap<>();
        for (SentencePair pair : cas.select(SentencePair.class).allViews().asList()) {
            Alignments alignments = byView.computeIfAbsent(pair.getJCas(), Alignments::new);
            // Gold often covers only the first pairs.
            if (kind != AlignmentKind.GOLD || alignments.find(pair, kind) != null) {
                found.add(alignments.get(pair, kind));
            }
        }
        return found.stream();
    }

    private void add(Token from, Token to, float probability) {
        partners.computeIfAbsent(from, token -> new LinkedHashMap<>()).put(to, probability);
    }

    /** Returns, in text order, the tokens of the other view that are linked to a token or to any token of a span. */
    public List<Token> alignedTo(Annotation span) {
        return List.copyOf(probabilities(span).keySet());
    }

    /** Returns the same tokens, each with the probability of its best link into the span. */
    Map<Token, Float> probabilities(Annotation span) {
        Map<Token, Float> found =
                new TreeMap<>(Comparator.comparingInt(Token::getBegin).thenComparingInt(Token::_id));
        List<Token> tokens = span instanceof Token token
                ? List.of(token)
                : tokens(span.getJCas()).overlapping(span);
        for (Token token : tokens) {
            partners.getOrDefault(token, Map.of())
                    .forEach((partner, probability) -> found.merge(partner, probability, Math::max));
        }
        return found;
    }

    TokenIndex tokens(JCas view) {
        return tokensByView.computeIfAbsent(view.getViewName(), name -> TokenIndex.of(view));
    }
}
