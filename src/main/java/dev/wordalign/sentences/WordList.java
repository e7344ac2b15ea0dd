package dev.wordalign.sentences;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The distinct words of one side of a collection, numbered as they come. */
final class WordList {
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> words = new ArrayList<>();

    int number(String word) {
        return numbers.computeIfAbsent(word, key -> {
            words.add(word);
            return words.size() - 1;
        });
    }

    List<String> words() {
        return words;
    }
}
