package org.beadwork.ui.views;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.beadwork.beading.Parameter;
import org.beadwork.job.settings.Settings;
import org.beadwork.job.settings.Setup;
import org.beadwork.settings.Setting;
import org.beadwork.ui.Actions;
import org.beadwork.ui.session.Session;
import org.beadwork.ui.widgets.ParameterField;
import org.beadwork.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The form for all settings, made from the descriptions of the services in use. */
public final class SettingsView {
    private static final int FIELD_WIDTH = 128;
    private static final int HELP_LINES = 4;

    private record Row(Parameter parameter, Label label, ParameterField field) {}

    private final Session session;
    private final Actions actions;
    private final Text filter;
    private final ScrolledComposite scroller;
    private final Composite form;
    private final Label help;
    private final Set<String> expanded = new HashSet<>(Set.of("Printer", "Beads", "Infill and order"));
    private final List<Row> rows = new ArrayList<>();
    private List<String> built = List.of();

    @Inject
    public SettingsView(Composite parent, Session session, Actions actions) {
        this.session = session;
        this.actions = actions;
        GridLayoutFactory.fillDefaults().margins(4, 4).applyTo(parent);
        filter = new Text(parent, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        filter.setMessage("Find a setting");
        filter.setData("filter");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(filter);
        scroller = Widgets.filling(new ScrolledComposite(parent, SWT.V_SCROLL));
        form = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .spacing(6, 3)
                .extendedMargins(2, 10, 0, 4)
                .applyTo(form);
        scroller.setContent(form);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        help = new Label(parent, SWT.WRAP);
        help.setData("org.eclipse.e4.ui.css.CssClassName", "faint");
        help.setText("A setting that you have changed is bold. Empty a field to get its default back.");
        int line = help.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        GridDataFactory.fillDefaults().hint(1, HELP_LINES * line).applyTo(help);
        filter.addListener(SWT.Modify, event -> refresh());
        // A field that has caused a change may be replaced by it, so that waits until its own event has ended.
        Widgets.follow(
                parent,
                session,
                () -> parent.getDisplay().asyncExec(this::refresh),
                Session.Change.RECIPE,
                Session.Change.CATALOG);
    }

    private void refresh() {
        if (form.isDisposed()) {
            return;
        }
        Settings settings = session.settings();
        // If the job's plug-in is missing, the form still has to offer the way to another.
        Optional<Setup> working = session.setup(settings);
        Setup setup = working.orElseGet(() -> new Setup(session.catalog(), Settings.DEFAULT));
        List<Setup.Group> groups =
                setup.groups().stream().map(this::visiblePart).toList();
        List<String> layout = groups.stream()
                .flatMap(group -> Stream.concat(
                        Stream.of(group.title()),
                        group.settings().stream().map(Setting::parameter).map(ParameterField::help)))
                .toList();
        if (!layout.equals(built)) {
            built = layout;
            build(groups);
        }
        for (Row row : rows) {
            String own = settings.values().get(row.parameter.key());
            row.field.show(working.isEmpty() && own != null ? own : setup.text(row.parameter));
            row.field.control().setEnabled(session.job().isPresent());
            row.label.setFont(
                    own == null ? null : JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        }
    }

    private Setup.Group visiblePart(Setup.Group group) {
        String wanted = filter.getText().strip().toLowerCase(Locale.ROOT);
        Predicate<Setting> shows = setting -> wanted.isEmpty()
                ? expanded.contains(group.title())
                : (setting.label() + ParameterField.help(setting.parameter()))
                        .toLowerCase(Locale.ROOT)
                        .contains(wanted);
        return new Setup.Group(
                group.title(), group.settings().stream().filter(shows).toList());
    }

    private void build(List<Setup.Group> groups) {
        Arrays.stream(form.getChildren()).forEach(Control::dispose);
        rows.clear();
        for (Setup.Group group : groups) {
            Label heading = Widgets.label(form, (group.settings().isEmpty() ? "▸  " : "▾  ") + group.title());
            heading.setData("org.eclipse.e4.ui.css.CssClassName", "heading");
            heading.setCursor(form.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
            GridDataFactory.fillDefaults().span(3, 1).indent(0, 7).applyTo(heading);
            heading.addListener(SWT.MouseUp, event -> {
                if (!expanded.remove(group.title())) {
                    expanded.add(group.title());
                }
                refresh();
            });
            group.settings().forEach(this::addRow);
        }
        relayout();
    }

    private void addRow(Setting setting) {
        Parameter parameter = setting.parameter();
        Label label = Widgets.label(form, setting.label());
        label.setToolTipText(ParameterField.help(parameter));
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(1, SWT.DEFAULT)
                .applyTo(label);
        Label complaint = new Label(form, SWT.WRAP);
        complaint.setData("org.eclipse.e4.ui.css.CssClassName", "error");
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .hint(1, SWT.DEFAULT)
                .grab(true, false)
                .exclude(true)
                .applyTo(complaint);
        ParameterField field =
                new ParameterField(form, parameter, false, session, actions, text -> complain(complaint, text));
        Control control = field.control();
        control.addListener(SWT.FocusIn, event -> help.setText(ParameterField.help(parameter)));
        boolean typed = parameter.takesNumbers();
        GridDataFactory.fillDefaults()
                .span(typed ? 1 : 2, 1)
                .hint(typed ? FIELD_WIDTH / 2 : FIELD_WIDTH, SWT.DEFAULT)
                .applyTo(control);
        if (typed) {
            GridDataFactory.swtDefaults()
                    .hint(FIELD_WIDTH / 2, SWT.DEFAULT)
                    .applyTo(Widgets.label(form, parameter.unit()));
        }
        complaint.moveBelow(null);
        rows.add(new Row(parameter, label, field));
    }

    private void complain(Label complaint, String text) {
        if (!complaint.getText().equals(text)) {
            complaint.setText(text);
            complaint.setVisible(!text.isEmpty());
            ((GridData) complaint.getLayoutData()).exclude = text.isEmpty();
            relayout();
        }
    }

    private void relayout() {
        scroller.setMinHeight(
                form.computeSize(Math.max(2 * FIELD_WIDTH, scroller.getClientArea().width), SWT.DEFAULT).y);
        form.layout(true, true);
    }
}
