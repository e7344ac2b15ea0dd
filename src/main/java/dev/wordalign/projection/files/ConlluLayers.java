package dev.wordalign.projection.files;

import static java.util.Objects.requireNonNull;

import dev.wordalign.io.Problems;
import dev.wordalign.io.conll.ColumnSentence;
import dev.wordalign.io.conll.ConlluSentence;
import dev.wordalign.io.conll.ConlluSentence.Field;
import dev.wordalign.links.Link;
import dev.wordalign.projection.TagProjector;
import dev.wordalign.projection.Tree;
import dev.wordalign.projection.TreeProjector;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Projects UPOS, features, the tree, and entities in MISC: each if the source has it. */
final class ConlluLayers implements Layers {
    /** The keys under which treebanks keep a BIO tag. */
    private static final Pattern ENTITY = Pattern.compile(
            "(?<![^|])(NE|NER|ner|name|Entity)=(" + ColumnSentence.TAG.pattern().replace("\\S", "[^|]") + ")(?![^|])");

    private final @Nullable TagProjector tags;
    private final @Nullable TreeProjector trees;
    private final @Nullable String entityKey;
    private final SpanLayer entities;

    ConlluLayers(List<Item> items) {
        tags = any(items, Field.UPOS).findAny().isEmpty()
                ? null
                : new TagProjector(items.stream().map(ConlluLayers::tagged).toList());
        trees = any(items, Field.HEAD).findAny().isEmpty()
                ? null
                : new TreeProjector(
                        items.stream().map(item -> parsed(item, tags(item))).toList());
        entityKey = any(items, Field.MISC)
                .map(ENTITY::matcher)
                .filter(Matcher::find)
                .map(found -> found.group(1))
                .findFirst()
                .orElse(null);
        entities = new SpanLayer(
                entityKey == null
                        ? List.of()
                        : items.stream().map(ConlluLayers::entities).toList());
    }

    /** Refuses a head that is no word of its sentence. */
    static void check(ConlluSentence sentence, String file) {
        int words = sentence.column(Field.ID).size();
        for (int k = 0; k < sentence.rows().size(); k++) {
            String head = sentence.rows().get(k).get(Field.HEAD.ordinal());
            if (!head.equals("_") && !(head.matches("\\d{1,6}") && Integer.parseInt(head) <= words)) {
                throw Problems.at(
                        file,
                        sentence.line() + sentence.comments().size() + k,
                        "the head '" + head + "' is not one of the sentence's " + words + " words");
            }
        }
    }

    private static List<String> column(Item item, Field field) {
        return requireNonNull(item.source().conllu()).column(field);
    }

    private static Stream<String> any(List<Item> items, Field field) {
        return items.stream().flatMap(item -> column(item, field).stream()).filter(value -> !value.isEmpty());
    }

    private static TagProjector.Example tagged(Item item) {
        return new TagProjector.Example(item.words(), column(item, Field.UPOS));
    }

    private List<String> tags(Item item) {
        return tags == null ? List.of() : tags.project(tagged(item));
    }

    /** A word with no head hangs on itself, which says nothing about the translation. */
    private static TreeProjector.Example parsed(Item item, List<String> targetTags) {
        List<String> heads = column(item, Field.HEAD);
        Tree tree = new Tree(
                IntStream.range(0, heads.size())
                        .mapToObj(k -> heads.get(k).isEmpty() ? k : Integer.parseInt(heads.get(k)) - 1)
                        .toList(),
                column(item, Field.DEPREL));
        return new TreeProjector.Example(item.words(), tree, column(item, Field.UPOS), targetTags);
    }

    private static SpanLayer.Column entities(Item item) {
        return new SpanLayer.Column(
                item.words(),
                column(item, Field.MISC).stream()
                        .map(ENTITY::matcher)
                        .map(found -> found.find() ? found.group(2) : "O")
                        .toList());
    }

    @Override
    public String project(Item item, SpanLayer.Tally tally) {
        ConlluDraft draft = new ConlluDraft(item);
        List<String> projected = tags(item);
        if (tags != null) {
            draft.set(Field.UPOS, projected);
            draft.set(Field.FEATS, features(item, projected));
        }
        if (trees != null) {
            draft.set(trees.project(parsed(item, projected)));
        }
        if (entityKey != null) {
            List<String> found = entities.project(entities(item), tally);
            List<String> others = draft.get(Field.MISC);
            draft.set(
                    Field.MISC,
                    IntStream.range(0, found.size())
                            .mapToObj(k -> Stream.concat(
                                            Stream.of(others.get(k).split("\\|"))
                                                    .filter(part -> !part.equals("_")
                                                            && !ENTITY.matcher(part)
                                                                    .matches()),
                                            Stream.of(entityKey + "=" + found.get(k)))
                                    .collect(Collectors.joining("|")))
                            .toList());
        }
        return draft.toString();
    }

    /** A word takes the features of its likeliest partner that has its own tag. */
    private static List<String> features(Item item, List<String> projected) {
        List<String> sourceTags = column(item, Field.UPOS);
        List<String> sourceFeatures = column(item, Field.FEATS);
        List<String> features = new ArrayList<>(Collections.nCopies(projected.size(), ""));
        double[] best = new double[projected.size()];
        for (Link link : item.words().links()) {
            if (link.probability() > best[link.target()]
                    && sourceTags.get(link.source()).equals(projected.get(link.target()))) {
                best[link.target()] = link.probability();
                features.set(link.target(), sourceFeatures.get(link.source()));
            }
        }
        return features;
    }
}
