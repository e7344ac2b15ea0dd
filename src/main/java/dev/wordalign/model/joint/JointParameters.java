package dev.wordalign.model.joint;

import dev.wordalign.api.LexiconEntry;
import dev.wordalign.api.Settings;
import dev.wordalign.api.Stage;
import dev.wordalign.api.Tables;
import dev.wordalign.corpus.CodedPair;
import dev.wordalign.corpus.Vocabularies;
import dev.wordalign.links.Direction;
import dev.wordalign.model.ArrayReader;
import dev.wordalign.model.ArrayWriter;
import dev.wordalign.model.Counts;
import dev.wordalign.model.Decoder;
import dev.wordalign.model.PairTable;
import dev.wordalign.model.Parameters;
import dev.wordalign.model.TrainingData;
import dev.wordalign.parallel.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The parameters of {@code joint-hmm}. What is learned and stored is small: one table of link counts by word pair, and
 * each language's {@link Jumps} and {@link Habits}. Everything else is derived from those.
 *
 * <p>Training runs a {@link CooccurrenceSurvey}, then {@link WarmUpExpectation}, then {@link HmmExpectation}. All of
 * these and the {@link JointDecoder} take their word translation probabilities from {@link Emissions}.
 */
public final class JointParameters implements Parameters {
    private final Constants constants;
    private final Stage stage;
    private final PairTable links;
    /** The source and the target. */
    private final List<Side> sides;

    /** What stays the same throughout training. */
    private record Constants(
            boolean useNull,
            Vocabularies vocabularies,
            List<WordTraits> traits,
            Dictionary dictionary,
            PairTable fixedCounts) {
        static Constants of(
                Settings settings,
                Vocabularies vocabularies,
                Dictionary dictionary,
                PairTable fixedCounts,
                Workers workers) {
            List<WordTraits> traits = workers.map(2, k -> new WordTraits(vocabularies.given(Direction.values()[k])));
            return new Constants(settings.useNull(), vocabularies, traits, dictionary, fixedCounts);
        }
    }

    private JointParameters(Constants constants, Stage stage, PairTable links, List<Side> sides) {
        this.constants = constants;
        this.stage = stage;
        this.links = links;
        this.sides = sides;
    }

    /** Returns the parameters that training starts from. */
    public static Parameters start(Settings settings, TrainingData data, Dictionary dictionary, Workers workers) {
        Vocabularies vocabularies = data.vocabularies();
        PairTable links = PairTable.concatenate(data.run(new CooccurrenceSurvey(vocabularies)));
        Constants constants = Constants.of(settings, vocabularies, dictionary, FixedCounts.none(links.rows()), workers);
        Jumps jumps = Jumps.estimate(new double[Jumps.COUNTS]);
        List<Habits> habits = List.of(Habits.unknown(vocabularies.source()), Habits.unknown(vocabularies.target()));
        return derive(constants, Stage.MODEL_1, links, List.of(jumps, jumps), habits, workers);
    }

    /** Reads what {@link #write} wrote in a version of the model file. */
    public static Parameters read(
            Settings settings, Vocabularies vocabularies, ArrayReader in, int version, Workers workers) {
        Stage stage = Stage.valueOf(in.strings().get(0));
        Dictionary dictionary =
                version < 2 ? Dictionary.of(List.of(), vocabularies, false) : Dictionary.read(in, vocabularies);
        Constants constants =
                Constants.of(settings, vocabularies, dictionary, PairTable.read(in, vocabularies), workers);
        PairTable links = PairTable.read(in, vocabularies);
        List<Jumps> jumps = List.of(new Jumps(in.weights(Jumps.COUNTS)), new Jumps(in.weights(Jumps.COUNTS)));
        List<Habits> habits = List.of(Habits.read(in, vocabularies.source()), Habits.read(in, vocabularies.target()));
        return derive(constants, stage, links, jumps, habits, workers);
    }

    @Override
    public void write(ArrayWriter out) {
        out.strings(List.of(stage.name()));
        constants.dictionary().write(out);
        constants.fixedCounts().write(out);
        links.write(out);
        sides.forEach(side -> out.floats(side.jumps().weights()));
        sides.forEach(side -> out.floats(side.habits().values()));
    }

    private static JointParameters derive(
            Constants constants,
            Stage stage,
            PairTable links,
            List<Jumps> jumps,
            List<Habits> habits,
            Workers workers) {
        PairTable guided = FixedCounts.add(constants.fixedCounts(), links);
        return new JointParameters(
                constants, stage, links, Side.both(guided, constants.traits(), jumps, habits, workers));
    }

    @Override
    public Parameters enter(Stage next) {
        return new JointParameters(constants, next, links, sides);
    }

    @Override
    public Counts newCounts() {
        return new Counts(layout().size(), constants.vocabularies().tokens());
    }

    @Override
    public Consumer<CodedPair> expectation(Counts counts) {
        PairWorkspace pair = new PairWorkspace(sides, constants.dictionary(), constants.useNull());
        return stage == Stage.HMM ? new HmmExpectation(pair, counts, layout()) : new WarmUpExpectation(pair, counts);
    }

    @Override
    public Parameters maximize(Counts counts, Workers workers) {
        CountLayout layout = layout();
        List<Jumps> jumps = new ArrayList<>();
        List<Habits> habits = new ArrayList<>();
        for (Direction direction : Direction.values()) {
            jumps.add(Jumps.estimate(counts.get(layout.jumps(direction), Jumps.COUNTS)));
            double[] habitCounts = counts.get(layout.habits(direction), layout.habitCounts(direction));
            habits.add(Habits.estimate(habitCounts, constants.vocabularies().given(direction)));
        }
        return derive(constants, stage, counts.takePairs(links.rows(), workers), jumps, habits, workers);
    }

    private CountLayout layout() {
        return new CountLayout(constants.vocabularies());
    }

    @Override
    public Decoder newDecoder() {
        return new JointDecoder(new PairWorkspace(sides, constants.dictionary(), constants.useNull()));
    }

    /** Returns the translation probabilities for one thread. */
    public TranslationRatios newRatios() {
        return new TranslationRatios(new PairWorkspace(sides, constants.dictionary(), constants.useNull()));
    }

    @Override
    public Tables tables(Direction direction) {
        return new LinkShares(links, constants.vocabularies()).tables(direction);
    }

    @Override
    public Stream<LexiconEntry> lexicon() {
        return new LinkShares(links, constants.vocabularies()).entries();
    }
}
