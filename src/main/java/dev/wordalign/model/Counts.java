package dev.wordalign.model;

import dev.wordalign.corpus.CodedPair;
import dev.wordalign.links.Direction;
import dev.wordalign.parallel.Workers;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What an E-step gathers: numbered counts whose meaning the model chooses, counts by word pair, and the likelihood. */
public final class Counts implements Serializable {
    private static final long serialVersionUID = 1;

    /** No token costs this many nats, because a float cannot hold so small a probability. */
    private static final int WORST_LOG_LIKELIHOOD = 256;

    private final long tokens;
    private final FixedPoint scale;
    private final FixedPoint logScale;
    private final long[] numbered;
    private final long[] logLikelihoods = new long[2];
    private final long[] generatedTokens = new long[2];
    private final PairCounts pairs;
    private transient PairCounts.@Nullable Buffer buffer;

    /** Creates zero counts for a corpus of this many tokens, which no count may exceed. */
    public Counts(int size, long tokens) {
        this(size, tokens, new PairCounts(FixedPoint.upTo(tokens)));
    }

    private Counts(int size, long tokens, PairCounts pairs) {
        this.tokens = tokens;
        this.scale = FixedPoint.upTo(tokens);
        this.logScale = FixedPoint.upTo(tokens * WORST_LOG_LIKELIHOOD);
        this.numbered = new long[size];
        this.pairs = pairs;
    }

    /** Returns zero counts for another thread, to be {@link #absorb absorbed}. The large table of pairs is shared. */
    public Counts fork() {
        return new Counts(numbered.length, tokens, pairs);
    }

    /** Returns the bytes that each {@link #fork} takes. */
    public long bytesPerFork() {
        return (long) Long.BYTES * numbered.length;
    }

    /** Adds to a numbered count. */
    public void add(int number, double amount) {
        numbered[number] += scale.encode(amount);
    }

    /** Adds to the count of a word pair. */
    public void addPair(int source, int target, float amount) {
        if (buffer == null) {
            buffer = pairs.newBuffer();
        }
        buffer.add(source, target, amount);
    }

    /** Adds to a direction's log-likelihood. */
    public void addLogLikelihood(Direction direction, double amount) {
        logLikelihoods[direction.ordinal()] += logScale.encode(amount);
    }

    /** Notes that a pair is being counted. */
    void addTokens(CodedPair pair) {
        generatedTokens[Direction.FORWARD.ordinal()] += pair.target().length();
        generatedTokens[Direction.REVERSE.ordinal()] += pair.source().length();
    }

    /** Adds other counts of the same shape to these, and returns these. */
    public Counts absorb(Counts other) {
        other.flush();
        for (int k = 0; k < numbered.length; k++) {
            numbered[k] += other.numbered[k];
        }
        Arrays.setAll(logLikelihoods, k -> logLikelihoods[k] + other.logLikelihoods[k]);
        Arrays.setAll(generatedTokens, k -> generatedTokens[k] + other.generatedTokens[k]);
        if (other.pairs != pairs) {
            pairs.absorb(other.pairs);
        }
        return this;
    }

    /** Returns a numbered count. */
    public double get(int number) {
        return scale.decode(numbered[number]);
    }

    /** Returns a run of numbered counts. */
    public double[] get(int first, int count) {
        double[] values = new double[count];
        Arrays.setAll(values, k -> get(first + k));
        return values;
    }

    /** Returns a direction's log-likelihood. */
    public double logLikelihood(Direction direction) {
        return logScale.decode(logLikelihoods[direction.ordinal()]);
    }

    /** Returns the number of tokens that this is the log-likelihood of. */
    public long generatedTokens(Direction direction) {
        return generatedTokens[direction.ordinal()];
    }

    /** Moves the counts of word pairs out, into a table with a row for each source word. */
    public PairTable takePairs(int sourceWords, Workers workers) {
        flush();
        return pairs.drain(sourceWords, workers);
    }

    private void flush() {
        if (buffer != null) {
            buffer.flush();
        }
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        flush();
        out.defaultWriteObject();
    }
}
