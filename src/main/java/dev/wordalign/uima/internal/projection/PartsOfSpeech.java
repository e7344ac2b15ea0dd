package dev.wordalign.uima.internal.projection;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import dev.wordalign.links.Link;
import dev.wordalign.links.Links;
import dev.wordalign.projection.ProjectionModel;
import dev.wordalign.projection.TagProjector;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.uima.cas.Type;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;

/**
 * The parts of speech of a CAS, as a {@link TagProjector} takes them. It learns the coarse tags, since fine ones, such
 * as the English tenses, divide the evidence and mean little in another language. "No tag" is a tag too, or a source in
 * which only the nouns are marked would make every word a noun.
 */
public final class PartsOfSpeech {
    private static final String NO_TAG = "(none)";

    /** A model's note of this prefix and a tag is the commonest annotation with that tag. */
    static final String NOTE = "tag ";

    private final PairedSentences sentences;
    private final Map<Token, POS> originals = new HashMap<>();

    /** Finds the POS of each token: the one that it points to, or else one with its span. */
    public PartsOfSpeech(PairedSentences sentences) {
        this.sentences = sentences;
        for (PairedSentences.Item item : sentences.items()) {
            for (Token token : item.from()) {
                Optional.ofNullable(token.getPos())
                        .or(() -> sentences.from().select(POS.class).at(token).findFirst())
                        .ifPresent(pos -> originals.put(token, pos));
            }
        }
    }

    static String tag(@Nullable POS pos) {
        return pos == null
                ? NO_TAG
                : Stream.of(pos.getCoarseValue(), pos.getPosValue())
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(pos.getType().getShortName());
    }

    /** Returns a pair with its source's tags, unless that has none. */
    Optional<TagProjector.Example> example(PairedSentences.Item item) {
        return item.from().stream().noneMatch(originals::containsKey)
                ? Optional.empty()
                : Optional.of(new TagProjector.Example(
                        item.words(),
                        item.from().stream()
                                .map(originals::get)
                                .map(PartsOfSpeech::tag)
                                .toList()));
    }

    List<TagProjector.Example> examples() {
        return sentences.items().stream()
                .flatMap(item -> example(item).stream())
                .toList();
    }

    /** Counts the annotations that have each tag. */
    Map<String, Map<Template, Long>> templates() {
        return originals.values().stream()
                .collect(Collectors.groupingBy(
                        PartsOfSpeech::tag, Collectors.groupingBy(Template::of, Collectors.counting())));
    }

    /**
     * Tags the tokens that have no POS, if their tag is of the wanted type. A token takes the annotation of its
     * likeliest partner with that tag, which the copier gets; with no such partner, the commonest annotation with that
     * tag.
     */
    public void project(ProjectionModel model, Type wanted, BiConsumer<Token, Annotation> copier) {
        TagProjector tagger = model.tags();
        for (PairedSentences.Item item : sentences.items()) {
            List<String> tags = tagger == null
                    ? List.of()
                    : example(item).map(tagger::project).orElse(List.of());
            POS[] partners = partners(item, tags);
            for (int j = 0; j < tags.size(); j++) {
                Token token = item.to().get(j);
                List<String> commonest = model.notes().get(NOTE + tags.get(j));
                if (token.getPos() != null) {
                    continue;
                }
                if (partners[j] != null) {
                    if (isOf(wanted, partners[j].getType())) {
                        copier.accept(token, partners[j]);
                    }
                } else if (commonest != null) {
                    Type plain = sentences.to().getCasType(POS.class);
                    Template template = new Template(commonest);
                    if (isOf(wanted, template.type(sentences.to(), plain))) {
                        token.setPos((POS) template.addOver(token, plain));
                    }
                }
            }
        }
    }

    private boolean isOf(Type wanted, Type type) {
        return sentences.to().getTypeSystem().subsumes(wanted, type);
    }

    private POS[] partners(PairedSentences.Item item, List<String> tags) {
        POS[] partners = new POS[tags.size()];
        float[] best = new float[tags.size()];
        for (Link link : tags.isEmpty() ? Links.NONE : item.words().links()) {
            POS pos = originals.get(item.from().get(link.source()));
            if (pos != null && link.probability() > best[link.target()] && tag(pos).equals(tags.get(link.target()))) {
                best[link.target()] = link.probability();
                partners[link.target()] = pos;
            }
        }
        return partners;
    }
}
