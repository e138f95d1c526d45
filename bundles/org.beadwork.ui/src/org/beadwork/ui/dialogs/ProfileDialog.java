package org.beadwork.ui.dialogs;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.beadwork.beading.Parameter;
import org.beadwork.fabrication.Profile;
import org.beadwork.fabrication.ProfileSource;
import org.beadwork.fabrication.ScriptKind;
import org.beadwork.fabrication.spi.Machine;
import org.beadwork.job.settings.OwnProfiles;
import org.beadwork.job.settings.PrinterCheck;
import org.beadwork.job.settings.Settings;
import org.beadwork.job.settings.Setup;
import org.beadwork.plugins.DataFolder;
import org.beadwork.settings.Scope;
import org.beadwork.ui.session.Names;
import org.beadwork.ui.session.Session;
import org.beadwork.ui.session.StandingSettings;
import org.beadwork.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Edits a printer's name, its main figures and its scripts. The result is tried before it is saved as a printer of the user's. */
public final class ProfileDialog extends FormDialog {
    private static final int SCRIPT_WIDTH_POINTS = 680;
    private static final int SCRIPT_HEIGHT_POINTS = 250;
    private static final int NUMBER_POINTS = 70;
    private static final List<Parameter> FIGURES =
            List.of(Machine.BED_X, Machine.BED_Y, Machine.BED_Z, Machine.NOZZLE, Machine.FILAMENT, Machine.HOTTEST);

    private final Setup setup;
    private final OwnProfiles store = DataFolder.ownProfiles();
    private final Consumer<String> saved;
    /** By key: each field, and what it held at first. */
    private final Map<String, Text> fields = new LinkedHashMap<>();

    private final Map<String, String> atFirst = new HashMap<>();

    /** The listener is told the id of the printer that was saved. */
    public ProfileDialog(Shell parent, Session session, Consumer<String> saved) {
        super(parent, session, "Edit Printer", "Save");
        this.saved = saved;
        setup = session.nearestSetup(session.settings());
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    Runnable fill(Composite area) {
        Profile profile = setup.printer().profile();
        Composite top = Widgets.row(area, 6);
        Widgets.label(top, "Name");
        Text name = new Text(top, SWT.BORDER);
        name.setData("name");
        name.setText(store.isOwn(profile.source()) ? profile.name() : "My " + profile.name());
        GridDataFactory.fillDefaults().span(5, 1).grab(true, false).applyTo(name);
        for (Parameter figure : FIGURES) {
            Widgets.label(top, session.table().find(figure.key()).orElseThrow().label() + ", " + figure.unit());
            Widgets.widen(add(figure.key(), new Text(top, SWT.BORDER), setup.text(figure)), NUMBER_POINTS);
        }
        CTabFolder scripts = new CTabFolder(area, SWT.BORDER);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(SCRIPT_WIDTH_POINTS, SCRIPT_HEIGHT_POINTS)
                .applyTo(scripts);
        for (ScriptKind kind : ScriptKind.values()) {
            CTabItem tab = new CTabItem(scripts, SWT.NONE);
            tab.setText(Names.capital(kind.name().toLowerCase(Locale.ROOT).replace('_', ' ')));
            tab.setControl(
                    add(kind.key(), new Text(scripts, SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL), profile.script(kind)));
            tab.getControl().setFont(JFaceResources.getTextFont());
        }
        scripts.setSelection(0);
        say(
                area,
                "A script is G-code, with settings in braces: M109 S{temperature.nozzle}. What you have changed in the Settings view under Bed, Machine and Scripts is saved with the printer too.");
        return () -> save(profile, name.getText().strip());
    }

    private Text add(String key, Text field, String value) {
        field.setData(key);
        field.setText(value);
        fields.put(key, field);
        atFirst.put(key, field.getText());
        return field;
    }

    private void save(Profile profile, String name) {
        Map<String, String> changes = StandingSettings.only(
                session.settings().values(), session.table(), setting -> setting.scope() == Scope.MACHINE);
        changes.remove(Settings.PRINTER);
        fields.forEach((key, field) -> {
            if (!field.getText().equals(atFirst.get(key))) {
                changes.put(key, session.table().tidy(key, field.getText().replace(Text.DELIMITER, "\n")));
            }
        });
        ProfileSource edited = store.edited(session.catalog(), profile, name, changes);
        PrinterCheck.rehearse(session.catalog(), new Settings(Map.of(), edited));
        store.savePrinter(edited);
        saved.accept(edited.id());
    }
}
