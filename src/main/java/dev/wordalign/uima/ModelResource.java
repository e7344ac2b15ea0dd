package dev.wordalign.uima;

import dev.wordalign.Aligner;
import dev.wordalign.api.InputException;
import dev.wordalign.uima.internal.runtime.Failures;
import dev.wordalign.uima.internal.runtime.ModelCache;
import java.util.Map;
import org.apache.uima.fit.component.Resource_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.resource.DataResource;
import org.apache.uima.resource.Resource;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.resource.ResourceSpecifier;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;

/** A model as an external resource, to bind to the {@code model} key of any number of annotators. */
public class ModelResource extends Resource_ImplBase {
    /** The model: a path, or a {@code file:} or {@code classpath:} URL. */
    public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

    @ConfigurationParameter(name = PARAM_MODEL_LOCATION)
    private String modelLocation;

    private Aligner model;

    @Override
    public boolean initialize(ResourceSpecifier specifier, Map<String, Object> parameters)
            throws ResourceInitializationException {
        boolean accepted = super.initialize(specifier, parameters);
        model = Failures.initializing(() -> ModelCache.get(modelLocation));
        return accepted;
    }

    /**
     * Returns the model of a bound resource, or else the one at a location, if any. Where nothing is bound to a key,
     * UIMA supplies any file or folder of the key's name on the class path. Such a {@link DataResource} is no binding.
     */
    static @Nullable Aligner boundOrAt(@Nullable Resource resource, @Nullable String location) {
        if (resource instanceof ModelResource bound) {
            return bound.model;
        }
        if (resource != null && !(resource instanceof DataResource)) {
            throw new InputException("the key 'model' takes a ModelResource, not a "
                    + resource.getClass().getName());
        }
        return location == null ? null : ModelCache.get(location);
    }
}
