package dev.wordalign.uima.internal.pipeline;

import static java.util.Objects.requireNonNull;

import dev.wordalign.uima.internal.cas.CasViews;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.uima.UIMAFramework;
import org.apache.uima.UimaContext;
import org.apache.uima.UimaContextAdmin;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.analysis_engine.ResultSpecification;
import org.apache.uima.cas.AbstractCas;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.ComponentInfo;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceConfigurationException;
import org.apache.uima.resource.ResourceInitializationException;
import org.jspecify.annotations.Nullable;

/**
 * Runs a single-view component on the view that serves as the source. A sofa mapping alone cannot, since after a {@code
 * TranslationLoader} that is the initial view, and a mapping is fixed before any CAS is seen. The adapter takes the
 * component's place in its description, so parameters and resources reach the component as before.
 */
public final class SourceViewAdapter implements AnalysisComponent {
    private static final String PARAM_COMPONENT = "wordalignAdaptedComponent";

    private @Nullable AnalysisComponent component;
    private ComponentInfo views = name -> name;

    /**
     * Returns a component whose primitives run behind this adapter; nothing if it names views itself, or has a flow of
     * its own.
     */
    public static Optional<AnalysisEngineDescription> around(AnalysisEngineDescription component) {
        List<AnalysisEngineDescription> unsuitable = new ArrayList<>();
        AnalysisEngineDescription adapted = Descriptions.map(component, part -> {
            boolean plain = part.isPrimitive()
                    ? Descriptions.isA(part, AnalysisComponent.class)
                    : part.getSofaMappings() == null || part.getSofaMappings().length == 0;
            if (!plain || part.getAnalysisEngineMetaData().isSofaAware()) {
                unsuitable.add(part);
            }
            return part.isPrimitive()
                    ? Descriptions.runBy(
                            Descriptions.with(part, PARAM_COMPONENT, part.getImplementationName()),
                            SourceViewAdapter.class)
                    : part;
        });
        return unsuitable.isEmpty() && Descriptions.isSequential(component) ? Optional.of(adapted) : Optional.empty();
    }

    @Override
    public void initialize(UimaContext context) throws ResourceInitializationException {
        UimaContextAdmin admin = (UimaContextAdmin) context;
        views = admin.getComponentInfo();
        try {
            Class<?> type =
                    admin.getResourceManager().loadUserClass((String) context.getConfigParameterValue(PARAM_COMPONENT));
            admin.setLogger(UIMAFramework.getLogger(type));
            component =
                    type.asSubclass(AnalysisComponent.class).getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new ResourceInitializationException(e);
        }
        component().initialize(context);
    }

    private AnalysisComponent component() {
        return requireNonNull(component);
    }

    @Override
    public void process(AbstractCas base) throws AnalysisEngineProcessException {
        JCas view = CasViews.findSource((JCas) base).orElse((JCas) base);
        // As under a sofa mapping, the component gets this view too if it asks for the initial one by name.
        view.getCas()
                .setCurrentComponentInfo(
                        name -> name.equals(CAS.NAME_DEFAULT_SOFA) ? view.getViewName() : views.mapToSofaID(name));
        component().process(JCas.class.equals(component().getRequiredCasInterface()) ? view : view.getCas());
    }

    @Override
    public Class<? extends AbstractCas> getRequiredCasInterface() {
        return JCas.class;
    }

    @Override
    public void reconfigure() throws ResourceInitializationException, ResourceConfigurationException {
        component().reconfigure();
    }

    @Override
    public void batchProcessComplete() throws AnalysisEngineProcessException {
        component().batchProcessComplete();
    }

    @Override
    public void collectionProcessComplete() throws AnalysisEngineProcessException {
        component().collectionProcessComplete();
    }

    @Override
    public void destroy() {
        if (component != null) {
            component.destroy();
        }
    }

    @Override
    public boolean hasNext() throws AnalysisEngineProcessException {
        return component().hasNext();
    }

    @Override
    public AbstractCas next() throws AnalysisEngineProcessException {
        return component().next();
    }

    @Override
    public int getCasInstancesRequired() {
        return component().getCasInstancesRequired();
    }

    @Override
    public void setResultSpecification(ResultSpecification results) {
        component().setResultSpecification(results);
    }
}
