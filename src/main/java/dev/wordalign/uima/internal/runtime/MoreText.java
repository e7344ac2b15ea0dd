package dev.wordalign.uima.internal.runtime;

import dev.wordalign.Bitext;
import dev.wordalign.Trainer;
import dev.wordalign.api.ReadOptions;
import dev.wordalign.io.Input;
import dev.wordalign.uima.Views;
import dev.wordalign.uima.internal.cas.CasViews;
import java.util.List;
import java.util.stream.Stream;
import org.apache.uima.jcas.JCas;

/** Bitexts that a trainer learns from besides its collection. */
public final class MoreText {
    private final List<String[]> bitexts;
    private ReadOptions reading;

    /** Takes locations of one file, or of two joined by a comma, and refuses one that cannot be read. */
    public MoreText(String[] locations, ReadOptions reading) {
        this.reading = reading;
        bitexts = Stream.of(locations).map(Input::oneOrTwo).toList();
        files().map(Input::of).filter(file -> !file.once()).forEach(Input::isEmpty);
    }

    /** Returns the locations of all files. */
    public Stream<String> files() {
        return bitexts.stream().flatMap(Stream::of);
    }

    /** Takes the languages of a CAS, which choose the sides of a file that names its own. */
    public void noteLanguages(JCas cas) {
        if (reading.sourceLanguage() == null && reading.targetLanguage() == null) {
            reading = reading.withLanguages(
                    CasViews.language(CasViews.get(cas, Views.SOURCE)),
                    CasViews.language(CasViews.get(cas, Views.TARGET)));
        }
    }

    /** Reads the text into a trainer. */
    public void addTo(Trainer trainer) {
        bitexts.forEach(files -> trainer.add(Bitext.at(files).with(reading)));
    }
}
