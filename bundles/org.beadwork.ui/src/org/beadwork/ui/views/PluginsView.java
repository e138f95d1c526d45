package org.beadwork.ui.views;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beadwork.fabrication.Printer;
import org.beadwork.fabrication.ProfileSource;
import org.beadwork.geometry.InputException;
import org.beadwork.job.settings.Catalog;
import org.beadwork.job.settings.MaterialCheck;
import org.beadwork.job.settings.PrinterCheck;
import org.beadwork.plugins.PluginHost;
import org.beadwork.ui.Actions;
import org.beadwork.ui.session.Failures;
import org.beadwork.ui.session.Message;
import org.beadwork.ui.session.Session;
import org.beadwork.ui.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/** Shows what is installed, and which plug-ins failed. */
public final class PluginsView {
    private final Table table;

    @Inject
    public PluginsView(Composite parent, Session session, PluginHost plugins, Actions actions) {
        Widgets.column(parent);
        table = Widgets.table(parent, List.of("Kind", "Id", "From", "Description"), 110, 140, 280, 500);
        Link folder = new Link(Widgets.row(parent, 1), SWT.NONE);
        folder.setText("A jar in " + Message.anchor("folder", plugins.folder().toString()) + " is picked up at once.");
        folder.addListener(SWT.Selection, event -> actions.openFolder(plugins.folder()));
        Widgets.stretch(folder);
        Widgets.follow(table, session, () -> fill(session), Session.Change.CATALOG);
    }

    private void fill(Session session) {
        Catalog catalog = session.catalog();
        table.removeAll();
        for (String problem : catalog.problems()) {
            int colon = problem.indexOf(": ");
            add("FAILED", "", problem.substring(0, colon), problem.substring(colon + 2));
        }
        Catalog.KINDS.forEach((kind, noun) -> catalog.entries(kind)
                .forEach(entry -> add(
                        noun,
                        entry.service().id(),
                        entry.origin(),
                        entry.service().description())));
        Map<String, InputException> faulty = MaterialCheck.faults(catalog);
        for (ProfileSource material : catalog.materials()) {
            Optional.ofNullable(faulty.get(material.id()))
                    .ifPresent(fault -> addFailure(session, material.id(), material.origin(), fault));
        }
        for (ProfileSource source : catalog.printers()) {
            try {
                PrinterCheck checked = PrinterCheck.of(catalog, source.id());
                Printer printer = checked.printer();
                add("printer", source.id(), source.origin(), printer.profile().name() + ", " + printer.bed());
                checked.faults().forEach((material, fault) -> {
                    if (!faulty.containsKey(material)) {
                        addFailure(session, source.id() + ", " + material, source.origin(), fault);
                    }
                });
            } catch (InputException e) {
                addFailure(session, source.id(), source.origin(), e);
            }
        }
        table.getColumn(3).pack();
    }

    private void addFailure(Session session, String id, String origin, InputException fault) {
        new TableItem(table, SWT.NONE, 0).setText(new String[] {
            "FAILED",
            id,
            origin,
            session.names().message(Failures.describe(fault)).plain()
        });
    }

    private void add(String... cells) {
        new TableItem(table, SWT.NONE).setText(cells);
    }
}
