package dev.wordalign.model.hmm;

import java.util.Random;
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

/** Times the two kernels on one direction of a square pair. Run it with {@code benchmark/run kernels}. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
public class KernelBenchmark {
    @Param({"scalar", "vector"})
    public String kernel;

    @Param({"25", "100"})
    public int length;

    private final Posteriors posteriors = new Posteriors();
    private final JumpProfile profile = new JumpProfile(Trellises.buckets(new Random(1)));
    private Kernel chosen;
    private Trellis trellis;
    private ForwardBackward algorithm;

    @Setup
    public void prepare() {
        chosen = kernel.equals("scalar") ? new ScalarKernel() : VectorKernel.create();
        trellis = Trellises.fill(new Trellis(), chosen, 1, length, length);
        algorithm = new ForwardBackward(chosen, 0.003f);
    }

    @Benchmark
    public double forwardBackward() {
        return algorithm.run(trellis, posteriors, null);
    }

    @Benchmark
    public Trellis transitions() {
        for (int state = 0; state <= length; state++) {
            profile.fill(chosen, trellis, state, 1);
        }
        return trellis;
    }
}
