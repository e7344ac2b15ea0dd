package dev.wordalign.uima.internal.cas;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wordalign.text.Bead;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagonalTest {
    /** Returns beads of these shapes, after thirty that are one to one. */
    private static List<Bead> beads(String shapes) {
        List<Bead> beads = new ArrayList<>(List.of(new Bead(0, 1, 0, 1, 1)));
        for (String shape : ("11 ".repeat(29) + shapes).split(" ")) {
            Bead last = beads.get(beads.size() - 1);
            beads.add(new Bead(
                    last.sourceEnd(),
                    last.sourceEnd() + shape.charAt(0) - '0',
                    last.targetEnd(),
                    last.targetEnd() + shape.charAt(1) - '0',
                    1));
        }
        return beads;
    }

    @ParameterizedTest
    @CsvSource({
        "22,11 11",
        "10 01,11",
        "01 10 22,11 11 11",
        "21 12,21 12",
        "10 11 01 10 01,10 11 01 11",
        "22 22 22,22 22 22"
    })
    void pairsOneToOneUnlessSomethingSpeaksAgainstIt(String found, String expected) {
        assertThat(Diagonal.restore(beads(found))).hasToString(beads(expected).toString());
    }
}
