package org.beadwork.ui.session;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import org.beadwork.gcode.Totals;
import org.beadwork.geometry.Outline;
import org.beadwork.geometry.Warning;
import org.beadwork.job.Catalog;
import org.beadwork.job.Export;
import org.beadwork.job.Job;
import org.beadwork.job.ModelFile;
import org.beadwork.job.Part;
import org.beadwork.job.Placement;
import org.beadwork.job.Progress;
import org.beadwork.job.Recipe;
import org.beadwork.job.Settings;
import org.beadwork.job.Slicer;

/** Opens, saves and exports, in the background. */
public final class JobFiles {
    /** A flat outline opens as a part this tall, so that it can be printed at once. */
    private static final String OUTLINE_HEIGHT_MM = "2";

    private final Session session;
    private final Preferences preferences;
    private final Recovery recovery;
    private final Worker worker;
    private boolean busy;

    public JobFiles(
            Session session, Preferences preferences, Recovery recovery, Executor window, Consumer<String> errors) {
        this.session = session;
        this.preferences = preferences;
        this.recovery = recovery;
        worker = new Worker(window, failure -> {
            end();
            errors.accept(Failures.describe(failure));
        });
        session.listen(() -> recovery.follow(session.job().orElse(null)), Session.Change.RECIPE);
    }

    public boolean isBusy() {
        return busy;
    }

    public void open(Path file) {
        Catalog catalog = session.catalog();
        // A new part is most likely for the same printer as the last.
        Settings machine = new Settings(Map.of(), null).with(preferences.machine(catalog));
        begin("Opening " + file.getFileName());
        worker.compute(() -> read(file, catalog, machine), job -> {
            end();
            preferences.addRecent(file);
            session.setJob(job);
        });
    }

    private static OpenJob read(Path file, Catalog catalog, Settings machine) {
        if (Job.isJobFile(file)) {
            Job job = Job.load(file);
            return new OpenJob(job, job.model().read(catalog), file);
        }
        Part part = Part.read(catalog, file);
        Settings settings =
                part.model() instanceof Outline ? machine.with(Placement.HEIGHT.key(), OUTLINE_HEIGHT_MM) : machine;
        return new OpenJob(new Job(ModelFile.load(file), new Recipe(settings)), part, null);
    }

    public void recover(Recovery.Orphan orphan) {
        Catalog catalog = session.catalog();
        begin("Recovering");
        worker.compute(
                () -> {
                    Job job = Job.load(orphan.copy());
                    return new OpenJob(job, job.model().read(catalog), orphan.original());
                },
                job -> {
                    end();
                    job.markRecovered();
                    session.setJob(job);
                    recovery.discardOnceKept(orphan);
                });
    }

    public void close() {
        session.setJob(null);
    }

    /** Runs the continuation only if the job was saved. */
    public void save(Path file, Runnable then) {
        OpenJob open = session.job().orElseThrow();
        Job job = open.job();
        begin("Saving " + file.getFileName());
        worker.start(report -> {
            job.save(file);
            report.execute(() -> {
                end();
                open.markSaved(file, job.recipe());
                preferences.addRecent(file);
                preferences.rememberMachine(job.recipe().settings());
                session.announce(Session.Change.RECIPE);
                then.run();
            });
        });
    }

    public void export(Path file) {
        Function<Consumer<Warning>, Slicer> pipeline = session.slicing().pipeline();
        preferences.rememberMachine(session.recipe().settings());
        String text = "Exporting " + file.getFileName();
        begin(text);
        worker.start(report -> {
            Progress progress = new Progress() {
                @Override
                public void advance(int done, int total) {
                    report.execute(() -> session.setForeground(new Session.Status(text, done, total)));
                }

                @Override
                public void warn(Warning warning) {
                    // The problems view has the same ones, from the slicing on show.
                }
            };
            Totals totals = Export.gcode(
                    pipeline.apply(progress::warn), file, Runtime.getRuntime().availableProcessors(), progress);
            report.execute(() -> {
                session.setStatus(new Session.Status("Exported " + file.getFileName() + ": " + totals, 0, 0));
                end();
            });
        });
    }

    public void cancel() {
        worker.cancel();
        end();
    }

    private void begin(String text) {
        busy = true;
        session.setForeground(new Session.Status(text, 0, 1));
    }

    private void end() {
        busy = false;
        session.setForeground(null);
    }
}
