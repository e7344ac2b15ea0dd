package dev.wordalign.uima;

import static java.util.Objects.requireNonNull;

import dev.wordalign.io.Names;
import dev.wordalign.io.Warnings;
import dev.wordalign.job.FormatChoice;
import dev.wordalign.linkfiles.LinkFormat;
import dev.wordalign.linkfiles.LinkedPair;
import dev.wordalign.links.GoldLinks;
import dev.wordalign.links.Links;
import dev.wordalign.page.AlignmentPage;
import dev.wordalign.text.Pair;
import dev.wordalign.type.Alignment;
import dev.wordalign.uima.internal.cas.Alignments;
import dev.wordalign.uima.internal.cas.CasPair;
import dev.wordalign.uima.internal.cas.CasViews;
import dev.wordalign.uima.internal.cas.TypeNames;
import dev.wordalign.uima.internal.runtime.CollectionCycle;
import dev.wordalign.uima.internal.runtime.ComponentLog;
import dev.wordalign.uima.internal.runtime.ResultFile;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.OperationalProperties;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.SofaCapability;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;

/**
 * Writes one alignment of each pair to a file, which appears when the collection is complete. The pairs are
 * written in the order in which they were read, even if their CASes arrive in another. As with
 * {@link AlignmentTrainer}, an older file is set aside when the collection begins.
 */
@ResourceMetaData(name = "Alignment writer", description = "Writes links, scores or an HTML page to one file.")
@OperationalProperties(multipleDeploymentAllowed = false, modifiesCas = false)
@SofaCapability(inputSofas = {Views.SOURCE, Views.TARGET})
@TypeCapability(inputs = {TypeNames.PAIR, TypeNames.TOKEN, TypeNames.ALIGNMENT})
public class AlignmentWriter extends CollectionConsumer {
    /** The file to write: a path or a {@code file:} URL. */
    public static final String PARAM_TARGET_LOCATION = ComponentParameters.PARAM_TARGET_LOCATION;

    @ConfigurationParameter(name = PARAM_TARGET_LOCATION)
    private String targetLocation;

    /** pharaoh, giza, naacl, jsonl, scores, or html for a page that also shows the gold. If unset, what the file's name ends in, or else pharaoh. */
    public static final String PARAM_FORMAT = "format";

    @ConfigurationParameter(name = PARAM_FORMAT, mandatory = false)
    private @Nullable String format;

    private static final String PAGE = "html";
    private static final List<String> FORMATS = Stream.concat(
                    Stream.of(LinkFormat.values()).map(String::valueOf), Stream.of(PAGE))
            .toList();

    @Override
    CollectionCycle.Run begin() {
        return new Writing();
    }

    private final class Writing extends CollectionCycle.Run {
        private final Warnings warnings = new Warnings(new ComponentLog(getLogger()));

        private final String chosen = FormatChoice.of(FORMATS, PARAM_FORMAT, format, targetLocation);

        /** Null for the page. */
        private final @Nullable Function<LinkedPair, String> formatter = chosen.equals(PAGE)
                ? null
                : Names.parse(LinkFormat.class, PARAM_FORMAT, chosen).newFormatter(warnings);

        private final ResultFile file = writes(ResultFile.ofText(targetLocation, overwrite));

        private @Nullable AlignmentPage page;
        private long written;

        @Override
        public Runnable read(JCas cas) {
            if (formatter == null && page == null) {
                String name = String.valueOf(file.path().getFileName());
                page = new AlignmentPage(file.text(), name, name);
            }
            Alignments alignments = new Alignments(CasViews.get(cas, Views.SOURCE));
            List<Runnable> writes = CasPair.withTokens(cas).stream()
                    .map(pair -> prepare(pair, alignments))
                    .toList();
            return () -> writes.forEach(Runnable::run);
        }

        /** Copies out of the CAS what writing the pair takes. */
        private Runnable prepare(CasPair pair, Alignments alignments) {
            Alignment alignment = chosen(alignments, pair.pair());
            Alignment goldAlignment = page == null ? null : alignments.find(pair.pair(), AlignmentKind.GOLD);
            GoldLinks gold = goldAlignment == null ? null : pair.gold(goldAlignment);
            Pair text = pair.text();
            Links links = pair.links(alignment);
            double score = alignment.getScore();
            return () -> {
                LinkedPair linked = new LinkedPair(written++, text, links, score);
                if (page != null) {
                    page.add(text, links, gold, AlignmentPage.Origin.ALIGNER);
                } else {
                    file.text().write(requireNonNull(formatter).apply(linked));
                }
            };
        }

        @Override
        public void finish() {
            if (page != null) {
                page.finish();
            }
            file.text().flush(); // The file appears even if no CAS had a pair.
            warnings.close();
        }
    }
}
