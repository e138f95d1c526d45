package org.beadwork.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.util.Text;
import org.beadwork.io.ModelReader;
import org.beadwork.job.Job;
import org.beadwork.job.Part;
import org.beadwork.job.Recipe;
import org.beadwork.job.Settings;
import org.beadwork.job.Setup;
import org.beadwork.ui.session.Failures;
import org.beadwork.ui.session.JobFiles;
import org.beadwork.ui.session.OpenJob;
import org.beadwork.ui.session.Session;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** What the menus, the toolbar and the views ask for, with the questions that go before. */
public final class Actions {
    private final Session session;
    private final JobFiles files;
    private final Supplier<Shell> shell;

    Actions(Session session, JobFiles files, Supplier<Shell> shell) {
        this.session = session;
        this.files = files;
        this.shell = shell;
    }

    public void open() {
        List<String> types = new ArrayList<>(session.catalog().ids(ModelReader.class));
        types.add(Job.EXTENSION);
        choose(SWT.OPEN, "Open", "Models, outlines and jobs", types, "").ifPresent(this::open);
    }

    public void open(Path file) {
        if (!files.isBusy()) {
            afterAskingToSave(() -> files.open(file));
        }
    }

    void close() {
        afterAskingToSave(files::close);
    }

    /** Runs the continuation once the work is saved, or if the user lets it go. */
    void afterAskingToSave(Runnable then) {
        Optional<OpenJob> unsaved = session.job().filter(OpenJob::isDirty);
        int answer = unsaved.isEmpty()
                ? 1
                : ask(
                        "Unsaved work",
                        "Save the changes to " + unsaved.get().name() + "?",
                        "Save",
                        "Don't Save",
                        "Cancel");
        if (answer == 0) {
            save(then);
        } else if (answer == 1) {
            then.run();
        }
    }

    void save(Runnable then) {
        session.job().flatMap(OpenJob::file).ifPresentOrElse(file -> files.save(file, then), () -> saveAs(then));
    }

    void saveAs(Runnable then) {
        chooseToWrite("Save Job", "Beadwork jobs", Job.EXTENSION).ifPresent(file -> files.save(file, then));
    }

    void export() {
        chooseToWrite("Export G-code", "G-code", "gcode").ifPresent(files::export);
    }

    void useProfile() {
        try {
            choose(SWT.OPEN, "Use Printer Profile", "Printer profiles", List.of("toml"), "")
                    .map(session.recipe().settings()::withProfile)
                    .ifPresent(settings -> {
                        new Setup(session.catalog(), settings);
                        change(
                                "Use a printer profile",
                                settings,
                                session.recipe().overrides());
                    });
        } catch (InputException e) {
            showError(Failures.describe(e));
        }
    }

    public void cancel() {
        if (files.isBusy()) {
            files.cancel();
        } else {
            session.slicing().stop();
        }
    }

    /** Asks first if edits would be lost. Returns whether the change was made. */
    public boolean change(String label, Settings settings, List<Recipe.LayerRange> overrides) {
        return change(label, session.recipe().changedTo(settings, overrides));
    }

    public boolean change(String label, Recipe next) {
        Recipe now = session.recipe();
        long lost = Stream.concat(
                        now.outlines().keySet().stream()
                                .filter(layer -> !next.outlines().containsKey(layer)),
                        now.paths().keySet().stream()
                                .filter(layer -> !next.paths().containsKey(layer)))
                .distinct()
                .count();
        String question =
                "This change discards your edits on " + Text.count(lost, "layer") + ". Undo brings them back.";
        if (lost > 0 && ask("Discard edits", question, "Discard Edits", "Cancel") != 0) {
            return false;
        }
        session.change(label, next);
        return true;
    }

    int ask(String title, String question, String... answers) {
        return MessageDialog.open(
                MessageDialog.QUESTION, shell.get(), title, question.replace("&", "&&"), SWT.NONE, answers);
    }

    public void showError(String message) {
        MessageDialog.openError(shell.get(), "Beadwork", message.replace("&", "&&"));
    }

    private Optional<Path> chooseToWrite(String title, String kind, String extension) {
        String name = Part.stem(session.job().orElseThrow().name()) + "." + extension;
        return choose(SWT.SAVE, title, kind, List.of(extension), name).flatMap(file -> {
            if (Part.extension(file).equals(extension)) {
                return Optional.of(file);
            }
            // The dialog asked only about the name as it was typed.
            Path completed = file.resolveSibling(file.getFileName() + "." + extension);
            boolean free = !Files.exists(completed)
                    || ask(title, "Replace " + completed.getFileName() + "?", "Replace", "Cancel") == 0;
            return free ? Optional.of(completed) : Optional.empty();
        });
    }

    private Optional<Path> choose(int style, String title, String kind, List<String> extensions, String name) {
        FileDialog dialog = new FileDialog(shell.get(), style);
        dialog.setText(title);
        dialog.setOverwrite(true);
        dialog.setFileName(name);
        dialog.setFilterNames(new String[] {kind, "All files"});
        dialog.setFilterExtensions(new String[] {
            extensions.stream()
                    .map(type -> "*." + type + ";*." + type.toUpperCase(Locale.ROOT))
                    .collect(Collectors.joining(";")),
            "*"
        });
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }
}
