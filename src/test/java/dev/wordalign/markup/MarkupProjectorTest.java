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
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class MarkupProjectorTest {
    private static final String[] TEXT = {"a", "Bc", " ", " ", "  ", "&amp;", "&#x1F600;", "😀", "«", "»", "漢", "."};

    private static MarkedText read(String line) {
        return new MarkedText(Tags.pieces(line), MarkedText.Dialect.LINES, tag -> true);
    }

    private static String project(String source, String target, Function<Pair, Links> links) {
        Unit unit = new Unit("", read(source), read(target), target, "", 1);
        Pair pair = unit.pair("file", Tokenizer.WORDS, tag -> true);
        LinkedWords words = LinkedWords.of(pair, links.apply(pair));
        return unit.filled(new MarkupProjector(List.of(words)).project(words)).orElse("unchanged");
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
                "<a>x y</a> z | p <b>q r</b> | 0-0 1-1 2-2 | unchanged"
            })
    void placesCodesAsATranslatorWould(String source, String target, String links, String expected) {
        assertThat(project(source, target, pair -> Corpora.links(links))).isEqualTo(expected);
    }
}
