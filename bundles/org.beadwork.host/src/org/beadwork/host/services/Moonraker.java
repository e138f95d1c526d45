package org.beadwork.host.services;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.beadwork.host.Connection;
import org.beadwork.host.PrintHost;
import org.beadwork.host.Reply;
import org.beadwork.host.Upload;
import org.osgi.service.component.annotations.Component;

/** Moonraker, the server in front of Klipper. */
@Component
public final class Moonraker implements PrintHost {
    @Override
    public String id() {
        return "moonraker";
    }

    @Override
    public String description() {
        return "Klipper, with Mainsail or Fluidd";
    }

    @Override
    public boolean isAt(Connection connection) {
        Reply info = connection.get("server/info");
        return info.isSuccess() && info.find("result").isPresent();
    }

    @Override
    public Optional<String> obstacle(Connection connection) {
        // Moonraker takes files whatever becomes of Klipper, which may be starting, shut down or disconnected.
        String klipper = connection.admitted(connection.get("server/info")).text("result", "klippy_state");
        if (!klipper.isEmpty() && !klipper.equals("ready")) {
            return Optional.of("Klipper: " + klipper);
        }
        Reply status = connection.admitted(connection.get("printer/objects/query?print_stats"));
        return status.serverFailure()
                .or(() -> Optional.of(status.text("result", "status", "print_stats", "state"))
                        .filter(Set.of("printing", "paused")::contains));
    }

    @Override
    public boolean upload(Connection connection, Upload file, boolean start) {
        Reply reply = connection.send(
                "POST",
                "server/files/upload",
                file.inForm(start ? Map.of("root", "gcodes", "print", "true") : Map.of("root", "gcodes")));
        // It refuses to replace the file that is being printed, with the same status as it refuses a key. Some versions
        // give the reason only in their traceback.
        if (!reply.isSuccess()
                && (reply.body().contains("File is loaded") || reply.body().contains("in use"))) {
            throw connection.busy("a file of this name is being printed");
        }
        connection.succeeded(reply);
        return start && !(reply.text("print_started") + reply.text("result", "print_started")).equals("false");
    }
}
