package org.beadwork.ui;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.beadwork.plugins.DataFolder;
import org.beadwork.plugins.PluginHost;
import org.beadwork.ui.session.Background;
import org.beadwork.ui.session.JobFiles;
import org.beadwork.ui.session.Preferences;
import org.beadwork.ui.session.Recovery;
import org.beadwork.ui.session.Session;
import org.beadwork.ui.session.Worker;
import org.beadwork.ui.widgets.Viewpoint;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.lifecycle.PostContextCreate;
import org.eclipse.e4.ui.workbench.lifecycle.PreSave;
import org.eclipse.e4.ui.workbench.lifecycle.ProcessAdditions;
import org.eclipse.swt.widgets.Display;
import org.osgi.framework.FrameworkUtil;

/** Makes the objects that the parts share, and ends them with the window. */
public final class LifeCycle {
    private static final int PLUGIN_POLL_MS = 500;

    private final Display display = Display.getDefault();
    private final Executor window = action -> {
        if (!display.isDisposed()) {
            display.asyncExec(action);
        }
    };

    /** The start script passes the command line's arguments as system properties. */
    private static Optional<Path> argument(String name) {
        return Optional.of(System.getProperty("beadwork." + name, ""))
                .filter(value -> !value.isEmpty())
                .map(Path::of);
    }

    @PostContextCreate
    public void create(IEclipseContext context) {
        PluginHost plugins = new PluginHost(
                FrameworkUtil.getBundle(LifeCycle.class).getBundleContext(),
                argument("plugins").orElseGet(DataFolder::plugins));
        // A place that is named to the user should be there. If it cannot be made, opening it says why.
        plugins.folder().toFile().mkdirs();
        Consumer<String> notes =
                note -> window.execute(() -> context.get(Session.class).note(note));
        Path data = DataFolder.path();
        Preferences preferences = new Preferences(data.resolve("window.properties"), notes);
        Session session = new Session(plugins.catalog(), preferences, window);
        MainWindow main = new MainWindow(context, session);
        Recovery recovery = new Recovery(data.resolve("recovery"), notes);
        Background background =
                new Background(session, error -> context.get(Actions.class).showError(error));
        JobFiles files = new JobFiles(session, preferences, recovery, background);
        Actions actions = new Actions(session, files, background, preferences, main);
        context.set(PluginHost.class, plugins);
        context.set(Session.class, session);
        context.set(MainWindow.class, main);
        context.set(Preferences.class, preferences);
        context.set(Recovery.class, recovery);
        context.set(JobFiles.class, files);
        context.set(Background.class, background);
        context.set(Actions.class, actions);
        context.set(PrinterActions.class, new PrinterActions(session, actions, background, plugins, main));
        context.set(Viewpoint.class, new Viewpoint(session));
        context.set(Theme.class, new Theme(context, session, preferences));
    }

    @ProcessAdditions
    public void layOut(IEclipseContext context, MApplication application, IEventBroker events) {
        context.get(MainWindow.class).prepare(application, display);
        events.subscribe(UIEvents.UILifeCycle.APP_STARTUP_COMPLETE, event -> started(context));
    }

    private void started(IEclipseContext context) {
        Actions actions = context.get(Actions.class);
        JobFiles files = context.get(JobFiles.class);
        Session session = context.get(Session.class);
        context.get(Theme.class).apply();
        context.get(MainWindow.class).connect(actions, context.get(Background.class));
        watch(context.get(PluginHost.class), session, session.slicing().newWorker());
        if (!context.get(Preferences.class).knowsPrinter()) {
            context.get(PrinterActions.class).choose();
        }
        if (!offerRecovery(context.get(Recovery.class), actions, files)) {
            argument("open").ifPresent(actions::open);
        }
    }

    private void watch(PluginHost plugins, Session session, Worker worker) {
        worker.compute(plugins::catalog, catalog -> {
            if (!catalog.equals(session.catalog())) {
                // The window may have looked again since, having saved a profile.
                Optional.of(plugins.catalog())
                        .filter(latest -> !latest.equals(session.catalog()))
                        .ifPresent(session::setCatalog);
            }
            display.timerExec(PLUGIN_POLL_MS, () -> watch(plugins, session, worker));
        });
    }

    private static boolean offerRecovery(Recovery recovery, Actions actions, JobFiles files) {
        for (Recovery.Orphan orphan : recovery.orphans()) {
            Path original = orphan.original();
            String question = "Beadwork ended with unsaved work"
                    + (original == null ? "" : " on " + original.getFileName()) + ".";
            int answer = actions.ask("Recover work", question, "Recover", "Discard", "Ask Next Time");
            if (answer == 0) {
                files.recover(orphan);
                return true;
            }
            if (answer == 1) {
                recovery.discard(orphan);
            }
        }
        return false;
    }

    @PreSave
    public void end(IEclipseContext context) throws InterruptedException {
        context.get(Session.class).slicing().close();
        context.get(Recovery.class).close();
        context.get(PluginHost.class).close();
    }
}
