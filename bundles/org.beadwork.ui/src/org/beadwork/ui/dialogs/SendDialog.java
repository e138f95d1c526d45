package org.beadwork.ui.dialogs;

import java.util.function.BiConsumer;
import org.beadwork.host.Destination;
import org.beadwork.host.SavedHosts;
import org.beadwork.plugins.DataFolder;
import org.beadwork.ui.session.Session;
import org.beadwork.ui.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Asks where to send the job, and whether to start it. */
public final class SendDialog extends FormDialog {
    private final SavedHosts hosts = DataFolder.savedHosts();
    private final BiConsumer<Destination, Boolean> send;

    public SendDialog(Shell parent, Session session, BiConsumer<Destination, Boolean> send) {
        super(parent, session, "Send to Printer", "Send");
        this.send = send;
    }

    @Override
    Runnable fill(Composite area) {
        Widgets.label(area, "Saved host, or the address of Moonraker, OctoPrint or PrusaLink");
        Combo host = field(new Combo(area, SWT.DROP_DOWN), "host");
        host.setItems(hosts.names().toArray(String[]::new));
        host.setText(hosts.names().stream().findFirst().orElse("http://"));
        Widgets.label(area, "API key, unless the host is saved with one or needs none");
        Text key = field(new Text(area, SWT.BORDER | SWT.PASSWORD), "key");
        Widgets.label(area, "Save this host under the name (optional)");
        Text name = field(new Text(area, SWT.BORDER), "host name");
        Button start = Widgets.button(area, SWT.CHECK, "Start the print; the bed is clear", () -> {});
        return () -> {
            Destination destination = hosts.find(
                    host.getText().strip(),
                    "",
                    key.getText().isBlank() ? Destination.keyOfEnvironment() : key.getText());
            if (!name.getText().isBlank()) {
                hosts.save(name.getText().strip(), destination);
            }
            send.accept(destination, start.getSelection());
        };
    }
}
