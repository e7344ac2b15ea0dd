package dev.wordalign.recipes;

import static dev.wordalign.testing.Corpora.SAMPLE;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import dev.wordalign.Aligner;
import dev.wordalign.Bitext;
import dev.wordalign.Trainer;
import dev.wordalign.api.Settings;
import dev.wordalign.api.Tokenization;
import dev.wordalign.cli.Commands;
import dev.wordalign.testing.Corpora;
import dev.wordalign.testing.Corpora.Words;
import dev.wordalign.uima.AlignedTokens;
import dev.wordalign.uima.BitextReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.uima.collection.CollectionReaderDescription;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.util.CasIOUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

public class RecipesTest {
    @TempDir
    Path directory;

    /** Stands in for a named entity recognizer. */
    public static class PlaceFinder extends JCasAnnotator_ImplBase {
        @Override
        public void process(JCas view) {
            Pattern.compile("London").matcher(view.getDocumentText()).results().forEach(found -> {
                NamedEntity place = new NamedEntity(view, found.start(), found.end());
                place.setValue("LOC");
                place.addToIndexes();
            });
        }
    }

    @Test
    void everyJavaBlockOfTheDocsIsARecipe() throws IOException {
        String recipes = Files.readString(Path.of("src/test/java/dev/wordalign/recipes/Recipes.java"))
                .replaceAll("\\s", "");
        List<String> blocks = new ArrayList<>();
        for (File page : Stream.concat(
                        Stream.of(new File("README.md")),
                        Stream.of(new File("docs").listFiles((folder, name) -> name.endsWith(".md"))))
                .toList()) {
            Pattern.compile("(?s)```java\n(.*?)```")
                    .matcher(Files.readString(page.toPath()))
                    .results()
                    .forEach(block -> blocks.add(block.group(1)));
        }
        assertThat(blocks).hasSize(13).allMatch(block -> recipes.contains(block.replaceAll("\\s", "")));
    }

    @Test
    void thePipelineWritesLinks() throws Exception {
        Recipes.pipeline(SAMPLE.toString(), directory + "/model", directory + "/links");
        assertThat(directory.resolve("links"))
                .hasContent(Commands.run("align", SAMPLE).success());
    }

    @Test
    void threeLinesGoFromAFileToLinks() {
        List<String> links = new ArrayList<>();
        Recipes.fileToLinks(SAMPLE, found -> links.add(found.toString()));
        assertThat(links)
                .isEqualTo(Commands.run("align", SAMPLE).success().lines().toList());
    }

    @Test
    void aFunctionRunsOnEveryPair() {
        List<String> lines = new ArrayList<>();
        Recipes.onAllThreads(
                new Trainer(Settings.defaults()).add(Bitext.of(SAMPLE)).train(), SAMPLE, lines);
        assertThat(lines)
                .extracting(line -> line.substring(0, line.indexOf('\t')))
                .isEqualTo(Commands.run("align", SAMPLE, "--threshold", 0.9)
                        .success()
                        .lines()
                        .toList());
    }

    @Test
    void threeLinesAlignWithoutUima() {
        List<Words> corpus = Corpora.sample();
        assertThat(Recipes.withoutUima(
                        corpus.stream().map(Words::source).toList(),
                        corpus.stream().map(Words::target).toList(),
                        directory.resolve("model")))
                .hasToString("0-0 1-2 2-1");
    }

    @Test
    void aStockSegmenterTokenizesRawText() throws Exception {
        Function<List<String>, String> raw = words -> String.join(" ", words).replaceAll(" ([.,?!])", "$1");
        Path english = Files.write(
                directory.resolve("en"),
                Corpora.sample().stream().map(Words::source).map(raw).toList());
        Path french = Files.write(
                directory.resolve("fr"),
                Corpora.sample().stream().map(Words::target).map(raw).toList());
        Recipes.rawText(english.toString(), french.toString(), directory + "/model", directory + "/xmi");
        assertThat(Aligner.load(directory.resolve("model")).settings().tokenization())
                .isEqualTo(Tokenization.WORDS);
        JCas cas = JCasFactory.createJCas();
        CasIOUtils.load(directory.resolve("xmi/pairs-0000000000.xmi").toUri().toURL(), cas.getCas());
        Token dog = cas.getView("source")
                .select(Token.class)
                .filter(token -> token.getText().equals("dog"))
                .findFirst()
                .orElseThrow();
        assertThat(JCasUtil.toText(AlignedTokens.of(cas).alignedTo(dog))).containsExactly("chien");
        assertThat(cas.getView("target").select(Sentence.class).count()).isEqualTo(250);
        assertThat(cas.getView("target").getDocumentLanguage()).isEqualTo("fr");
    }

    @Test
    void documentsAreAlignedWithAStockSegmenter() throws Exception {
        Recipes.documents(
                "test-corpora/documents/en", "test-corpora/documents/fr", directory + "/model", directory + "/xmi");
        JCas cas = JCasFactory.createJCas();
        CasIOUtils.load(directory.resolve("xmi/lighthouse.txt.xmi").toUri().toURL(), cas.getCas());
        Token year = cas.getView("source")
                .select(Token.class)
                .filter(token -> token.getText().equals("1963"))
                .findFirst()
                .orElseThrow();
        assertThat(JCasUtil.toText(AlignedTokens.of(cas).alignedTo(year))).containsExactly("1963");
    }

    @Test
    void threeLinesGoFromDocumentsToLinks() {
        List<String> lines = new ArrayList<>();
        Recipes.documentsWithoutUima(
                Path.of("test-corpora/documents/en"), Path.of("test-corpora/documents/fr"), lines::add);
        assertThat(lines).startsWith("[0]:[0] 0-0 1-1 2-2 3-3").endsWith("[]:[19] ");
    }

    @Test
    void entitiesReachTheTranslation() throws Exception {
        CollectionReaderDescription reader =
                createReaderDescription(BitextReader.class, "sourceLocation", SAMPLE.toString(), "pairsPerCas", 1000);
        Recipes.entities(reader, createEngineDescription(PlaceFinder.class), directory + "/model", directory + "/xmi");
        JCas cas = JCasFactory.createJCas();
        CasIOUtils.load(
                directory.resolve("xmi/pairs-0000000000-target.xmi").toUri().toURL(), cas.getCas());
        assertThat(JCasUtil.toText(cas.select(NamedEntity.class))).containsOnly("Londres");
    }

    @Test
    void twoLinesLearnFromGold() {
        Recipes.learning(Bitext.of(SAMPLE), Corpora.SAMPLE_GOLD).save(directory.resolve("model"));
        assertThat(Commands.run("align", SAMPLE, "--model", directory.resolve("model"))
                        .success())
                .isEqualTo(Commands.run("align", SAMPLE, "--learn-from", Corpora.SAMPLE_GOLD)
                        .success());
    }

    @Test
    void threeLinesProjectATreebank() {
        StringBuilder output = new StringBuilder();
        Recipes.treebank("test-corpora/projection/en.conllu", "test-corpora/projection/fr.txt", output);
        assertThat(output).contains("1\tMarie\t_\tPROPN");
    }

    @Test
    void twoStockReadersFeedTheProjector() throws Exception {
        Recipes.twoReaders(
                "test-corpora/projection/en.conllu",
                "test-corpora/projection/fr.txt",
                SAMPLE.toString(),
                directory + "/model",
                directory + "/out");
        assertThat(directory.resolve("out/fr.txt.conllu")).content().containsPattern("voiture\t_\tNOUN\t.*\t2\tobj");
    }

    @Test
    void twoTranslationsShareOneCas() throws Exception {
        Map<String, String> texts = Map.of(
                "en", "Marie lives in Paris. She came in 1952.",
                "fr", "Marie vit à Paris. Elle est venue en 1952.",
                "de", "Marie lebt seit 1952 in Paris.");
        for (String language : texts.keySet()) {
            Files.writeString(Files.createDirectory(directory.resolve(language)).resolve("a.txt"), texts.get(language));
        }
        List<String> words = new ArrayList<>();
        Recipes.severalTranslations(directory.toString(), words::add);
        assertThat(words).contains("Marie[Marie][Marie]", "Paris[Paris][Paris]");
    }

    @Test
    void theCpeTakesDocumentsAndWritesNothingIfOneIsUnreadable() throws Exception {
        for (String language : List.of("en", "fr")) {
            for (String name : List.of("a", "b", "c", "d", "e")) {
                Files.writeString(
                        Files.createDirectories(directory.resolve(language)).resolve(name + ".txt"),
                        Files.readString(Path.of("test-corpora/documents", language, "lighthouse.txt"))
                                .repeat(name.equals("a") ? 5 : 1));
            }
        }
        Path memory = directory.resolve("memory.tmx");
        Recipes.cpe(cpe("DocumentTrainingCpe.xml", SAMPLE), directory.resolve("wordalign.model"));
        Recipes.cpe(cpe("DocumentAligningCpe.xml", SAMPLE), memory);
        assertThat(Pattern.compile("tuid=\"(.)\\.txt#0\"")
                        .matcher(Files.readString(memory))
                        .results()
                        .map(id -> id.group(1)))
                .containsExactly("a", "b", "c", "d", "e");

        Files.write(directory.resolve("fr/d.txt"), new byte[] {'d', (byte) 0xE9, 'j', 'a'});
        assertThatThrownBy(() -> Recipes.cpe(cpe("DocumentAligningCpe.xml", SAMPLE), memory))
                .hasMessageContaining("the run failed");
    }

    /** Copies a CPE descriptor with this test's paths in it, and with small CASes, so that they overtake each other. */
    private File cpe(String name, Path corpus) throws IOException {
        String xml = Files.readString(Path.of("descriptors", name))
                .replace("test-corpora/en-fr.txt", corpus.toString())
                .replace("test-corpora/documents", directory.toString())
                .replace(">out/", ">" + directory + "/")
                .replace("<integer>250<", "<integer>3<");
        return Files.writeString(directory.resolve(name), xml).toFile();
    }

    @Test
    void theCpeGivesTheResultOfASimplePipeline() throws Exception {
        Recipes.cpe(cpe("TrainingCpe.xml", SAMPLE), directory.resolve("wordalign.model"));
        Recipes.cpe(cpe("AligningCpe.xml", SAMPLE), directory.resolve("links.pharaoh"));
        Recipes.pipeline(SAMPLE.toString(), directory + "/model", directory + "/links");
        assertThat(directory.resolve("wordalign.model")).hasSameBinaryContentAs(directory.resolve("model"));
        assertThat(directory.resolve("links.pharaoh")).hasSameBinaryContentAs(directory.resolve("links"));
    }

    @Test
    void aFailedCpeRunCannotPassForSuccess() throws Exception {
        Path model = directory.resolve("wordalign.model");
        Path broken = Files.writeString(directory.resolve("broken"), Files.readString(SAMPLE) + "no separator\n");
        Commands.run("train", SAMPLE, "-o", model).success();
        Path links = Files.writeString(directory.resolve("links.pharaoh"), "from an earlier run");
        assertThatThrownBy(() -> Recipes.cpe(cpe("AligningCpe.xml", broken), links))
                .hasMessageContaining("the run failed");
        Path early = Files.writeString(directory.resolve("early"), "a ||| x\nno separator\n");
        assertThatThrownBy(() -> Recipes.cpe(cpe("AligningCpe.xml", early), links))
                .hasMessageContaining("the run failed");
        for (Path corpus : List.of(broken, Files.writeString(directory.resolve("hollow"), "a |||\n"))) {
            assertThatThrownBy(() -> Recipes.cpe(cpe("TrainingCpe.xml", corpus), model))
                    .hasMessageContaining("the run failed");
            assertThat(directory.resolve("wordalign.model.previous")).exists();
        }
    }
}
