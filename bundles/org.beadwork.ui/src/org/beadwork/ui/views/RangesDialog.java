package org.beadwork.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beadwork.beading.SchemeProvider;
import org.beadwork.job.Recipe;
import org.beadwork.job.Settings;
import org.beadwork.ui.Actions;
import org.beadwork.ui.session.Session;
import org.beadwork.ui.widgets.Widgets;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;

/** Edits the ranges of layers that have their own scheme, width or walls. */
final class RangesDialog extends Dialog {
    private static final List<String> KEYS = List.of(Settings.SCHEME, "width", "walls");
    private static final String SAME = "(same)";

    /** The controls of one range. */
    private record Row(Spinner first, Spinner last, Combo scheme, Text width, Text walls) {
        Recipe.LayerRange range() {
            Map<String, String> values = new TreeMap<>();
            List<String> texts = List.of(
                    scheme.getText(),
                    width.getText().strip().replace(',', '.'),
                    walls.getText().strip());
            IntStream.range(0, KEYS.size()).forEach(i -> values.put(KEYS.get(i), texts.get(i)));
            values.values().removeAll(Set.of("", SAME));
            return new Recipe.LayerRange(first.getSelection(), last.getSelection(), values);
        }
    }

    private final Session session;
    private final Actions actions;
    private final List<Row> rows = new ArrayList<>();
    private Consumer<String> complain = complaint -> {};

    RangesDialog(Shell parent, Session session, Actions actions) {
        super(parent);
        this.session = session;
        this.actions = actions;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        parent.getShell().setText("Layer Ranges");
        Composite area = (Composite) super.createDialogArea(parent);
        Widgets.label(area, "Other settings for some layers. What is left empty stays the same; a later range wins.");
        Composite table = new Composite(area, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(6).applyTo(table);
        Stream.of("First layer", "Last layer", "Scheme", "Width, mm", "Walls", "")
                .forEach(title -> Widgets.label(table, title));
        Recipe.LayerRange blank = new Recipe.LayerRange(
                session.slicing().layerIndex(), session.slicing().layerIndex(), Map.of());
        List<Recipe.LayerRange> ranges = session.recipe().overrides();
        (ranges.isEmpty() ? List.of(blank) : ranges).forEach(range -> addRow(table, range));
        Widgets.button(area, SWT.PUSH, "Add a Range", () -> {
            addRow(table, blank);
            getShell().pack();
        });
        Label complaint = Widgets.footer(area);
        complaint.setData("org.eclipse.e4.ui.css.CssClassName", "error");
        complain = complaint::setText;
        return area;
    }

    private void addRow(Composite table, Recipe.LayerRange range) {
        Spinner first = layerField(table, range.first());
        Spinner last = layerField(table, range.last());
        String chosen = range.values().getOrDefault(Settings.SCHEME, SAME);
        List<String> schemes = Stream.of(List.of(SAME), session.catalog().ids(SchemeProvider.class), List.of(chosen))
                .flatMap(List::stream)
                .distinct()
                .toList();
        Combo scheme = Widgets.choice(table, schemes, id -> complain.accept(""));
        scheme.select(schemes.indexOf(chosen));
        Row row = new Row(first, last, scheme, field(table, range, "width"), field(table, range, "walls"));
        rows.add(row);
        Button remove = new Button(table, SWT.PUSH);
        remove.setText("Remove");
        remove.addListener(SWT.Selection, event -> {
            rows.remove(row);
            Stream.of(first, last, scheme, row.width, row.walls, remove).forEach(Control::dispose);
            getShell().pack();
        });
    }

    private Spinner layerField(Composite table, int value) {
        Spinner spinner = new Spinner(table, SWT.BORDER);
        spinner.setValues(value, 0, Math.max(value, session.slicing().results().layerCount() - 1), 0, 1, 10);
        return spinner;
    }

    private static Text field(Composite table, Recipe.LayerRange range, String key) {
        Text text = new Text(table, SWT.BORDER);
        text.setText(range.values().getOrDefault(key, ""));
        text.setData("range " + key);
        GridDataFactory.swtDefaults().hint(60, SWT.DEFAULT).applyTo(text);
        return text;
    }

    @Override
    protected void okPressed() {
        Settings settings = session.recipe().settings();
        List<Recipe.LayerRange> ranges = rows.stream()
                .map(Row::range)
                .filter(range -> !range.values().isEmpty())
                .toList();
        Optional<String> complaint = ranges.stream()
                .map(range -> range.first() > range.last()
                        ? "A range ends before it starts."
                        : session.complaint(settings.with(range.values())))
                .filter(text -> !text.isEmpty())
                .findFirst();
        complaint.ifPresent(complain);
        if (complaint.isEmpty() && actions.change("Change the layer ranges", settings, ranges)) {
            super.okPressed();
        }
    }
}
