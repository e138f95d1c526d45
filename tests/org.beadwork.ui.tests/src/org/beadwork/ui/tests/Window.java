package org.beadwork.ui.tests;

import java.nio.file.Files;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beadwork.job.settings.Settings;
import org.beadwork.plugins.DataFolder;
import org.beadwork.ui.Actions;
import org.beadwork.ui.PrinterActions;
import org.beadwork.ui.session.Background;
import org.beadwork.ui.session.JobFiles;
import org.beadwork.ui.session.Session;
import org.beadwork.ui.widgets.PlanCanvas;
import org.beadwork.ui.widgets.Slider;
import org.beadwork.ui.widgets.SpaceCanvas;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Widget;

/**
 * Works the window's controls as a user does. A workbench starts only once in a process, so all tests share it, and
 * its first question is answered here.
 */
@SuppressWarnings("restriction")
final class Window extends Workbench implements AutoCloseable {
    /** What a new user was asked, and the preferences that the answer left. */
    record FirstStart(String texts, List<String> buttons, String preferences) {}

    final Session session;
    final JobFiles files;
    final Actions actions;
    final PrinterActions printers;
    final Shell shell;
    final FirstStart firstStart;

    private final Background background;

    Window() throws Exception {
        awaitText("Which printer do you have?");
        shell = get(() -> field(Table.class, "printers").getShell().getParent().getShell());
        IEclipseContext context = get(() -> ((MWindow) shell.getData("modelElement")).getContext());
        session = get(() -> context.get(Session.class));
        files = get(() -> context.get(JobFiles.class));
        actions = get(() -> context.get(Actions.class));
        printers = get(() -> context.get(PrinterActions.class));
        background = get(() -> context.get(Background.class));
        String question = get(this::texts);
        List<String> buttons =
                get(() -> visible(Button.class).stream().map(Button::getText).toList());
        pick("printers", "Original Prusa MK4");
        answer("Use This Printer");
        firstStart = new FirstStart(
                question, buttons, Files.readString(DataFolder.path().resolve("window.properties")));
    }

    /** No dialog, no job, the default settings and fresh views. */
    void reset() throws Exception {
        run(() -> Stream.of(shell.getShells()).filter(Shell::isVisible).forEach(Shell::close));
        run(() -> {
            background.cancel();
            files.close();
            session.change("Reset", session.recipe().with(Settings.DEFAULT));
        });
        menu("View", "Reset Layout");
        awaitText("Examples");
    }

    void awaitSliced() throws Exception {
        await(() -> !background.isBusy() && session.slicing().results().isComplete());
    }

    <T extends Control> T field(Class<T> type, String key) {
        return find(type, key).orElseThrow();
    }

    /** The last is that of a dialog, if one is open. */
    private <T extends Control> Optional<T> find(Class<T> type, String key) {
        return visible(type).stream()
                .filter(control -> key.equals(control.getData()) && control.isEnabled())
                .max(Comparator.comparing(control -> control.getShell().getParent() != null));
    }

    private <T> T awaited(Callable<Optional<T>> search) throws Exception {
        await(() -> search.call().isPresent());
        return get(search).orElseThrow();
    }

    /** Returns once the action has ended, or has opened a dialog. */
    private void act(Runnable action) throws Exception {
        start(action);
        run(() -> {});
    }

    static void select(Widget widget) {
        widget.notifyListeners(SWT.Selection, new Event());
    }

    void choose(String key, String word) throws Exception {
        await(() ->
                find(Combo.class, key).filter(list -> list.indexOf(word) >= 0).isPresent());
        act(() -> {
            Combo combo = field(Combo.class, key);
            combo.select(combo.indexOf(word));
            select(combo);
        });
    }

    void awaitChoice(String key, String word) throws Exception {
        await(() -> find(Combo.class, key)
                .filter(list -> list.getText().equals(word))
                .isPresent());
    }

    void type(String key, String value) throws Exception {
        awaited(() -> find(Text.class, key));
        run(() -> field(Text.class, key).setText(value));
    }

    void enter(String key, String value) throws Exception {
        type(key, value);
        act(() -> field(Text.class, key).notifyListeners(SWT.DefaultSelection, new Event()));
    }

    /** Finds a setting wherever it is in the form, and enters a value. */
    void set(String key, String value) throws Exception {
        type("filter", key);
        enter(key, value);
    }

    String value(String key) throws Exception {
        return get(awaited(() -> find(Text.class, key))::getText);
    }

    /** Selects the first row of a table that starts with some words. */
    void pick(String key, String words) throws Exception {
        awaited(() -> row(key, words));
        act(() -> {
            TableItem row = row(key, words).orElseThrow();
            row.getParent().setSelection(row);
            select(row.getParent());
        });
    }

    Optional<TableItem> row(String key, String words) {
        return find(Table.class, key).stream()
                .flatMap(table -> Stream.of(table.getItems()))
                .filter(row -> row.getText().strip().startsWith(words))
                .findFirst();
    }

    /** Clicks the link with this text. */
    void follow(String text) throws Exception {
        Pattern anchor = Pattern.compile("<a href=\"([^\"]*)\">" + Pattern.quote(text));
        Link link = awaited(() -> visible(Link.class).stream()
                .filter(one -> anchor.matcher(one.getText()).find())
                .findFirst());
        act(() -> {
            Event click = new Event();
            click.text = anchor.matcher(link.getText())
                    .results()
                    .findFirst()
                    .orElseThrow()
                    .group(1);
            link.notifyListeners(SWT.Selection, click);
        });
    }

    void menu(String title, String entry) throws Exception {
        MenuItem item = awaited(() -> {
            Menu menu = item(shell.getMenuBar(), title).getMenu();
            menu.notifyListeners(SWT.Show, new Event());
            Optional<MenuItem> enabled = Optional.of(item(menu, entry)).filter(MenuItem::isEnabled);
            menu.notifyListeners(SWT.Hide, new Event());
            return enabled;
        });
        act(() -> select(item));
    }

    /** Presses a letter with Ctrl, or with Command on macOS. */
    void shortcut(char letter) throws Exception {
        Event event = new Event();
        event.stateMask = SWT.MOD1;
        event.keyCode = letter;
        event.character = letter;
        act(() -> shell.notifyListeners(SWT.KeyDown, event));
    }

    private static MenuItem item(Menu menu, String text) {
        return Stream.of(menu.getItems())
                .filter(item -> item.getText().replace("&", "").startsWith(text))
                .findFirst()
                .orElseThrow();
    }

    /** By its word, or else by its tip. */
    private ToolItem findTool(String name) throws Exception {
        return awaited(() -> visible(ToolBar.class).stream()
                .flatMap(bar -> Stream.of(bar.getItems()))
                .filter(item ->
                        item.isEnabled() && (name.equals(item.getText().strip()) || name.equals(item.getToolTipText())))
                .findFirst());
    }

    void tool(String name) throws Exception {
        ToolItem tool = findTool(name);
        act(() -> {
            Stream.of(tool.getParent().getItems())
                    .filter(item -> (item.getStyle() & tool.getStyle() & SWT.RADIO) != 0)
                    .forEach(item -> item.setSelection(false));
            tool.setSelection(true);
            select(tool);
        });
    }

    void addVolume(String role, String shape) throws Exception {
        ToolItem tool = findTool("Volume ▾");
        act(() -> select(item(item((Menu) tool.getData(), role).getMenu(), shape)));
    }

    void press(String label) throws Exception {
        Button button = button(label);
        act(() -> {
            button.setSelection(!button.getSelection());
            select(button);
        });
    }

    /** Presses a button that closes its dialog. */
    void answer(String label) throws Exception {
        Button button = button(label);
        act(() -> select(button));
        await(button::isDisposed);
        run(() -> {});
    }

    private Button button(String label) throws Exception {
        return awaited(() -> visible(Button.class).stream()
                .filter(button ->
                        button.isEnabled() && button.getText().replace("&", "").equals(label))
                .max(Comparator.comparing(button -> button.getShell().getParent() != null)));
    }

    void showTab(String title) throws Exception {
        run(() -> visible(CTabFolder.class).stream()
                .flatMap(folder -> Stream.of(folder.getItems()))
                .filter(tab -> tab.getText().startsWith(title))
                .forEach(tab -> {
                    tab.getParent().setSelection(tab);
                    Event event = new Event();
                    event.item = tab;
                    tab.getParent().notifyListeners(SWT.Selection, event);
                }));
    }

    /** The picture of the view that is in front, once it has its size. */
    <T extends Control> T canvas(Class<T> type) throws Exception {
        return awaited(() -> visible(type).stream()
                .filter(canvas -> canvas.getSize().y > 200)
                .findFirst());
    }

    /** In a flat view: presses the mouse at the first place on the bed, moves it through the others, and lets go. */
    void drag(int clicks, double... mm) throws Exception {
        PlanCanvas canvas = canvas(PlanCanvas.class);
        act(() -> drag(
                canvas,
                clicks,
                IntStream.range(0, mm.length / 2)
                        .mapToObj(i -> new Point((int) Math.round(canvas.plan().x(mm[2 * i])), (int)
                                Math.round(canvas.plan().y(mm[2 * i + 1]))))
                        .toList()));
    }

    /** The same in space, where a place has three coordinates. */
    void dragInSpace(double... mm) throws Exception {
        SpaceCanvas canvas = canvas(SpaceCanvas.class);
        act(() -> drag(
                canvas,
                1,
                IntStream.range(0, mm.length / 3)
                        .mapToObj(i -> canvas.pointOf(mm[3 * i], mm[3 * i + 1], mm[3 * i + 2]))
                        .toList()));
    }

    static void drag(Control canvas, int clicks, List<Point> points) {
        for (int i = 0; i <= points.size(); i++) {
            Point at = points.get(Math.min(i, points.size() - 1));
            Event event = new Event();
            event.x = at.x;
            event.y = at.y;
            event.button = 1;
            event.count = clicks;
            event.stateMask = i == 0 ? 0 : SWT.BUTTON1;
            canvas.notifyListeners(i == 0 ? SWT.MouseDown : i < points.size() ? SWT.MouseMove : SWT.MouseUp, event);
        }
    }

    /** On the window's thread. */
    void slide(String key, int value) {
        Slider slider = field(Slider.class, key);
        drag(slider, 1, List.of(new Point(slider.xOf(value), 0)));
    }

    @Override
    public void close() throws Exception {
        reset();
        start(shell::close);
        awaitExit();
    }
}
