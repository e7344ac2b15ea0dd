package dev.wordalign.uima.internal.runtime;

import static java.util.Map.entry;

import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.uima.util.Logger;

/** Words the core's messages for a pipeline: where they advise a command-line option, they name its parameter. */
public final class Messages {
    private static final Map<String, String> PARAMETERS = Map.ofEntries(
            entry("--columns", "columns"),
            entry("--documents", "DocumentPairReader"),
            entry("--encoding", "sourceEncoding"),
            entry("--gold-one-based", "goldOneBased=true"),
            entry("--gold-swapped", "goldSwapped=true"),
            entry("--header", "header=true"),
            entry("--input-format", "inputFormat"),
            entry("--model", "modelLocation"),
            entry("--no-header", "header=false"),
            entry("--sheet", "sheet"),
            entry("--source-language", "sourceLanguage"),
            entry("--subwords", "subwords=true"),
            entry("--target-language", "targetLanguage"),
            entry("--tokenize", "tokenize=true"));

    private static final Pattern OPTION = Pattern.compile("(?<= )--[a-z][a-z-]*");

    private Messages() {}

    /** Returns a message with parameters in place of options. */
    public static String reword(String message) {
        return OPTION.matcher(message).replaceAll(option -> PARAMETERS.getOrDefault(option.group(), option.group()));
    }

    /** Returns a receiver that writes warnings, reworded, to a component's log. */
    public static Consumer<String> warningsTo(Logger log) {
        return message -> log.warn(reword(message));
    }
}
