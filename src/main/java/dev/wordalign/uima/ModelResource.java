package dev.wordalign.uima;

import dev.wordalign.api.InputException;
import dev.wordalign.io.Input;
import dev.wordalign.io.ModelCache;
import dev.wordalign.model.Model;
import java.nio.file.Files;
import java.util.Map;
import org.apache.uima.fit.component.Resource_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.resource.ResourceSpecifier;
import org.dkpro.core.api.parameter.ComponentParameters;

/** A model as an external resource, to bind to the {@code model} key of any number of annotators. */
public class ModelResource extends Resource_ImplBase {
    /** The model: a path, or a {@code file:} or {@code classpath:} URL. */
    public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

    @ConfigurationParameter(name = PARAM_MODEL_LOCATION)
    private String modelLocation;

    private Model model;

    @Override
    public boolean initialize(ResourceSpecifier specifier, Map<String, Object> parameters)
            throws ResourceInitializationException {
        boolean accepted = super.initialize(specifier, parameters);
        model = Failures.initializing(() -> load(modelLocation));
        return accepted;
    }

    static Model load(String location) {
        if (!location.startsWith("classpath:") && !Files.exists(Input.path(location))) {
            throw new InputException(location + ": no such model; run AlignmentTrainer or 'wordalign train' first,"
                    + " and if you did, look in its log for why it failed");
        }
        return ModelCache.get(location);
    }

    Model model() {
        return model;
    }
}
