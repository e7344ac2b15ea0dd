package dev.wordalign.io;

import dev.wordalign.api.InputException;
import dev.wordalign.api.Method;
import dev.wordalign.api.Settings;
import org.jspecify.annotations.Nullable;

/** Settings as the command line and UIMA receive them, where null means "not given". */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
public record SettingChoices(
        Method method,
        int @Nullable [] iterations,
        @Nullable Double tolerance,
        boolean useNull,
        boolean keepCase,
        @Nullable Double diagonal,
        int maxLength) {

    /** Returns the settings, or throws an {@link InputException} that names a choice which does not fit. */
    public Settings toSettings() {
        return Problems.ofSetting(() -> {
            Settings settings =
                    Settings.of(method).withNull(useNull).withKeepCase(keepCase).withMaxLength(maxLength);
            settings = iterations == null || iterations.length == 0 ? settings : settings.withIterations(iterations);
            settings = tolerance == null ? settings : settings.withTolerance(tolerance);
            return diagonal == null ? settings : settings.withDiagonal(diagonal);
        });
    }
}
