package org.beadwork.host.services;

import com.google.gson.JsonElement;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beadwork.geometry.InputException;
import org.beadwork.host.Connection;
import org.beadwork.host.PrintHost;
import org.beadwork.host.Reply;
import org.beadwork.host.Upload;
import org.osgi.service.component.annotations.Component;

/** PrusaLink, in Prusa's 32-bit printers or on a computer beside an older one, by version 1 of its API. */
@Component
public final class PrusaLink implements PrintHost {
    private static final Set<String> FREE = Set.of("", "IDLE", "READY", "FINISHED", "STOPPED");
    private static final Pattern STORAGE = Pattern.compile("/?(\\w+)/?");

    /** On a Raspberry Pi it fails at application/octet-stream, and deletes the old file of that name. */
    private static final String GCODE_TYPE = "text/x.gcode";

    @Override
    public String id() {
        return "prusalink";
    }

    @Override
    public String description() {
        return "PrusaLink";
    }

    @Override
    public boolean isAt(Connection connection) {
        return connection.get("api/version").text("text").matches("(?s)Prusa.?Link.*");
    }

    @Override
    public Optional<String> obstacle(Connection connection) {
        Reply status = connection.admitted(connection.get("api/v1/status"));
        return status.serverFailure()
                .or(() -> Optional.of(status.text("printer", "state")).filter(state -> !FREE.contains(state)));
    }

    @Override
    public boolean upload(Connection connection, Upload file, boolean start) {
        connection.succeeded(connection.send(
                "PUT",
                "api/v1/files/" + storage(connection) + "/" + file.name(),
                file.alone(GCODE_TYPE),
                "Overwrite",
                "?1",
                "Print-After-Upload",
                start ? "?1" : "?0"));
        return start;
    }

    /** The first that takes files. Firmware that lists none has only its USB stick. */
    private static String storage(Connection connection) {
        Optional<JsonElement> listed = connection
                .admitted(connection.get("api/v1/storage"))
                .find("storage_list")
                .filter(JsonElement::isJsonArray);
        if (listed.isEmpty()) {
            return "usb";
        }
        return listed.orElseThrow().getAsJsonArray().asList().stream()
                .filter(storage -> !Reply.text(storage, "available").equals("false")
                        && !Reply.text(storage, "read_only").equals("true"))
                .map(storage -> STORAGE.matcher(Reply.text(storage, "path")))
                .filter(Matcher::matches)
                .map(path -> path.group(1))
                .findFirst()
                .orElseThrow(
                        () -> new InputException("the printer has no storage that takes files; put its USB stick in"));
    }
}
