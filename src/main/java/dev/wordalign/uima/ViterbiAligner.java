package dev.wordalign.uima;

import dev.wordalign.links.LinkChoice;
import java.util.List;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.SofaCapability;
import org.apache.uima.fit.descriptor.TypeCapability;

/** Writes the forward and the reverse Viterbi alignment of each pair. */
@ResourceMetaData(name = "Viterbi aligner", description = "Writes the forward and the reverse Viterbi alignment.")
@SofaCapability(inputSofas = {Views.SOURCE, Views.TARGET})
@TypeCapability(
        inputs = {TypeNames.PAIR, TypeNames.TOKEN},
        outputs = {TypeNames.ALIGNMENT, TypeNames.LINK})
public class ViterbiAligner extends ModelAnnotator {
    @Override
    List<LinkChoice> choices() {
        return List.of(LinkChoice.FORWARD, LinkChoice.REVERSE);
    }
}
