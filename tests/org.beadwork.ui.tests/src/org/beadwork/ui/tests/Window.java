package org.beadwork.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beadwork.ui.Actions;
import org.beadwork.ui.session.JobFiles;
import org.beadwork.ui.session.Session;
import org.beadwork.ui.widgets.PlanCanvas;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.ui.internal.workbench.swt.E4Application;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Widget;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** Runs the real workbench on a thread of its own, and works its controls from the test's thread. */
@SuppressWarnings("restriction")
final class Window {
    private static final int PATIENCE_SECONDS = 60;

    final Session session;
    final JobFiles files;
    final Actions actions;
    final Shell shell;

    private final FutureTask<Object> application;
    private final Display display;

    Window() throws Exception {
        BundleContext bundles = FrameworkUtil.getBundle(Window.class).getBundleContext();
        IApplicationContext running = bundles.getService(bundles.getServiceReference(IApplicationContext.class));
        CompletableFuture<Display> made = new CompletableFuture<>();
        application = new FutureTask<>(() -> {
            made.complete(Display.getDefault());
            return new E4Application().start(running);
        });
        new Thread(application, "workbench").start();
        display = made.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        await(() -> !visible(Link.class).isEmpty());
        shell = get(() -> visible(Link.class).get(0).getShell());
        IEclipseContext context = get(() -> ((MWindow) shell.getData("modelElement")).getContext());
        session = get(() -> context.get(Session.class));
        files = get(() -> context.get(JobFiles.class));
        actions = get(() -> context.get(Actions.class));
    }

    <T> T get(Callable<T> query) throws Exception {
        FutureTask<T> task = new FutureTask<>(query);
        display.asyncExec(task);
        return task.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    }

    void run(Runnable action) throws Exception {
        get(Executors.callable(action));
    }

    /** For an action that opens a dialog, and so does not return. */
    void start(Runnable action) {
        display.asyncExec(action);
    }

    void await(Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!get(condition)) {
            assertTrue(System.nanoTime() < deadline, "the window never got there");
            Thread.sleep(10);
        }
    }

    void awaitSliced() throws Exception {
        await(() -> !files.isBusy() && session.slicing().results().isComplete());
    }

    /** On the window's thread. */
    <T extends Control> List<T> visible(Class<T> type) {
        return Stream.of(display.getShells())
                .flatMap(Window::tree)
                .filter(Control::isVisible)
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    private static Stream<Control> tree(Control root) {
        Control[] children = root instanceof Composite parent ? parent.getChildren() : new Control[0];
        return Stream.concat(Stream.of(root), Stream.of(children).flatMap(Window::tree));
    }

    <T extends Control> T field(Class<T> type, String key) {
        return visible(type).stream()
                .filter(control -> key.equals(control.getData()))
                .findFirst()
                .orElseThrow();
    }

    String texts() {
        Stream<String> rows = visible(Table.class).stream()
                .flatMap(table -> Stream.of(table.getItems()))
                .map(row -> row.getText(0) + " " + row.getText(2) + " " + row.getText(3));
        return Stream.concat(visible(Label.class).stream().map(Label::getText), rows)
                .collect(Collectors.joining("\n"));
    }

    static void select(Widget widget) {
        widget.notifyListeners(SWT.Selection, new Event());
    }

    void choose(String key, String word) {
        Combo combo = field(Combo.class, key);
        combo.select(List.of(combo.getItems()).indexOf(word));
        select(combo);
    }

    void enter(String key, String value) {
        Text text = field(Text.class, key);
        text.setText(value);
        text.notifyListeners(SWT.DefaultSelection, new Event());
    }

    void menu(String title, String entry) {
        Menu menu = item(shell.getMenuBar(), title).getMenu();
        menu.notifyListeners(SWT.Show, new Event());
        MenuItem item = item(menu, entry);
        assertTrue(item.isEnabled(), entry);
        menu.notifyListeners(SWT.Hide, new Event());
        select(item);
    }

    /** Presses a letter with Ctrl, or with Command on macOS. */
    void shortcut(char letter) {
        Event event = new Event();
        event.stateMask = SWT.MOD1;
        event.keyCode = letter;
        event.character = letter;
        shell.notifyListeners(SWT.KeyDown, event);
    }

    private static MenuItem item(Menu menu, String text) {
        return Stream.of(menu.getItems())
                .filter(item -> item.getText().replace("&", "").startsWith(text))
                .findFirst()
                .orElseThrow();
    }

    void tool(String tip) {
        List<ToolItem> tools = visible(ToolBar.class).stream()
                .flatMap(bar -> Stream.of(bar.getItems()))
                .toList();
        ToolItem tool = tools.stream()
                .filter(item -> tip.equals(item.getToolTipText()))
                .findFirst()
                .orElseThrow();
        Stream.of(tool.getParent().getItems())
                .filter(item -> (item.getStyle() & tool.getStyle() & SWT.RADIO) != 0)
                .forEach(item -> item.setSelection(item == tool));
        select(tool);
    }

    void press(String label) throws Exception {
        Callable<Optional<Button>> button = () -> visible(Button.class).stream()
                .filter(b -> b.getText().replace("&", "").equals(label))
                .reduce((a, b) -> b);
        await(() -> button.call().isPresent());
        Button found = get(button).orElseThrow();
        start(() -> select(found));
    }

    void showTab(String title) {
        for (CTabFolder folder : visible(CTabFolder.class)) {
            Stream.of(folder.getItems())
                    .filter(tab -> tab.getText().startsWith(title))
                    .forEach(tab -> {
                        folder.setSelection(tab);
                        Event event = new Event();
                        event.item = tab;
                        folder.notifyListeners(SWT.Selection, event);
                    });
        }
    }

    /** Presses the mouse at the first place on the bed, moves it through the others, and lets go. */
    void drag(int clicks, double... mm) {
        PlanCanvas canvas = visible(PlanCanvas.class).get(0);
        for (int i = 0; i <= mm.length; i += 2) {
            int at = Math.min(i, mm.length - 2);
            Event event = new Event();
            event.x = (int) Math.round(canvas.plan().x(mm[at]));
            event.y = (int) Math.round(canvas.plan().y(mm[at + 1]));
            event.button = 1;
            event.count = clicks;
            canvas.notifyListeners(i == 0 ? SWT.MouseDown : i < mm.length ? SWT.MouseMove : SWT.MouseUp, event);
        }
    }

    void awaitExit() throws Exception {
        application.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    }
}
