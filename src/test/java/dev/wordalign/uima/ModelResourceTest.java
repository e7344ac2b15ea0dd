package dev.wordalign.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wordalign.links.Links;
import dev.wordalign.uima.internal.cas.CasPair;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.DataResource;
import org.apache.uima.resource.ResourceManager;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelResourceTest {
    @ParameterizedTest
    @ValueSource(classes = {WordAligner.class, PosteriorAligner.class, SentenceAligner.class})
    void aFolderNamedModelOnTheClassPathIsNoModel(
            Class<? extends JCasAnnotator_ImplBase> component, @TempDir Path directory) throws Exception {
        Files.createDirectory(directory.resolve("model"));
        ResourceManager resources = UIMAFramework.newDefaultResourceManager();
        resources.setExtensionClassPath(getClass().getClassLoader(), directory.toString(), true);
        AnalysisEngine engine = UIMAFramework.produceAnalysisEngine(
                createEngineDescription(component, "modelLocation", Cases.MODEL), resources, null);
        assertThat(engine.getUimaContext().getResourceObject("model")).isInstanceOf(DataResource.class);

        JCas cas = Cases.linked("the red house", "la maison rouge", Links.NONE);
        engine.process(cas);
        assertThat(CasPair.select(cas)).hasSize(1);
    }
}
