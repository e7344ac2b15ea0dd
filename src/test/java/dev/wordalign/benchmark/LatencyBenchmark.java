package dev.wordalign.benchmark;

import dev.wordalign.Aligner;
import dev.wordalign.api.Settings;
import dev.wordalign.links.Links;
import dev.wordalign.testing.Corpora;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Times the Java API on one pair of 25 source words after another. Name a real corpus with {@code -p corpus=FILE}. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
public class LatencyBenchmark {
    @Param("")
    public String corpus;

    private Aligner aligner;
    private List<Corpora.Words> pairs;
    private int next;

    @Setup
    public void train() {
        List<Corpora.Words> all = corpus.isEmpty()
                ? Corpora.random(1, 5000, 20, 30, 3000)
                : Corpora.read(Path.of(corpus), Integer.MAX_VALUE);
        aligner = Corpora.trainer(Settings.defaults(), all).train();
        pairs = all.stream().filter(pair -> pair.source().size() == 25).toList();
    }

    @Benchmark
    public Links align() {
        next = (next + 1) % pairs.size();
        return aligner.align(pairs.get(next).source(), pairs.get(next).target());
    }
}
