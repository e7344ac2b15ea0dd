package dev.wordalign;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wordalign.api.Method;
import dev.wordalign.api.Settings;
import dev.wordalign.corpus.CodedPair;
import dev.wordalign.corpus.Piece;
import dev.wordalign.corpus.Vocabularies;
import dev.wordalign.corpus.Vocabulary;
import dev.wordalign.links.Links;
import dev.wordalign.testing.Corpora;
import dev.wordalign.testing.Corpora.Words;
import dev.wordalign.text.Pair;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Pairs so long that they are cut into pieces. */
class LongPairTest {
    private static final List<Words> CORPUS = Corpora.random(5, 500, 5, 15, 200);

    @ParameterizedTest
    @EnumSource(names = {"JOINT_HMM", "HMM"})
    void theCutsFollowTheLinksAwayFromTheDiagonal(Method method) {
        Words huge = Corpora.random(6, 1, 3000, 3000, 200).get(0);
        List<String> target = new ArrayList<>(huge.target());
        target.addAll(100, Collections.nCopies(300, "ø"));

        Links links = Corpora.trainer(Settings.of(method), CORPUS).train().align(huge.source(), target);

        assertThat(IntStream.range(2, 3000).filter(i -> !links.contains(i, i < 100 ? i : i + 300)))
                .hasSizeLessThan(10);
    }

    @Test
    void learnsFromNothingButPieces() {
        List<Words> corpus = Corpora.random(7, 2, 3000, 3000, 150);
        Aligner aligner =
                Corpora.trainer(Settings.defaults().withMaxLength(4000), corpus).train();

        Links links = aligner.align(corpus.get(0).source(), corpus.get(0).target());

        assertThat(IntStream.range(2, 3000).filter(i -> !links.contains(i, i))).hasSizeLessThan(30);
    }

    @Property(seed = "1", tries = 200)
    void piecesCoverEveryTokenInOrderWhateverTheLinks(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 3000) int l,
            @ForAll @IntRange(min = 1, max = 3000) int m) {
        Vocabulary words = Vocabulary.of(Map.of("a", 1L), false);
        CodedPair pair = new CodedPair();
        new Vocabularies(words, words).code(Pair.of(Collections.nCopies(l, "a"), Collections.nCopies(m, "a")), pair);
        Random random = new Random(seed);

        List<Piece> pieces = Piece.betweenLinks(pair, window -> {
            CodedPair part = window.of(pair);
            Links.Builder links = Links.builder();
            IntStream.range(0, random.nextInt(50))
                    .forEach(k -> links.add(
                            random.nextInt(part.source().length()),
                            random.nextInt(part.target().length())));
            return links.build();
        });

        Piece last = new Piece(0, 0, 0, 0);
        for (Piece piece : pieces) {
            assertThat(piece.sourceBegin()).isEqualTo(Math.min(last.sourceEnd(), l - 1));
            assertThat(piece.targetBegin()).isEqualTo(Math.min(last.targetEnd(), m - 1));
            assertThat(List.of(piece.sourceEnd() - piece.sourceBegin(), piece.targetEnd() - piece.targetBegin()))
                    .allMatch(length -> length >= 1 && length <= 1024);
            last = piece;
        }
        assertThat(List.of(last.sourceEnd(), last.targetEnd())).containsExactly(l, m);
    }
}
