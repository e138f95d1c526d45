package org.beadwork.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.beadwork.geometry.InputException;
import org.beadwork.host.Destination;
import org.beadwork.host.PrintHost;
import org.beadwork.host.SavedHosts;
import org.beadwork.host.Sender;
import org.beadwork.host.Upload;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SendTest {
    private static final String KEY = "k3y-s3cret";
    private static final Map<String, String> UPLOADS = Map.of(
            "moonraker",
            "POST /server/files/upload",
            "octoprint",
            "POST /api/files/local",
            "prusalink",
            "PUT /api/v1/files/local/a_b___c.gcode");

    @TempDir
    Path folder;

    private MockHost host;

    @BeforeEach
    void start() throws IOException {
        host = new MockHost();
    }

    @AfterEach
    void stop() {
        host.close();
    }

    private void be(String kind, String state) {
        switch (kind) {
            case "moonraker" ->
                host.on("GET /server/info", 200, "{'result': {'klippy_state': 'ready'}}")
                        .on("GET /api/version", 200, "{'text': 'OctoPrint (Moonraker)'}")
                        .on(
                                "GET /printer/objects/query",
                                200,
                                "{'result': {'status': {'print_stats': {'state': '" + state + "'}}}}");
            case "octoprint" ->
                host.on("GET /api/version", 200, "{'text': 'OctoPrint 1.10'}")
                        .on("GET /api/job", 200, "{'state': '" + state + "'}");
            default ->
                host.on("GET /api/version", 200, "{'text': 'PrusaLink'}")
                        .on("GET /api/v1/status", 200, "{'printer': {'state': '" + state + "'}}")
                        .on(
                                "GET /api/v1/storage",
                                200,
                                "{'storage_list': [{'path': '/sdcard', 'available': true, 'read_only': true}, {'path': '/local', 'available': true}]}");
        }
        host.on(UPLOADS.get(kind), 201, "{}");
    }

    private String send(boolean start, long patienceMs) throws IOException {
        Upload upload = Upload.of(Files.writeString(folder.resolve("a.gcode"), "G28\n"), "a b\"\r\nc.gcode");
        return new Sender(Installed.CATALOG.all(PrintHost.class), Duration.ofMillis(patienceMs))
                .send(upload, Destination.of(host.url(), "", KEY), start, bytes -> {});
    }

    private String refusal(long patienceMs) {
        String message =
                assertThrows(InputException.class, () -> send(true, patienceMs)).getMessage();
        assertTrue(message.startsWith(host.url()) && !message.contains(KEY), message);
        return message;
    }

    private static boolean asksToStart(MockHost.Request upload) {
        return upload.body().contains("name=\"print\"\r\n\r\ntrue\r\n")
                || "?1".equals(upload.headers().getFirst("Print-After-Upload"));
    }

    @ParameterizedTest
    @CsvSource({"moonraker, standby, printing", "octoprint, Operational, Printing", "prusalink, IDLE, PRINTING"})
    void uploadsAndStartsOnlyWhenAskedAndFree(String kind, String free, String busy) throws IOException {
        be(kind, busy);
        assertTrue(send(false, 30_000).endsWith("was not started"));
        assertTrue(refusal(30_000).contains("busy or not ready, with '" + busy + "'"));
        be(kind, free);
        assertTrue(send(true, 30_000).contains("sent to " + kind));
        assertEquals(
                List.of(false, true),
                host.uploads().stream().map(SendTest::asksToStart).toList());
        MockHost.Request upload = host.uploads().get(0);
        assertEquals(
                List.of(UPLOADS.get(kind), KEY),
                List.of(upload.line(), upload.headers().getFirst("X-Api-Key")));
        String boundary = upload.headers().getFirst("Content-Type").replaceFirst(".*boundary=", "");
        assertTrue(
                kind.equals("prusalink")
                        ? upload.body().equals("G28\n") && boundary.equals("text/x.gcode")
                        : upload.body()
                                .endsWith(
                                        "filename=\"a_b___c.gcode\"\r\nContent-Type: application/octet-stream\r\n\r\nG28\n\r\n--"
                                                + boundary + "--\r\n"),
                upload.body());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            moonraker | 401 | {'error': {'message': 'bad k3y-s3cret'}}         | it refused the key          | false
            moonraker | 403 | {'error': {'message': 'File currently in use'}}  | busy or not ready           | false
            moonraker | 403 | {'error': {'message': 'Forbidden', 'traceback': '(File is loaded, upload not permitted)'}} | busy or not ready | false
            moonraker | 201 | {'print_started': false, 'print_queued': true}   | did not start it            | false
            octoprint | 201 | {'done': true, 'effectivePrint': false}          | did not start it            | false
            prusalink | 409 | {'title': 'Conflict'}                            | busy or not ready           | false
            octoprint | 500 | {'error': 'no room for k3y-s3cret'}              | 'no room for (the key)'     | true
            octoprint | -2  | ``                                               | the connection broke        | true
            prusalink | -2  | ``                                               | the connection broke        | true
            moonraker | -1  | ``                                               | it timed out                | true
            """)
    void failedUploadIsExplainedAndNeverRepeated(
            String kind, int status, String body, String words, boolean mayHaveStarted) {
        be(kind, "");
        host.on(UPLOADS.get(kind), status, body);
        String message = refusal(status == MockHost.HANG ? 1500 : 30_000);
        assertTrue(message.contains(words), message);
        assertEquals(mayHaveStarted, message.contains("may have started"), message);
        assertEquals(1, host.uploads().size());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            moonraker | GET /server/info           | 200 | {'result': {'klippy_state': 'disconnected'}}        | Klipper: disconnected
            moonraker | GET /server/info           | 200 | {'result': {'klippy_state': 'shutdown'}}            | Klipper: shutdown
            moonraker | GET /server/info           | 200 | {'result': {'klippy_state': 'startup'}}             | Klipper: startup
            moonraker | GET /printer/objects/query | 503 | {'error': {'message': 'Klippy Host not connected'}} | Klippy Host not connected
            octoprint | GET /api/job               | 200 | {'state': 'Offline'}                                | Offline
            octoprint | GET /api/job               | 500 | ``                                                  | error 500
            prusalink | GET /api/v1/status         | 503 | {'title': 'Printer Unavailable'}                    | Printer Unavailable
            """)
    void hostThatHasLostItsPrinterGetsAFileOnlyIfItIsNotToStart(
            String kind, String question, int status, String answer, String words) throws IOException {
        be(kind, "");
        host.on(question, status, answer);
        assertTrue(refusal(30_000).contains("busy or not ready, with '" + words + "'"));
        assertEquals(List.of(), host.uploads());
        assertTrue(send(false, 30_000).endsWith("was not started"));
    }

    @Test
    void keyFollowsNoRedirect() throws IOException {
        try (MockHost other = new MockHost()) {
            be("octoprint", "Operational");
            host.on(UPLOADS.get("octoprint"), 307, other.url() + "/api/files/local?apikey=" + KEY);
            assertTrue(refusal(30_000).contains("it redirects to '" + other.url() + "/api/files/local'"));
            assertEquals(List.of(), other.requests);
        }
    }

    @Test
    void hostThatIsUnknownLockedOrOffSaysSo() {
        assertTrue(refusal(30_000).contains("as none of moonraker, octoprint, prusalink"));
        host.on("GET /api/version", 403, "");
        assertTrue(refusal(30_000).contains("it refused the key"));
        assertEquals(List.of(), host.uploads());
        String url = host.url();
        host.close();
        assertTrue(assertThrows(
                        InputException.class,
                        () -> new Sender(Installed.CATALOG.all(PrintHost.class), Duration.ofSeconds(30))
                                .send(
                                        Upload.of(folder.resolve("a.gcode"), "a.gcode"),
                                        Destination.of(url, "", ""),
                                        true,
                                        bytes -> {}))
                .getMessage()
                .contains("cannot be reached"));
    }

    @Test
    void keyIsKeptFromOtherUsersAndFromMessages() throws IOException {
        SavedHosts hosts = new SavedHosts(folder.resolve("hosts"));
        Path file = hosts.save("shop", Destination.of(host.url(), "octoprint", KEY));
        assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
        assertEquals(Destination.of(host.url(), "octoprint", KEY), hosts.find("shop", "", "another"));
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        assertHidden("chmod 600", () -> hosts.find("shop", "", ""));
        Files.writeString(file, "format = 1\nkey = " + KEY + "\n");
        assertHidden("at line 2", () -> hosts.find("shop", "", ""));
        assertHidden("a user, a password or a query", () -> hosts.find("http://me:" + KEY + "@127.0.0.1", "", ""));
        assertHidden("is not valid", () -> hosts.find("http://127.0.0.1/ " + KEY, "", ""));
        assertHidden("no host saved", () -> hosts.find(KEY, "", ""));
        assertHidden("no key has", () -> hosts.find(host.url(), "", KEY + "\r\nX: y"));
        assertHidden("does not end in .gcode", () -> Upload.of(file, "shop.toml"));
    }

    private static void assertHidden(String words, Runnable step) {
        String message = assertThrows(InputException.class, step::run).getMessage();
        assertTrue(message.contains(words) && !message.contains("s3cret"), message);
    }
}
