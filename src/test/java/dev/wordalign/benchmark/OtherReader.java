package dev.wordalign.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordalign.page.Chromium;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.examples.Expander;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.FilenameUtils;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** The text of a document as an independent program reads it: pdftotext, LibreOffice by way of a PDF, or Chromium. */
public final class OtherReader {
    private OtherReader() {}

    /** Returns one reading, and perhaps another that forms words differently. Scratch files go to a folder. */
    public static List<String> read(Path file, Path scratch) throws IOException {
        return switch (FilenameUtils.getExtension(file.toString())) {
            case "pdf" ->
                List.of(run(scratch, "pdftotext", "-q", file, "-"), run(scratch, "pdftotext", "-q", "-raw", file, "-"));
            case "docx", "odt" -> {
                run(
                        scratch,
                        "soffice",
                        "--headless",
                        "-env:UserInstallation="
                                + scratch.resolveSibling("profile").toUri(),
                        "--convert-to",
                        "pdf",
                        "--outdir",
                        scratch,
                        file);
                yield read(scratch.resolve(FilenameUtils.getBaseName(file.toString()) + ".pdf"), scratch);
            }
            case "epub" -> List.of(shown(spine(file, scratch), scratch));
            // Alone in a folder, as we read it: without the style sheets beside it.
            default -> List.of(shown(List.of(Files.copy(file, scratch.resolve("page.html"))), scratch));
        };
    }

    private static List<Path> spine(Path book, Path scratch) throws IOException {
        new Expander().expand(ZipFile.builder().setPath(book).get(), scratch);
        Path list = scratch.resolve(Jsoup.parse(scratch.resolve("META-INF/container.xml"))
                .select("rootfile")
                .attr("full-path"));
        Element contents = Jsoup.parse(Files.readString(list), Parser.xmlParser());
        return contents.select("*|itemref").stream()
                .map(reference ->
                        contents.getElementById(reference.attr("idref")).attr("href"))
                .map(link -> list.resolveSibling(URLDecoder.decode(link.replaceFirst("#.*", ""), UTF_8)))
                .distinct()
                .toList();
    }

    /** Shows the pages in frames, without their scripts and without a network. */
    private static String shown(List<Path> pages, Path scratch) throws IOException {
        Path frames = Files.writeString(
                scratch.resolve("frames.html"),
                pages.stream()
                                .map(page -> "<iframe width=1200 sandbox=allow-same-origin src=\"" + page.toUri()
                                        + "\"></iframe>")
                                .collect(Collectors.joining())
                        + "<script>onload = () => document.body.textContent = [...document.querySelectorAll('iframe')]"
                        + ".map(frame => frame.contentDocument?.body?.innerText ?? '').join('\\n')</script>");
        List<String> command = Chromium.command(
                scratch.resolve("browser"),
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--allow-file-access-from-files",
                "--dump-dom",
                frames.toUri().toString());
        return Jsoup.parse(run(scratch, command.toArray())).body().wholeText();
    }

    private static String run(Path scratch, Object... command) throws IOException {
        Path output = scratch.resolve("output.txt");
        Process process = new ProcessBuilder(
                        Stream.of(command).map(String::valueOf).toList())
                .redirectOutput(output.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        if (process.onExit().completeOnTimeout(null, 60, TimeUnit.SECONDS).join() == null || process.exitValue() != 0) {
            process.destroyForcibly();
            throw new IOException(command[0] + " has failed");
        }
        return new String(Files.readAllBytes(output), UTF_8);
    }
}
