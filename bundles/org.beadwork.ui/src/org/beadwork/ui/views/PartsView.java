package org.beadwork.ui.views;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.beadwork.geometry.util.Text;
import org.beadwork.io.Project;
import org.beadwork.io.VolumeRole;
import org.beadwork.job.model.Job;
import org.beadwork.job.model.Part;
import org.beadwork.job.model.Volume;
import org.beadwork.settings.Scope;
import org.beadwork.settings.Setting;
import org.beadwork.ui.Actions;
import org.beadwork.ui.session.JobFiles;
import org.beadwork.ui.session.Session;
import org.beadwork.ui.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/** The list of the plate's parts and their volumes. The selected part is the one that the flat views show and edit. */
public final class PartsView {
    /** A row of the list; the volume is −1 for a part. */
    private record Entry(int part, int volume) {}

    private final Session session;
    private final Actions actions;
    private final JobFiles files;
    private final Table table;
    private final Combo plates;
    private final Label report;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<Button, Predicate<Job>> buttons = new LinkedHashMap<>();
    private int volume = -1;

    @Inject
    public PartsView(Composite parent, Session session, Actions actions, JobFiles files) {
        this.session = session;
        this.actions = actions;
        this.files = files;
        Widgets.column(parent);
        Composite bar = Widgets.bar(parent);
        Predicate<Job> always = job -> true;
        button(bar, "Add...", always, () -> actions.chooseModel("Add a Part").ifPresent(files::addPart));
        button(bar, "Copy", always, () -> copies("Add a copy", 1));
        button(bar, "Remove", job -> volume >= 0 || job.copyCount() > 1, this::remove);
        button(bar, "Arrange", always, () -> files.arrange("Arrange", job()));
        button(bar, "Orient", always, () -> files.orient(this::showReport));
        button(
                bar,
                "Settings...",
                job -> volume < 0 || part().volumes().get(volume).role() == VolumeRole.MODIFIER,
                this::editValues);
        button(bar, "Ranges...", always, this::editRanges);
        button(bar, "Modifier...", always, () -> addVolume("Add a Modifier", VolumeRole.MODIFIER));
        button(bar, "Negative...", always, () -> addVolume("Add a Negative Volume", VolumeRole.NEGATIVE));
        button(bar, "Blocker...", always, () -> addVolume("Block Support", VolumeRole.BLOCKER));
        button(bar, "Enforcer...", always, () -> addVolume("Enforce Support", VolumeRole.ENFORCER));
        plates = Widgets.choice(
                bar, List.of("Plate 1"), plate -> files.openPlate(Integer.parseInt(plate.replaceAll("\\D", ""))));
        plates.setToolTipText("The plates of the project");
        table = Widgets.table(parent, List.of("Part", "Copies", "Of its own"), 130, 56, 200);
        table.setData("parts");
        table.addListener(SWT.Selection, event -> select());
        report = new Label(parent, SWT.WRAP);
        report.setLayoutData(new GridData(SWT.FILL, SWT.BOTTOM, true, false));
        Widgets.follow(parent, session, () -> showReport(""), Session.Change.RECIPE, Session.Change.JOB);
        Widgets.follow(parent, session, this::refresh, Session.Change.RECIPE, Session.Change.PART, Session.Change.JOB);
    }

    private void button(Composite bar, String text, Predicate<Job> enabled, Runnable action) {
        buttons.put(
                Widgets.button(bar, SWT.PUSH, text, () -> {
                    if (!files.isBusy()) {
                        action.run();
                    }
                }),
                enabled);
    }

    /** It stays until the job next changes. */
    private void showReport(String text) {
        report.setText(text.replace("&", "&&"));
        report.requestLayout();
    }

    private Job job() {
        return session.job().orElseThrow().job();
    }

    private Part part() {
        return job().parts().get(session.slicing().partIndex());
    }

    private Job with(Part changed) {
        return job().withPart(session.slicing().partIndex(), changed);
    }

    private void refresh() {
        table.removeAll();
        entries.clear();
        List<Part> parts = session.job().map(open -> open.job().parts()).orElse(List.of());
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            String ranges =
                    part.ranges().isEmpty() ? "" : Text.count(part.ranges().size(), "range") + " ";
            row(new Entry(i, -1), part.name(), String.valueOf(part.places().size()), ranges + words(part.values()));
            for (int k = 0; k < part.volumes().size(); k++) {
                Volume one = part.volumes().get(k);
                row(
                        new Entry(i, k),
                        "    " + one.name(),
                        "",
                        one.role() == VolumeRole.MODIFIER
                                ? words(one.values())
                                : one.role().token());
            }
        }
        volume = entries.contains(new Entry(session.slicing().partIndex(), volume)) ? volume : -1;
        table.setSelection(entries.indexOf(new Entry(session.slicing().partIndex(), volume)));
        buttons.forEach((button, enabled) -> button.setEnabled(!parts.isEmpty() && enabled.test(job())));
        showPlates();
    }

    /** Only a project with several plates has a choice, and it is read by the time that its parts are placed. */
    private void showPlates() {
        List<Project.Body> bodies =
                session.slicing().part().isPresent() && job().files().size() == 1
                        ? job().files().get(0).project(session.catalog()).bodies()
                        : List.of();
        plates.setItems(bodies.stream()
                .map(Project.Body::plate)
                .distinct()
                .sorted()
                .map(plate -> "Plate " + plate)
                .toArray(String[]::new));
        bodies.stream()
                .filter(body -> body.id().equals(part().source().body()))
                .forEach(body -> plates.setText("Plate " + body.plate()));
        plates.setVisible(plates.getItemCount() > 1);
    }

    private void row(Entry entry, String... cells) {
        entries.add(entry);
        new TableItem(table, SWT.NONE).setText(cells);
    }

    private String words(Map<String, String> values) {
        return values.entrySet().stream()
                .map(value ->
                        session.table().find(value.getKey()).map(Setting::label).orElse(value.getKey()) + " "
                                + value.getValue())
                .collect(Collectors.joining(", "));
    }

    private void select() {
        if (table.getSelectionIndex() >= 0) {
            Entry entry = entries.get(table.getSelectionIndex());
            volume = entry.volume;
            session.slicing().showPart(entry.part);
            refresh();
        }
    }

    private void copies(String label, int more) {
        files.arrange(label, with(part().withCopies((long) part().places().size() + more)));
    }

    /** The volume, or else the last copy; what remains stays where it is. */
    private void remove() {
        Part part = part();
        if (volume >= 0) {
            List<Volume> volumes = new ArrayList<>(part.volumes());
            volumes.remove(volume);
            actions.change("Remove a volume", with(part.withVolumes(volumes)));
        } else if (part.places().size() > 1) {
            actions.change(
                    "Remove a copy",
                    with(part.withPlaces(part.places().subList(0, part.places().size() - 1))));
        } else {
            List<Part> parts = new ArrayList<>(job().parts());
            parts.remove(session.slicing().partIndex());
            actions.change("Remove a part", job().withParts(parts));
        }
    }

    private void editValues() {
        Part part = part();
        int index = volume;
        if (index < 0) {
            OverridesDialog.forValues(
                    table.getShell(),
                    session,
                    actions,
                    "Settings of " + part.name(),
                    Scope.PART,
                    part.values(),
                    values -> with(part.withValues(values)));
            return;
        }
        Volume one = part.volumes().get(index);
        OverridesDialog.forValues(
                table.getShell(), session, actions, "Settings of " + one.name(), Scope.VOLUME, one.values(), values -> {
                    List<Volume> volumes = new ArrayList<>(part.volumes());
                    volumes.set(index, one.with(values));
                    return with(part.withVolumes(volumes));
                });
    }

    private void editRanges() {
        Part part = part();
        OverridesDialog.forRanges(
                table.getShell(),
                session,
                actions,
                "Ranges of " + part.name(),
                part.ranges(),
                ranges -> with(part.withRanges(ranges)));
    }

    private void addVolume(String title, VolumeRole role) {
        actions.chooseModel(title)
                .ifPresent(file -> files.read(file, model -> {
                    List<Volume> volumes = new ArrayList<>(part().volumes());
                    volumes.add(Volume.of(model, role));
                    volume = volumes.size() - 1;
                    if (actions.change(title, with(part().withVolumes(volumes))) && role == VolumeRole.MODIFIER) {
                        editValues();
                    }
                }));
    }
}
