package dev.wordalign.uima.internal.runtime;

import dev.wordalign.api.InputException;
import dev.wordalign.io.Names;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.resource.metadata.ConfigurationParameter;
import org.apache.uima.resource.metadata.ConfigurationParameterSettings;

/** Converts the values that Java callers write into those that UIMA demands: it takes 0.5f, but neither 0.5 nor 1. */
public final class ParameterValues {
    private ParameterValues() {}

    /** Returns a primitive whose settings have the types that it declares. */
    public static AnalysisEngineDescription fit(AnalysisEngineDescription primitive) {
        AnalysisEngineDescription copy = (AnalysisEngineDescription) primitive.clone();
        ConfigurationParameterSettings settings = copy.getMetaData().getConfigurationParameterSettings();
        for (ConfigurationParameter declared :
                copy.getMetaData().getConfigurationParameterDeclarations().getConfigurationParameters()) {
            Object value = settings.getParameterValue(declared.getName());
            if (value != null) {
                settings.setParameterValue(declared.getName(), fit(declared, value));
            }
        }
        return copy;
    }

    /**
     * Returns a value in the type of a parameter.
     *
     * @throws IllegalArgumentException if it has no such form
     */
    static Object fit(ConfigurationParameter declared, Object value) {
        if (!declared.isMultiValued()) {
            return single(declared, value);
        }
        Stream<?> values = value instanceof Collection<?> all
                ? all.stream()
                : value.getClass().isArray()
                        ? IntStream.range(0, Array.getLength(value)).mapToObj(k -> Array.get(value, k))
                        : Stream.of(value);
        Stream<Object> fitted = values.map(one -> single(declared, one));
        return declared.getType().equals(ConfigurationParameter.TYPE_INTEGER)
                ? fitted.toArray(Integer[]::new)
                : fitted.toArray(String[]::new);
    }

    private static Object single(ConfigurationParameter declared, Object value) {
        String text = value instanceof Class<?> type ? type.getName() : value.toString();
        try {
            return switch (declared.getType()) {
                case ConfigurationParameter.TYPE_FLOAT -> Float.valueOf(text);
                case ConfigurationParameter.TYPE_INTEGER -> Integer.valueOf(new BigDecimal(text).intValueExact());
                case ConfigurationParameter.TYPE_BOOLEAN ->
                    Names.parse(Map.of("true", true, "false", false), "value", text);
                default -> text;
            };
        } catch (NumberFormatException | ArithmeticException | InputException e) {
            throw new IllegalArgumentException(
                    "parameter '" + declared.getName() + "' takes a value of type " + declared.getType() + ", not "
                            + text,
                    e);
        }
    }
}
