package org.beadwork.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpServer;
import java.io.File;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.beadwork.job.store.JobFile;
import org.beadwork.plugins.DataFolder;
import org.beadwork.ui.session.Recovery;
import org.eclipse.swt.widgets.Combo;
import org.junit.jupiter.api.Test;

/** Saving, reopening, exporting and sending. */
@SuppressWarnings("restriction")
class OutputTest extends AtTheWindow {
    private void openAndEdit() throws Exception {
        open(square());
        window.enter("walls", "2");
        window.awaitSliced();
        window.menu("View", "Layer");
        window.drag(1, 135, 135, 131, 135);
        assertEquals(360, area(layer()), 1.5);
    }

    @Test
    void reopenedJobExportsAsTheCommandLineDoes() throws Exception {
        openAndEdit();
        Path job = save("my job.beadwork");
        window.menu("File", "Close");
        open(job);
        assertEquals(360, area(layer(5)), 1.5);
        Path sliced = folder.resolve("command.gcode");
        execute(HOME.resolve("bin/beadwork").toString(), "slice", job.toString(), "-o", sliced.toString());
        assertEquals(Files.readString(sliced), export());
    }

    /** The host is this test's own, on loopback, and answers as OctoPrint does. */
    @Test
    void jobIsSentToAHost() throws Exception {
        Map<String, String> answers = Map.of(
                "/api/version",
                "{\"text\":\"OctoPrint 1.10\"}",
                "/api/job",
                "{\"state\":\"Operational\"}",
                "/api/files/local",
                "{\"done\":true}");
        CompletableFuture<String> upload = new CompletableFuture<>();
        HttpServer host = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        host.createContext("/", exchange -> {
            String body = new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
            String answer = answers.get(exchange.getRequestURI().getPath());
            if (exchange.getRequestMethod().equals("POST")) {
                upload.complete(exchange.getRequestHeaders().getFirst("X-Api-Key") + body);
            }
            exchange.sendResponseHeaders(answer == null ? 404 : 200, 0);
            exchange.getResponseBody().write(String.valueOf(answer).getBytes(StandardCharsets.UTF_8));
            exchange.close();
        });
        host.start();
        try {
            open(square());
            String gcode = export();
            window.menu("File", "Send to Printer");
            window.press("Send");
            window.awaitText("address is not valid");
            window.run(() -> window.field(Combo.class, "host")
                    .setText("http://127.0.0.1:" + host.getAddress().getPort()));
            window.type("key", "secret");
            window.answer("Send");
            window.awaitText("square.gcode was sent");
            String sent = upload.get(1, TimeUnit.MINUTES);
            assertTrue(sent.startsWith("secret") && sent.contains(gcode) && sent.contains("square.gcode"));
        } finally {
            host.stop(0);
        }
    }

    @Test
    void closingAsksAboutTheJobAndNotTheModel() throws Exception {
        openAndEdit();
        window.start(window.shell::close);
        window.awaitText("Save this work as a Beadwork job? Either way, square.wkt stays as it is.");
        window.answer("Cancel");
        assertEquals(1, job().editCount());
        window.menu("File", "Close");
        window.answer("Don't Save");
        window.await(() -> session.job().isEmpty() && kept().isEmpty());
    }

    private static List<Path> kept() {
        File[] copies =
                DataFolder.path().resolve("recovery").toFile().listFiles((parent, name) -> name.endsWith(".beadwork"));
        return copies == null ? List.of() : Stream.of(copies).map(File::toPath).toList();
    }

    /** A copy under the name of a process that has ended is what a crash leaves. */
    @Test
    void workIsRecoveredAfterACrash() throws Exception {
        openAndEdit();
        window.await(() -> kept().size() == 1 && JobFile.load(kept().get(0)).editCount() == 1);
        Path copy = kept().get(0);
        Recovery later = new Recovery(copy.getParent(), problem -> {});
        assertEquals(List.of(), later.orphans());
        Files.copy(copy, copy.resolveSibling("1-1.beadwork"));
        window.menu("Edit", "Undo");
        window.run(() -> window.files.recover(later.orphans().get(0)));
        window.await(() -> session.recipe().editCount() == 1 && later.orphans().isEmpty());
    }
}
