package org.beadwork.ui.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.beadwork.geometry.InputException;
import org.beadwork.job.settings.NamedSettings;
import org.beadwork.plugins.DataFolder;
import org.beadwork.toolpath.settings.SettingValues;
import org.beadwork.ui.Actions;
import org.beadwork.ui.dialogs.NameDialog;
import org.beadwork.ui.session.Choosing;
import org.beadwork.ui.session.Failures;
import org.beadwork.ui.session.Session;
import org.beadwork.ui.widgets.Widgets;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** The list of the settings that are saved under names. It shows the one that the plate has, and can save the plate's. */
final class SavedSettings {
    private static final String DEFAULTS = "Defaults";
    private static final String UNSAVED = "(not saved)";
    private static final String SAVE = "Save as...";

    private final Session session;
    private final Actions actions;
    private final NamedSettings store = DataFolder.namedSettings();
    private final Combo list;
    private List<String> names = List.of();

    SavedSettings(Composite row, Session session, Actions actions) {
        this.session = session;
        this.actions = actions;
        Widgets.label(row, "Saved");
        list = Widgets.choice(row, List.of(DEFAULTS), name -> choose());
        list.setData("saved settings");
        list.setToolTipText("Ways to print that you have saved under names");
        Widgets.stretch(list);
    }

    void refresh() {
        names = store.names();
        Map<String, String> now = new Choosing(session).waysToPrint();
        int shown = now.isEmpty()
                ? 0
                : 1
                        + IntStream.range(0, names.size())
                                .filter(i -> isInUse(names.get(i)))
                                .findFirst()
                                .orElse(names.size() + 1);
        List<String> items = new ArrayList<>(List.of(DEFAULTS));
        items.addAll(names);
        items.addAll(shown > names.size() ? List.of(SAVE, UNSAVED) : List.of(SAVE));
        Widgets.list(list, items, shown);
    }

    private boolean isInUse(String name) {
        try {
            return new Choosing(session).isInUse(store.load(name, session.table()));
        } catch (InputException e) {
            // Choosing it says what is wrong with it.
            return false;
        }
    }

    private void choose() {
        int index = list.getSelectionIndex() - 1;
        try {
            if (index < names.size()) {
                actions.changeIfValid(
                        "Use saved settings",
                        new Choosing(session)
                                .instead(index < 0 ? Map.of() : store.load(names.get(index), session.table())));
            } else if (index == names.size()) {
                NameDialog.ask(
                        list.getShell(),
                        session,
                        "Save Settings",
                        "A name for the plate's settings. The printer and the material are not among them.",
                        this::save);
            }
        } catch (InputException e) {
            actions.showError(Failures.describe(e));
        }
        refresh();
    }

    private void save(String name) {
        if (!names.contains(SettingValues.word(name, names)) || actions.mayReplace(name)) {
            session.note("Saved " + store.save(name, new Choosing(session).waysToPrint()));
        }
    }
}
