package dev.wordalign.page;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Chromium, through its DevTools protocol. */
public final class Chromium extends Browser {
    private String tab;

    Chromium(Path directory) throws Exception {
        super(directory);
        start(command(profile, "--remote-debugging-port=0", "about:blank"));
        connect("ws://127.0.0.1:"
                + awaited(profile.resolve("DevToolsActivePort")).replace("\n", ""));
        call("Browser.setDownloadBehavior", "'behavior':'allow','downloadPath':%s", quoted(downloads));
        newTab();
    }

    /** Returns the command that starts Chromium without a window and without its background traffic. */
    public static List<String> command(Path profile, String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                program("chromium"),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + profile));
        if (System.getProperty("user.name").equals("root")) {
            command.add(1, "--no-sandbox");
        }
        command.addAll(List.of(arguments));
        return command;
    }

    private JsonNode call(String method, String parameters, Object... values) throws InterruptedException {
        String session = method.matches("(Browser|Target)\\..*") ? "" : "\"sessionId\":" + quoted(tab) + ",";
        return send(session + "\"method\":" + quoted(method) + ",\"params\":{"
                + String.format(Locale.ROOT, parameters.replace('\'', '"'), values) + "}");
    }

    @Override
    String newTab() throws InterruptedException {
        JsonNode target = call("Target.createTarget", "'url':'about:blank','newWindow':true")
                .get("targetId");
        tab = call("Target.attachToTarget", "'targetId':%s,'flatten':true", target)
                .get("sessionId")
                .asText();
        call("Runtime.enable", "");
        call("Emulation.setFocusEmulationEnabled", "'enabled':true");
        resize(1280, 800);
        return tab;
    }

    @Override
    void switchTo(String other) {
        tab = other;
    }

    @Override
    void resize(int width, int height) throws InterruptedException {
        call(
                "Emulation.setDeviceMetricsOverride",
                "'width':%d,'height':%d,'deviceScaleFactor':1,'mobile':false",
                width,
                height);
    }

    @Override
    void press(String key, boolean control) throws InterruptedException {
        for (String type : List.of("keyDown", "keyUp")) {
            call("Input.dispatchKeyEvent", "'type':'%s','modifiers':%d,'key':%s", type, control ? 2 : 0, quoted(key));
        }
    }

    @Override
    void navigate(String url) throws InterruptedException {
        call("Page.navigate", "'url':%s", quoted(url));
    }

    @Override
    void reloadTab() throws InterruptedException {
        call("Page.reload", "");
        // A question that is asked while the page is being replaced gets an error.
        Thread.sleep(300);
    }

    @Override
    String evaluate(String expression) throws InterruptedException {
        return call("Runtime.evaluate", "'awaitPromise':true,'expression':%s", quoted(expression))
                .at("/result/value")
                .asText();
    }

    @Override
    void mouse(int x, int y, boolean clicks) throws InterruptedException {
        call("Input.dispatchMouseEvent", "'type':'mouseMoved','x':%d,'y':%d", x, y);
        for (String type : clicks ? List.of("mousePressed", "mouseReleased") : List.<String>of()) {
            call("Input.dispatchMouseEvent", "'type':'%s','button':'left','clickCount':1,'x':%d,'y':%d", type, x, y);
        }
    }
}
