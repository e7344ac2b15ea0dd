package dev.wordalign.model.joint.inference;

import dev.wordalign.corpus.CodedPair;
import dev.wordalign.corpus.Vocabularies;
import dev.wordalign.links.Direction;
import dev.wordalign.model.hmm.ForwardBackward;
import dev.wordalign.model.hmm.JumpCounter;
import dev.wordalign.model.joint.parameters.SideParameters;
import dev.wordalign.model.joint.words.Dictionary;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The scratch space in which one thread runs both directions of the model on one pair after another. */
public final class PairWorkspace {
    /** The probability that an average word comes from NULL. Higher leaves more words unlinked. */
    private static final float NULL_PROBABILITY = 0.08f;

    /** States below this share of their column's peak are not expanded. Higher is faster, but loses far jumps. */
    private static final float BEAM = 0.003f;

    /** The source sentence, with the forward HMM, which generates the target. */
    public final SentenceWorkspace source;

    /** The target sentence, with the reverse HMM. */
    public final SentenceWorkspace target;

    /** The probability that a word comes from NULL; 0 for a model without NULL. */
    public final float nullProbability;

    private final Dictionary dictionary;
    private final Emissions emissions;
    private final Prefetcher prefetcher = new Prefetcher();
    private final ForwardBackward hmm = new ForwardBackward(BEAM);

    /** Takes the source's and the target's parameters, and a limit as for {@link Emissions#Emissions}. */
    public PairWorkspace(List<SideParameters> sides, Dictionary dictionary, boolean useNull, float frequent) {
        emissions = new Emissions(frequent);
        this.dictionary = dictionary;
        source = new SentenceWorkspace(sides.get(0));
        target = new SentenceWorkspace(sides.get(1));
        nullProbability = useNull ? NULL_PROBABILITY : 0;
    }

    /** Returns the sentence that a direction is given. */
    public SentenceWorkspace given(Direction direction) {
        return direction == Direction.FORWARD ? source : target;
    }

    /** Returns the sentence that a direction generates. */
    public SentenceWorkspace generated(Direction direction) {
        return direction == Direction.FORWARD ? target : source;
    }

    /** Returns the words that the model has learned from. */
    public Vocabularies vocabularies() {
        return new Vocabularies(
                source.side.features().vocabulary(), target.side.features().vocabulary());
    }

    /** Tells whether the model has seen no more than one word on each side, which teaches it nothing. */
    public boolean isUntrained() {
        return vocabularies().tokens() <= 2;
    }

    /** Sets the emissions and NULL weights of both trellises. */
    public void load(CodedPair pair) {
        prefetcher.prefetch(source.side, pair.source());
        prefetcher.prefetch(target.side, pair.target());
        source.load(pair.source());
        target.load(pair.target());
        emissions.fill(source, target, nullProbability);
        if (!dictionary.isEmpty()) {
            emissions.addListed(dictionary, pair, source, target);
        }
    }

    /** Sets the transitions of both trellises, and their jump biases. */
    public void loadJumps() {
        source.side.jumps().fill(source.words(), source.trellis, 1 - nullProbability);
        target.side.jumps().fill(target.words(), target.trellis, 1 - nullProbability);
        target.side.jumpBias().apply(target.wordClasses, source.trellis);
        source.side.jumpBias().apply(source.wordClasses, target.trellis);
    }

    /** Sets a direction's posteriors, and returns its log-likelihood ratio. */
    public double infer(Direction direction, @Nullable JumpCounter jumps) {
        return hmm.run(given(direction).trellis, given(direction).posteriors, jumps);
    }

    /** Something to do with each link. */
    public interface LinkAction {
        /** Takes a link's source position and its target position. */
        void accept(int i, int j);
    }

    /** Shows the action each link that either direction gives any probability, once. */
    public void forEachLink(LinkAction action) {
        for (int k = 0; k < source.posteriors.size(); k++) {
            action.accept(source.posteriors.givenPosition(k), source.posteriors.generatedPosition(k));
        }
        for (int k = 0; k < target.posteriors.size(); k++) {
            int i = target.posteriors.generatedPosition(k);
            int j = target.posteriors.givenPosition(k);
            if (forward(i, j) == 0) {
                action.accept(i, j);
            }
        }
    }

    /** Returns the probability of a link in the forward direction. */
    public float forward(int i, int j) {
        return source.posteriors.get(j, i);
    }

    /** Returns the probability of a link in the reverse direction. */
    public float reverse(int i, int j) {
        return target.posteriors.get(i, j);
    }
}
