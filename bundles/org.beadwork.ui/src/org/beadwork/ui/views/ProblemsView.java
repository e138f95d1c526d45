package org.beadwork.ui.views;

import jakarta.inject.Inject;
import java.util.List;
import org.beadwork.geometry.Warning;
import org.beadwork.geometry.util.Decimals;
import org.beadwork.ui.MainWindow;
import org.beadwork.ui.session.Session;
import org.beadwork.ui.widgets.Widgets;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.locationtech.jts.geom.Coordinate;

/** Lists what went wrong and what to look at. A click goes to the layer and the place. */
public final class ProblemsView {
    /** More rows than this help nobody, and are slow to make. */
    private static final int MOST_ROWS = 500;

    private final Session session;
    private final Table table;
    private final MPart part;

    @Inject
    public ProblemsView(Composite parent, Session session, MainWindow window, MPart part) {
        this.session = session;
        this.part = part;
        Widgets.column(parent);
        table = Widgets.table(parent, List.of("", "Layer", "Place", "Problem"), 80, 60, 150, 600);
        table.addListener(SWT.Selection, event -> {
            if (event.item != null && event.item.getData() instanceof Warning warning && warning.layer() >= 0) {
                window.show("toolpaths");
                session.slicing().showPlace(warning);
            }
        });
        Widgets.follow(
                table,
                session,
                this::fill,
                Session.Change.RESULTS,
                Session.Change.PART,
                Session.Change.JOB,
                Session.Change.CATALOG);
    }

    private void fill() {
        table.removeAll();
        session.slicing().results().error().ifPresent(error -> add("Error", new Warning(error)));
        session.catalog().problems().forEach(problem -> add("Plug-in", new Warning(problem)));
        List<Warning> warnings = session.slicing().results().warnings();
        warnings.stream().limit(MOST_ROWS).forEach(warning -> add("Warning", warning));
        if (warnings.size() > MOST_ROWS) {
            add("Warning", new Warning("and " + (warnings.size() - MOST_ROWS) + " more"));
        }
        part.setLabel(table.getItemCount() == 0 ? "Problems" : "Problems (" + table.getItemCount() + ")");
        table.getColumn(3).pack();
    }

    private void add(String kind, Warning warning) {
        Coordinate place = warning.place();
        TableItem item = new TableItem(table, SWT.NONE);
        item.setText(new String[] {
            kind,
            warning.layer() < 0 ? "" : String.valueOf(warning.layer()),
            place == null ? "" : Decimals.place(place.x, place.y),
            warning.message()
        });
        item.setData(warning);
    }
}
