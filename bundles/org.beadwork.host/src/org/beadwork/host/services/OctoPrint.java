package org.beadwork.host.services;

import java.util.Map;
import java.util.Optional;
import org.beadwork.host.Connection;
import org.beadwork.host.PrintHost;
import org.beadwork.host.Reply;
import org.beadwork.host.Upload;
import org.osgi.service.component.annotations.Component;

/** OctoPrint, which feeds a printer over its serial port. */
@Component
public final class OctoPrint implements PrintHost {
    @Override
    public String id() {
        return "octoprint";
    }

    @Override
    public String description() {
        return "OctoPrint";
    }

    @Override
    public boolean isAt(Connection connection) {
        return connection.get("api/version").text("text").startsWith("OctoPrint");
    }

    @Override
    public Optional<String> obstacle(Connection connection) {
        Reply job = connection.admitted(connection.get("api/job"));
        return job.serverFailure()
                .or(() -> Optional.of(job.text("state"))
                        .filter(state -> !state.isEmpty() && !state.equals("Operational")));
    }

    @Override
    public boolean upload(Connection connection, Upload file, boolean start) {
        Reply reply = connection.succeeded(connection.send(
                "POST", "api/files/local", file.inForm(start ? Map.of("select", "true", "print", "true") : Map.of())));
        // Older versions do not say; they answer with a conflict if they cannot start.
        return start && !reply.text("effectivePrint").equals("false");
    }
}
