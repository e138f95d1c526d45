package org.beadwork.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.beadwork.geometry.util.Text;
import org.beadwork.ui.session.Preferences;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.di.AboutToShow;
import org.eclipse.e4.ui.model.application.ui.menu.MDirectMenuItem;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuElement;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuItem;
import org.eclipse.e4.ui.workbench.modeling.EModelService;

/** Fills the menu of recent files, and opens the one that is chosen. */
public final class RecentMenu {
    private static final String FILE = "file";

    @AboutToShow
    public void fill(List<MMenuElement> items, EModelService models, Preferences preferences) {
        for (Path file : preferences.recent()) {
            MDirectMenuItem item = models.createModelElement(MDirectMenuItem.class);
            item.setLabel(Text.oneLine(file.toString()).replace("&", "&&"));
            item.setContributionURI("bundleclass://org.beadwork.ui/" + RecentMenu.class.getName());
            item.getTransientData().put(FILE, file);
            items.add(item);
        }
    }

    @Execute
    public void open(MMenuItem item, Actions actions) {
        actions.open((Path) Objects.requireNonNull(item.getTransientData().get(FILE)));
    }
}
