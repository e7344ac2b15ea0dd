package dev.wordalign.uima.internal.pipeline;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.fit.component.NoOpAnnotator;
import org.apache.uima.resource.ResourceInitializationException;

/**
 * Components that run one after the other. Their primitives are numbered in that order, however deep they lie in
 * aggregates.
 */
public record Chain(List<AnalysisEngineDescription> components) {
    /** Returns the chain of some components. */
    public static Chain of(AnalysisEngineDescription... components) {
        return new Chain(List.of(components));
    }

    /** Returns this chain with another after it. */
    public Chain then(Chain next) {
        return new Chain(
                Stream.concat(components.stream(), next.components.stream()).toList());
    }

    /** Returns the primitives. */
    public List<AnalysisEngineDescription> primitives() {
        List<AnalysisEngineDescription> found = new ArrayList<>();
        map(primitive -> {
            found.add(primitive);
            return primitive;
        });
        return found;
    }

    /** Returns the numbers of the primitives that pass a test. */
    public List<Integer> find(Predicate<AnalysisEngineDescription> test) {
        List<AnalysisEngineDescription> all = primitives();
        return IntStream.range(0, all.size())
                .filter(k -> test.test(all.get(k)))
                .boxed()
                .toList();
    }

    /** Returns this chain with each primitive replaced. */
    public Chain map(UnaryOperator<AnalysisEngineDescription> change) {
        return new Chain(components.stream()
                .map(component -> Descriptions.mapPrimitives(component, change))
                .toList());
    }

    /** Returns this chain with one primitive replaced. */
    public Chain replace(int number, UnaryOperator<AnalysisEngineDescription> change) {
        AtomicInteger next = new AtomicInteger();
        return map(primitive -> next.getAndIncrement() == number ? change.apply(primitive) : primitive);
    }

    /** Returns the primitives from one number up to another, each within what remains of its aggregates. */
    public Chain slice(int from, int to) {
        List<AnalysisEngineDescription> kept = new ArrayList<>();
        AtomicInteger next = new AtomicInteger();
        for (AnalysisEngineDescription component : components) {
            int first = next.get();
            AnalysisEngineDescription part = Descriptions.mapPrimitives(component, primitive -> {
                int number = next.getAndIncrement();
                return number >= from && number < to ? primitive : Descriptions.silenced(primitive);
            });
            // A component such as a PEAR shows no primitives, and goes with the next one.
            if (first < to && Math.max(next.get(), first + 1) > from) {
                kept.add(part);
            }
        }
        return new Chain(kept);
    }

    /** Tells whether running the chain in two parts, cut before a primitive, is the same as running it whole. */
    public boolean canBeCutAt(int number) {
        return slice(0, number + 1).components.stream().allMatch(Descriptions::isSequential);
    }

    /** Returns the chain as one aggregate. */
    public AnalysisEngineDescription aggregate() throws ResourceInitializationException {
        return components.isEmpty()
                ? createEngineDescription(NoOpAnnotator.class)
                : createEngineDescription(components.toArray(AnalysisEngineDescription[]::new));
    }
}
