package dev.wordalign.markup;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wordalign.api.Tokenizer;
import dev.wordalign.links.Links;
import dev.wordalign.projection.LinkedWords;
import dev.wordalign.testing.Corpora;
import dev.wordalign.testing.RandomLinks;
import dev.wordalign.text.Pair;
import java.io.StringReader;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class MarkupProjectorTest {
    private static final String[] TEXT = {"a", "Bc", " ", " ", "  ", "&amp;", "&#x1F600;", "😀", "«", "»", "漢", "."};

    private static String project(String source, String target, Function<Pair, Links> links) {
        Task task = LineTask.of(source, target, 1);
        Pair pair = task.pair("file", Tokenizer.WORDS);
        LinkedWords words = LinkedWords.of(pair, links.apply(pair));
        try {
            return task.filled(new MarkupProjector(List.of(words)).project(words));
        } catch (Task.Conflict e) {
            return "unchanged";
        }
    }

    private static String content(Random random, int depth, AtomicInteger ids) {
        StringBuilder xml = new StringBuilder();
        for (int k = random.nextInt(depth == 3 ? 14 : 6); k > 0; k--) {
            int id = ids.incrementAndGet();
            xml.append(
                    switch (depth == 0 ? 9 : random.nextInt(10)) {
                        case 0 -> "<x id=\"" + id + "\"/>";
                        case 1, 2 -> "<g id=\"" + id + "\">" + content(random, depth - 1, ids) + "</g>";
                        case 3 ->
                            "<bx id=\"" + id + "\"/>" + content(random, depth - 1, ids) + "<ex id=\"" + id + "\"/>";
                        case 4 -> "<bx id=\"0" + id + "\"/>a<g id=\"" + id + "\">a <ex id=\"0" + id + "\"/>Bc</g>";
                        default -> TEXT[random.nextInt(TEXT.length)];
                    });
        }
        return xml.toString();
    }

    /** Returns each element with its parent, as the JDK's parser sees them. */
    private static List<String> elements(String line) throws Exception {
        NodeList all = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader("<r id=''>" + line + "</r>")))
                .getDocumentElement()
                .getElementsByTagName("*");
        return IntStream.range(0, all.getLength())
                .mapToObj(all::item)
                .map(node -> node.getNodeName() + node.getAttributes().getNamedItem("id") + " in "
                        + node.getParentNode().getAttributes().getNamedItem("id"))
                .map(element ->
                        element.replaceFirst("^([be]xid=\"0.*) in .*", "$1")) // Overlapping ends may change places.
                .sorted()
                .toList();
    }

    @Property(seed = "14", tries = 1000)
    void anyLinksGiveEachCodeOnceInItsParentAndKeepTheText(@ForAll long seed) throws Exception {
        Random random = new Random(seed);
        String source = content(random, 3, new AtomicInteger());
        String target = Stream.generate(() -> content(random, 0, new AtomicInteger()))
                .limit(5)
                .collect(Collectors.joining());
        String result = project(source, target, pair -> RandomLinks.between(pair, random));

        assertThat(result.replaceAll("<[^>]*>", "")).isEqualTo(target);
        assertThat(elements(result)).isEqualTo(elements(source));
        Pattern.compile("<bx( id=\"\\d+\"/>)")
                .matcher(source)
                .results()
                .forEach(code -> assertThat(result).containsSubsequence(code.group(), "<ex" + code.group(1)));
    }

    @Provide
    Arbitrary<List<String>> lines() {
        return Arbitraries.of(
                        "<b>",
                        "</b>",
                        "<i>",
                        "</i>",
                        "<0>",
                        "</0>",
                        "<c=#f>",
                        "</c>",
                        "<br>",
                        "<x/>",
                        "<?s start?>",
                        "<?s end?>",
                        "<script>a<b</script>",
                        "a",
                        "Bc",
                        " ",
                        " ",
                        "é")
                .list()
                .ofMaxSize(14);
    }

    /**
     * The tags are in any order, as in a fragment or in careless HTML, and the translation may have some of its own.
     */
    @Property(seed = "25", tries = 3000)
    void anyLineGetsEachCodeOnceAndInOrderOrIsLeftAlone(
            @ForAll("lines") List<String> source,
            @ForAll("lines") List<String> parts,
            @ForAll boolean ownTags,
            @ForAll long seed) {
        List<String> target =
                parts.stream().filter(part -> ownTags || !part.startsWith("<")).toList();
        String result = project(
                String.join("", source), String.join("", target), pair -> RandomLinks.between(pair, new Random(seed)));
        Statistics.label("left alone")
                .collect(result.equals("unchanged"))
                .coverage(all -> all.check(true).percentage(share -> share < 25));
        if (result.equals("unchanged")) {
            return;
        }
        Pattern tag = Pattern.compile("<script>.*?</script>|<[^>]*>");
        List<String> written = tag.matcher(result.replace("&lt;", "<"))
                .results()
                .map(MatchResult::group)
                .toList();
        List<String> own = target.stream().filter(part -> part.startsWith("<")).toList();
        assertThat(tag.matcher(result.replace("&lt;", "<")).replaceAll(""))
                .isEqualTo(tag.matcher(String.join("", target)).replaceAll(""));
        assertThat(written.stream().filter(own::contains).count()).isGreaterThanOrEqualTo(own.size());
        if (!ownTags) {
            assertThat(written)
                    .containsExactlyInAnyOrderElementsOf(
                            source.stream().filter(part -> part.startsWith("<")).toList());
            for (List<String> ends : List.of(
                    List.of("<b>", "</b>"),
                    List.of("<0>", "</0>"),
                    List.of("<c=#f>", "</c>"),
                    List.of("<?s start?>", "<?s end?>"))) {
                if (source.stream().filter(ends::contains).toList().equals(ends)) {
                    assertThat(written).containsSubsequence(ends);
                }
            }
        }
    }

    @Property(seed = "14", tries = 300)
    void piecesLoseNothing(@ForAll @Chars({'<', '>', '/', '!', '-', '?', 'a', ' ', '=', '"', '&'}) String text) {
        assertThat(String.join("", Tags.pieces(text))).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "a <b>red</b> <i>car</i> | une auto rouge | 0-0 1-2 2-1 | une <i>auto</i> <b>rouge</b>",
                "click <b>Save</b> now | жми «Сохранить» сейчас | 0-0 1-2 2-4 | жми <b>«Сохранить»</b> сейчас",
                "click \"<b>Save</b>\" now | жми «Сохранить» сейчас | 0-0 2-2 4-4 | жми «<b>Сохранить</b>» сейчас",
                "a <x id='START_B_1'/>red<x id='CLOSE_B'/> car | une auto rouge | 0-0 1-2 2-1 | une auto <x id='START_B_1'/>rouge<x id='CLOSE_B'/>",
                "<p>one<br>two</p> | un deux | 0-0 1-1 | <p>un<br> deux</p>",
                "less CO<sub>2</sub> | moins de CO2 | 0-0 1-2 2-3 | moins de CO<sub>2</sub>",
                "<b>A</b> and B | A & B < C | 0-0 1-1 2-2 | <b>A</b> &amp; B &lt; C",
                "<a>red <b>car</b></a> now | <b>auto</b> rouge maintenant | 0-1 1-0 2-2 | <a><b>auto</b> rouge</a> maintenant",
                "a <color=#c00>red</color> <0>car</0> | une auto rouge | 0-0 1-2 2-1 | une <0>auto</0> <color=#c00>rouge</color>",
                "a <größe>red</größe> <a @click='go'>car</a> | une auto rouge | 0-0 1-2 2-1 | une <a @click='go'>auto</a> <größe>rouge</größe>",
                "a <?m start?>red<?m end?> car | une auto rouge | 0-0 1-2 2-1 | une auto <?m start?>rouge<?m end?>",
                "a <script>f(1);</script><b>red</b> car | une auto rouge | 0-0 1-2 2-1 | une auto <script>f(1);</script><b>rouge</b>",
                "a <b>r</b><i>e</i><u>d</u> car | une auto rouge | 0-0 1-2 2-1 | une auto <b>ro</b><i>u</i><u>ge</u>",
                "<b>a</b> <a href='en'>car</a> <img alt='x'> | une <a href='fr'>auto</a> <img alt='y'> | 0-0 1-1 | <b>une</b> <a href='fr'>auto</a> <img alt='y'>",
                "<x/>a car | une <i>auto</i> <Entrée> ]]> R&D; | 0-0 1-1 | <x/>une <i>auto</i> &lt;Entrée> ]]&gt; R&amp;D;",
                "a <b>car</b> | une <b>auto | 0-0 1-1 | unchanged",
                "a <style=H1>red</style> car | une auto rouge | 0-0 1-2 2-1 | une auto <style=H1>rouge</style>",
                "<a>x y</a> z | p <b>q r</b> | 0-0 1-1 2-2 | unchanged"
            })
    void placesCodesAsATranslatorWould(String source, String target, String links, String expected) {
        assertThat(project(source, target, pair -> Corpora.links(links))).isEqualTo(expected);
    }
}
