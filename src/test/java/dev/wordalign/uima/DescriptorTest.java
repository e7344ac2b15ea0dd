package dev.wordalign.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wordalign.cli.Commands;
import dev.wordalign.testing.Corpora;
import java.io.File;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.cas.CAS;
import org.apache.uima.collection.CollectionReader;
import org.apache.uima.collection.CollectionReaderDescription;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.resource.ResourceCreationSpecifier;
import org.apache.uima.resource.metadata.Import;
import org.apache.uima.resource.metadata.ProcessingResourceMetaData;
import org.apache.uima.util.XMLInputSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DescriptorTest {
    /** After changing a parameter, write the descriptors again with {@code mvn test -Dtest=DescriptorTest -Dupdate}. */
    @ParameterizedTest
    @ValueSource(
            classes = {
                BitextReader.class,
                DocumentPairReader.class,
                ParallelReader.class,
                TranslationLoader.class,
                SentenceAligner.class,
                SentencePairer.class,
                AlignmentTrainer.class,
                WordAligner.class,
                ViterbiAligner.class,
                Symmetrizer.class,
                PosteriorAligner.class,
                AlignmentWriter.class,
                AlignmentEvaluator.class,
                BitextWriter.class,
                TermWriter.class,
                AnnotationProjector.class,
                ProjectionTrainer.class,
                SingleViewWriter.class
            })
    void isInStepWithItsComponent(Class<?> component) throws Exception {
        ResourceCreationSpecifier description = CollectionReader.class.isAssignableFrom(component)
                ? createReaderDescription(component.asSubclass(CollectionReader.class))
                : createEngineDescription(component.asSubclass(JCasAnnotator_ImplBase.class));
        ProcessingResourceMetaData metadata = (ProcessingResourceMetaData) description.getMetaData();
        Import types = UIMAFramework.getResourceSpecifierFactory().createImport();
        types.setName("dev.wordalign.type.WordAlignment");
        metadata.setTypeSystem(UIMAFramework.getResourceSpecifierFactory().createTypeSystemDescription());
        metadata.getTypeSystem().setImports(new Import[] {types});
        metadata.setTypePriorities(null);
        metadata.setFsIndexCollection(null);
        metadata.setVersion(null);
        metadata.setVendor(null);
        Stream.of(metadata.getConfigurationParameterDeclarations().getConfigurationParameters())
                .forEach(parameter -> parameter.setDescription(null));
        StringWriter xml = new StringWriter();
        description.toXML(xml);
        Path file = Path.of("descriptors", component.getSimpleName() + ".xml");
        if (System.getProperty("update") != null) {
            Files.writeString(file, xml.toString().replaceAll("(?m)^\\s*\\R", ""));
        }
        assertThat(Files.readString(file)).isEqualToIgnoringWhitespace(xml.toString());
        String manual = Files.readString(Path.of("docs/components.md"));
        Stream.of(metadata.getConfigurationParameterDeclarations().getConfigurationParameters())
                .forEach(parameter -> assertThat(manual).contains("`" + parameter.getName() + "`"));
    }

    private static <T extends ResourceCreationSpecifier> T parse(
            Class<T> type, String name, String parameter, Object value) throws Exception {
        T description = type.cast(
                UIMAFramework.getXMLParser().parse(new XMLInputSource(new File("descriptors", name + ".xml"))));
        description.getMetaData().getConfigurationParameterSettings().setParameterValue(parameter, value.toString());
        return description;
    }

    @ParameterizedTest
    @CsvSource({"Training,AlignmentTrainer", "Aligning,WordAligner", "AligningDocuments,SentenceAligner WordAligner"})
    void anAggregatePassesOnEveryParameterOfItsParts(String aggregate, String parts) throws Exception {
        AnalysisEngineDescription description = parse(AnalysisEngineDescription.class, aggregate, "threads", 1);
        List<String> expected = new ArrayList<>();
        for (String part : Corpora.words(parts)) {
            Stream.of(((AnalysisEngineDescription) description
                                    .getDelegateAnalysisEngineSpecifiers()
                                    .get(part))
                            .getMetaData()
                            .getConfigurationParameterDeclarations()
                            .getConfigurationParameters())
                    .forEach(parameter -> expected.add(part + "/" + parameter.getName()));
        }
        assertThat(Stream.of(description
                                .getMetaData()
                                .getConfigurationParameterDeclarations()
                                .getConfigurationParameters())
                        .flatMap(parameter -> Stream.of(parameter.getOverrides())))
                .containsExactlyInAnyOrderElementsOf(expected);
    }

    @Test
    void runsInPlainUima(@TempDir Path directory) throws Exception {
        Path model = directory.resolve("model");
        run(parse(AnalysisEngineDescription.class, "Training", "targetLocation", model));
        run(
                parse(AnalysisEngineDescription.class, "Aligning", "modelLocation", model.toUri()),
                parse(
                        AnalysisEngineDescription.class,
                        "AlignmentWriter",
                        "targetLocation",
                        directory.resolve("links")));
        assertThat(directory.resolve("links"))
                .hasContent(Commands.run("align", Corpora.SAMPLE).success());
    }

    private static void run(AnalysisEngineDescription... descriptions) throws Exception {
        CollectionReader reader = UIMAFramework.produceCollectionReader(
                parse(CollectionReaderDescription.class, "BitextReader", "sourceLocation", Corpora.SAMPLE));
        List<AnalysisEngine> engines = new ArrayList<>();
        for (AnalysisEngineDescription description : descriptions) {
            engines.add(UIMAFramework.produceAnalysisEngine(description));
        }
        for (CAS cas = engines.get(0).newCAS(); reader.hasNext(); cas.reset()) {
            reader.getNext(cas);
            for (AnalysisEngine engine : engines) {
                engine.process(cas);
            }
        }
        for (AnalysisEngine engine : engines) {
            engine.collectionProcessComplete();
        }
    }
}
