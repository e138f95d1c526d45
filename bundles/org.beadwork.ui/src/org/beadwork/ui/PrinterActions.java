package org.beadwork.ui;

import java.nio.file.Path;
import java.util.List;
import org.beadwork.geometry.InputException;
import org.beadwork.job.settings.OwnProfiles;
import org.beadwork.job.settings.Settings;
import org.beadwork.plugins.DataFolder;
import org.beadwork.plugins.PluginHost;
import org.beadwork.ui.dialogs.NameDialog;
import org.beadwork.ui.dialogs.PrinterDialog;
import org.beadwork.ui.dialogs.ProfileDialog;
import org.beadwork.ui.dialogs.ReportDialog;
import org.beadwork.ui.session.Background;
import org.beadwork.ui.session.Choosing;
import org.beadwork.ui.session.Failures;
import org.beadwork.ui.session.Printers;
import org.beadwork.ui.session.Session;
import org.beadwork.ui.session.Target;

/** Chooses, imports and edits printers, and saves materials. */
public final class PrinterActions {
    private final Session session;
    private final Actions actions;
    private final Background background;
    private final PluginHost plugins;
    private final MainWindow window;

    PrinterActions(Session session, Actions actions, Background background, PluginHost plugins, MainWindow window) {
        this.session = session;
        this.actions = actions;
        this.background = background;
        this.plugins = plugins;
        this.window = window;
    }

    void choose() {
        new PrinterDialog(window.shell(), session, this::importPrinters, this::use).open();
    }

    private void use(String id) {
        actions.changeIfValid(
                "Choose a printer", new Choosing(session).printer(Settings.DEFAULT.with(Settings.PRINTER, id)));
    }

    public void edit() {
        new ProfileDialog(window.shell(), session, id -> {
                    rescan();
                    use(id);
                })
                .open();
    }

    /** The folders are watched, but what the user has just saved is wanted at once. */
    private void rescan() {
        session.setCatalog(plugins.catalog());
    }

    public void importPrinters() {
        List<Path> presets = actions.dialogs()
                .severalToRead(
                        "Import Printers",
                        "Presets of PrusaSlicer, SuperSlicer or OrcaSlicer",
                        List.of("ini", "json", "orca_printer", "orca_filament"));
        if (!presets.isEmpty()) {
            importPrinters(presets);
        }
    }

    public void importPrinters(List<Path> presets) {
        new Printers(session, background).importFrom(presets, report -> {
            rescan();
            new ReportDialog(
                            window.frontShell(),
                            "Import Printers",
                            "An imported printer can now be chosen like any other.",
                            session.names().message(report).plain())
                    .open();
        });
    }

    void useProfile() {
        actions.dialogs()
                .toRead("Use Printer Profile", "Printer profiles", List.of("toml"))
                .ifPresent(this::useProfile);
    }

    public void useProfile(Path file) {
        try {
            actions.changeIfValid(
                    "Use a printer profile", new Choosing(session).printer(Settings.DEFAULT.withProfile(file)));
        } catch (InputException e) {
            actions.showError(Failures.describe(e));
        }
    }

    public void saveMaterial() {
        OwnProfiles store = DataFolder.ownProfiles();
        NameDialog.ask(
                window.shell(),
                session,
                "Save Material",
                "A name for the material, with the temperatures, the flow and the cooling that are set now.",
                name -> {
                    if (!store.hasMaterial(name) || actions.mayReplace(name)) {
                        String id = store.saveMaterial(name, session.nearestSetup(session.settings()));
                        rescan();
                        actions.changeIfValid(
                                "Choose a material",
                                new Choosing(session).set(new Target.OfPlate(), Settings.MATERIAL, id));
                    }
                });
    }
}
