package org.beadwork.ui.views;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.beadwork.geometry.util.Decimals;
import org.beadwork.io.Numbers;
import org.beadwork.job.model.Job;
import org.beadwork.job.model.Range;
import org.beadwork.settings.Scope;
import org.beadwork.settings.Setting;
import org.beadwork.ui.Actions;
import org.beadwork.ui.session.Session;
import org.beadwork.ui.widgets.Widgets;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Edits the settings that a part, a volume or some ranges of heights have of their own: one setting in each row. */
final class OverridesDialog extends Dialog {
    private static final int HEIGHT_FIELD_WIDTH = 56;
    private static final int VALUE_FIELD_WIDTH = 90;

    private record Row(Text from, Text to, Combo setting, List<String> keys, Text value) {}

    private final Session session;
    private final Actions actions;
    private final String title;
    private final Scope place;
    private final List<Range> given;
    private final Function<List<Range>, Job> result;
    private final List<Setting> settings;
    private final List<Row> rows = new ArrayList<>();
    private Consumer<String> complain = complaint -> {};

    private OverridesDialog(
            Shell parent,
            Session session,
            Actions actions,
            String title,
            Scope place,
            List<Range> given,
            Function<List<Range>, Job> result) {
        super(parent);
        this.session = session;
        this.actions = actions;
        this.title = title;
        this.place = place;
        this.given = given;
        this.result = result;
        settings = session.setup(session.settings()).stream()
                .flatMap(setup -> setup.groups().stream())
                .flatMap(group -> group.settings().stream())
                .filter(setting -> setting.scope().allows(place))
                .toList();
    }

    static void forRanges(
            Shell parent,
            Session session,
            Actions actions,
            String title,
            List<Range> given,
            Function<List<Range>, Job> result) {
        new OverridesDialog(parent, session, actions, title, Scope.RANGE, given, result).open();
    }

    /** For a part or a volume. */
    static void forValues(
            Shell parent,
            Session session,
            Actions actions,
            String title,
            Scope place,
            Map<String, String> given,
            Function<Map<String, String>, Job> result) {
        List<Range> whole = List.of(new Range(0, 1, given));
        new OverridesDialog(
                        parent,
                        session,
                        actions,
                        title,
                        place,
                        whole,
                        ranges -> result.apply(
                                ranges.isEmpty() ? Map.of() : ranges.get(0).values()))
                .open();
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        parent.getShell().setText(title);
        Composite area = (Composite) super.createDialogArea(parent);
        Widgets.label(
                area, "Other settings for " + place.words() + ". A row with no value is dropped; a later row wins.");
        Composite table = new Composite(area, SWT.NONE);
        boolean hasHeights = place == Scope.RANGE;
        GridLayoutFactory.fillDefaults().numColumns(hasHeights ? 4 : 2).applyTo(table);
        Stream.of("From, mm", "To, mm", "Setting", "Value")
                .skip(hasHeights ? 0 : 2)
                .forEach(heading -> Widgets.label(table, heading));
        given.forEach(range -> range.values().forEach((key, value) -> addRow(table, range, key, value)));
        Runnable addBlank = () -> addRow(table, hasHeights ? shownLayer() : given.get(0), "infill", "");
        addBlank.run();
        Widgets.button(area, SWT.PUSH, "Add a Row", () -> {
            addBlank.run();
            getShell().pack();
        });
        Label complaint = Widgets.footer(area);
        complaint.setData("org.eclipse.e4.ui.css.CssClassName", "error");
        complain = complaint::setText;
        return area;
    }

    private Range shownLayer() {
        int layer = session.slicing().layerIndex();
        return session.slicing()
                .part()
                .map(part -> part.stack().schedule())
                .map(schedule -> new Range(schedule.bottom(layer), schedule.top(layer), Map.of()))
                .orElse(new Range(0, 1, Map.of()));
    }

    /** The key of a missing plug-in is kept, under its own name. */
    private void addRow(Composite table, Range range, String key, String value) {
        Text from = height(table, range.fromMm());
        Text to = height(table, range.toMm());
        Map<String, String> labels = new LinkedHashMap<>();
        settings.forEach(setting -> labels.put(
                setting.key(),
                setting.label()
                        + (setting.parameter().unit().isEmpty()
                                ? ""
                                : ", " + setting.parameter().unit())));
        labels.putIfAbsent(key, key);
        List<String> keys = List.copyOf(labels.keySet());
        Combo setting = Widgets.choice(table, List.copyOf(labels.values()), label -> complain.accept(""));
        setting.select(keys.indexOf(key));
        setting.setData("override setting");
        Text text = new Text(table, SWT.BORDER);
        text.setText(value);
        text.setData("override value");
        GridDataFactory.swtDefaults().hint(VALUE_FIELD_WIDTH, SWT.DEFAULT).applyTo(text);
        rows.add(new Row(from, to, setting, keys, text));
    }

    private Text height(Composite table, double mm) {
        Text text = new Text(table, SWT.BORDER);
        text.setText(Decimals.of(mm, 6));
        text.setVisible(place == Scope.RANGE);
        GridDataFactory.swtDefaults()
                .hint(HEIGHT_FIELD_WIDTH, SWT.DEFAULT)
                .exclude(place != Scope.RANGE)
                .applyTo(text);
        return text;
    }

    /** Rows that follow each other with the same heights are one range. */
    private List<Range> ranges() {
        List<Range> ranges = new ArrayList<>();
        for (Row row :
                rows.stream().filter(one -> !one.value.getText().isBlank()).toList()) {
            double from = Numbers.parse(row.from.getText());
            double to = Numbers.parse(row.to.getText());
            Range last = ranges.isEmpty() ? null : ranges.get(ranges.size() - 1);
            Map<String, String> values = new TreeMap<>();
            if (last != null && last.fromMm() == from && last.toMm() == to) {
                values.putAll(ranges.remove(ranges.size() - 1).values());
            }
            String key = row.keys.get(row.setting.getSelectionIndex());
            values.put(key, session.table().tidy(key, row.value.getText().strip()));
            ranges.add(new Range(from, to, values));
        }
        return ranges;
    }

    @Override
    protected void okPressed() {
        List<Range> ranges = ranges();
        String complaint = ranges.stream().allMatch(range -> range.fromMm() < range.toMm())
                ? session.complaint(result.apply(ranges))
                : "A range needs two heights, the lower one first.";
        complain.accept(complaint);
        if (complaint.isEmpty() && actions.change("Change " + title, result.apply(ranges))) {
            super.okPressed();
        }
    }
}
