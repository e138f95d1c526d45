package org.beadwork.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beadwork.geometry.util.Text;
import org.beadwork.io.FileErrors;
import org.beadwork.job.model.Edits;
import org.beadwork.job.model.Job;
import org.beadwork.job.plate.Arrangement;
import org.beadwork.job.plate.Orienting;
import org.beadwork.job.settings.Catalog;
import org.beadwork.job.settings.PartSettings;
import org.beadwork.job.store.JobFile;
import org.beadwork.plugins.DataFolder;
import org.beadwork.ui.dialogs.FileDialogs;
import org.beadwork.ui.dialogs.ReportDialog;
import org.beadwork.ui.dialogs.SendDialog;
import org.beadwork.ui.session.Background;
import org.beadwork.ui.session.Failures;
import org.beadwork.ui.session.Forms;
import org.beadwork.ui.session.JobFiles;
import org.beadwork.ui.session.Message;
import org.beadwork.ui.session.OpenJob;
import org.beadwork.ui.session.Preferences;
import org.beadwork.ui.session.Printers;
import org.beadwork.ui.session.Session;
import org.beadwork.ui.session.Target;
import org.beadwork.ui.widgets.Fields;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;

/** What the menus, the toolbar and the views ask of the job, with the questions that go before. */
public final class Actions {
    private final Session session;
    private final JobFiles files;
    private final Background background;
    private final MainWindow window;
    private final FileDialogs dialogs;

    Actions(Session session, JobFiles files, Background background, Preferences preferences, MainWindow window) {
        this.session = session;
        this.files = files;
        this.background = background;
        this.window = window;
        dialogs = new FileDialogs(session, preferences, window::shell, this::mayReplace);
    }

    public FileDialogs dialogs() {
        return dialogs;
    }

    public void open() {
        dialogs.modelOrJob().ifPresent(this::open);
    }

    public void open(Path file) {
        if (!background.isBusy()) {
            afterAskingToSave(() -> files.open(file));
        }
    }

    void close() {
        afterAskingToSave(files::close);
    }

    /** Runs the continuation once the work is saved, or if the user lets it go. */
    void afterAskingToSave(Runnable then) {
        session.announce(Session.Change.COMMIT);
        int answer = session.job()
                .filter(OpenJob::isDirty)
                .map(open -> open.file().isPresent()
                        ? "Save the changes to the job " + open.name() + "?"
                        : "Save this work as a Beadwork job? Either way, " + open.name() + " stays as it is.")
                .map(question -> ask("Unsaved work", question, "Save Job", "Don't Save", "Cancel"))
                .orElse(1);
        if (answer == 0) {
            save(then);
        } else if (answer == 1) {
            then.run();
        }
    }

    void save(Runnable then) {
        session.announce(Session.Change.COMMIT);
        session.job().flatMap(OpenJob::file).ifPresentOrElse(file -> files.save(file, then), () -> saveAs(then));
    }

    void saveAs(Runnable then) {
        dialogs.toWrite("Save Job", "Beadwork jobs", JobFile.EXTENSION).ifPresent(file -> files.save(file, then));
    }

    void export() {
        if (mayPrint()) {
            dialogs.toWrite("Export G-code", "G-code", "gcode").ifPresent(files::export);
        }
    }

    void send() {
        if (mayPrint()) {
            new SendDialog(window.shell(), session, new Printers(session, background)::send).open();
        }
    }

    /** A field with a rejected value says one thing and the job another, so nothing is written until it is mended. */
    private boolean mayPrint() {
        session.announce(Session.Change.COMMIT);
        Optional<Forms.Rejection> rejected =
                session.forms().rejections().stream().findFirst();
        Optional<String> reason = rejected.map(
                        field -> field.label() + ": " + field.complaint() + ". Mend it, or press Esc in it")
                .or(() -> session.slicing().results().errors().stream().findFirst());
        reason.ifPresent(why -> {
            window.show("problems");
            showError("No G-code can be written. " + why + ".");
            rejected.ifPresent(field -> field.reveal().run());
        });
        return reason.isEmpty();
    }

    public void arrange() {
        Catalog catalog = session.catalog();
        Job job = session.recipe();
        background.rework(
                "Arranging", () -> Arrangement.arrange(catalog, job), arranged -> change("Arrange", arranged));
    }

    /** Then says what was saved, with a line for each part. */
    public void orient() {
        Catalog catalog = session.catalog();
        Job job = session.recipe();
        List<String> lines = new ArrayList<>();
        background.rework(
                "Orienting",
                () -> Orienting.orient(catalog, job, Runtime.getRuntime().availableProcessors(), lines::add),
                turned -> {
                    change("Orient", turned);
                    new ReportDialog(
                                    window.shell(),
                                    "Orient",
                                    "Each part lies as it needs the least support.",
                                    session.names()
                                            .message(String.join("\n", lines))
                                            .plain())
                            .open();
                });
    }

    public void showSettings(Target target) {
        window.show("settings");
        session.forms().show(target);
    }

    /** Goes where a link of a {@link Message} leads. */
    public void follow(String link) {
        if (link.equals(Message.ARRANGE)) {
            arrange();
        } else if (link.equals(Message.ORIENT)) {
            orient();
        } else if (link.equals(Message.PLATE)
                || session.table().find(link).filter(PartSettings::placesPart).isPresent()) {
            Fields.find(window.show("plate"), link).ifPresent(Fields::reveal);
        } else {
            window.show("settings");
            session.forms().showSetting(link);
        }
    }

    public void cancel() {
        if (background.isBusy()) {
            background.cancel();
        } else {
            session.slicing().stop();
        }
    }

    /** Makes a change unless its settings are at fault, in which case it says why. */
    public void changeIfValid(String label, Job changed) {
        String complaint = session.complaint(changed);
        if (complaint.isEmpty() || complaint.equals(session.complaint(session.recipe()))) {
            change(label, changed);
        } else {
            showError(complaint);
        }
    }

    /** Asks first if edits would be lost. Returns whether the change was made. */
    public boolean change(String label, Job changed) {
        // The edits of a part that is removed go with it, unasked.
        boolean sameParts = session.recipe().parts().size() == changed.parts().size();
        return change(label, changed, sameParts ? session.recipe() : changed);
    }

    /** Drops edits or a range on purpose. It asks only if other edits would be lost with them. */
    public void revert(Job reverted) {
        change("Revert", reverted, reverted);
    }

    private boolean change(String label, Job changed, Job worthKeeping) {
        Job next = session.withoutSpoiltEdits(changed);
        long lost = IntStream.range(0, next.parts().size())
                .mapToLong(i -> lostLayers(
                        worthKeeping.parts().get(i).edits(), next.parts().get(i).edits()))
                .sum();
        String question =
                "This change discards your edits on " + Text.count(lost, "layer") + ". Undo brings them back.";
        if (lost > 0 && ask("Discard edits", question, "Discard Edits", "Cancel") != 0) {
            return false;
        }
        session.change(label, next);
        return true;
    }

    private static long lostLayers(Edits now, Edits next) {
        return Stream.concat(
                        now.outlines().keySet().stream()
                                .filter(z -> !next.outlines().containsKey(z)),
                        now.paths().keySet().stream().filter(z -> !next.paths().containsKey(z)))
                .distinct()
                .count();
    }

    public boolean mayReplace(String name) {
        return ask("Replace", "Replace " + name + "?", "Replace", "Cancel") == 0;
    }

    int ask(String title, String question, String... answers) {
        return MessageDialog.open(
                MessageDialog.QUESTION, window.frontShell(), title, question.replace("&", "&&"), SWT.NONE, answers);
    }

    public void showError(String message) {
        MessageDialog.openError(
                window.frontShell(),
                "Beadwork",
                session.names().message(message).plain().replace("&", "&&"));
    }

    /** Makes it first, if it is missing. */
    public void openFolder(Path folder) {
        try {
            launch(Files.createDirectories(folder));
        } catch (IOException e) {
            showError(Failures.describe(FileErrors.writing(folder, e)));
        }
    }

    /** Hands a file or a folder to the desktop. If that has no program for it, the user is told where it is. */
    private void launch(Path path) {
        if (!Program.launch(path.toAbsolutePath().toString())) {
            new ReportDialog(
                            window.shell(),
                            "Beadwork",
                            "The desktop has no program that opens this. It is here:",
                            path.toAbsolutePath().toString())
                    .open();
        }
    }

    void showManual() {
        Manual manual = new Manual(
                Path.of(System.getProperty("beadwork.home", ".")),
                DataFolder.path().resolve("manual"));
        background.compute("Opening the manual", manual::write, this::launch);
    }
}
