package org.beadwork.ui.views;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.beadwork.geometry.util.Decimals;
import org.beadwork.job.model.Job;
import org.beadwork.ui.Actions;
import org.beadwork.ui.Theme;
import org.beadwork.ui.paint.Camera;
import org.beadwork.ui.paint.Palette;
import org.beadwork.ui.paint.Plan;
import org.beadwork.ui.paint.Sheet;
import org.beadwork.ui.session.OutlineEdits;
import org.beadwork.ui.session.Session;
import org.beadwork.ui.session.ShownEdits;
import org.beadwork.ui.widgets.PlanCanvas;
import org.beadwork.ui.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.operation.overlayng.OverlayNG;

/** The layer editor: the outline, its vertices, holes and islands, and the method's stages over it. */
public final class LayerView implements PlanCanvas.Content {
    /** Vertices get handles while they are, on average, this many points apart. */
    private static final double HANDLE_SPACING = 5;

    private enum Tool {
        VERTEX(
                "select",
                "Edit vertices",
                "Drag a vertex to move it; double-click an edge to add one; Delete removes the selected one."),
        HOLE("hole", "Add a hole", "Click the hole's corners; double-click or Enter ends it; Esc drops it."),
        ISLAND("island", "Add an island", "Click the island's corners; double-click or Enter ends it; Esc drops it."),
        REMOVE("delete", "Remove a hole or an island", "Click the edge of a hole or an island to remove it.");

        final String icon;
        final String title;
        final String hint;

        Tool(String icon, String title, String hint) {
            this.icon = icon;
            this.title = title;
            this.hint = hint;
        }
    }

    private final Session session;
    private final Actions actions;
    private final Theme theme;
    private final PlanCanvas canvas;
    private final StageOverlay overlay;
    private final Label footer;
    private final List<Coordinate> drawn = new ArrayList<>();
    private Tool tool = Tool.VERTEX;
    private List<Coordinate[]> rings = List.of();
    private int ringsLayer = -1;
    private OutlineEdits.@Nullable Pick selected;
    private @Nullable Coordinate grabbedAt;
    private boolean moved;

    @Inject
    public LayerView(Composite parent, Session session, Actions actions, Theme theme) {
        this.session = session;
        this.actions = actions;
        this.theme = theme;
        Widgets.column(parent);
        Composite bar = Widgets.bar(parent);
        canvas = Widgets.filling(new PlanCanvas(parent, session, theme, new Camera(), this));
        footer = Widgets.footer(parent);
        ToolBar tools = new ToolBar(bar, SWT.FLAT);
        for (Tool one : Tool.values()) {
            Widgets.tool(tools, SWT.RADIO, one.icon, one.title, () -> choose(one))
                    .setSelection(one == tool);
        }
        new ToolItem(tools, SWT.SEPARATOR);
        ToolItem revert = Widgets.tool(
                tools, SWT.PUSH, "revert", "Go back to the model's outline", () -> store("Revert the outline", null));
        Widgets.tool(tools, SWT.PUSH, "fit", "Fit (F)", canvas::fit);
        overlay = new StageOverlay(bar, session, canvas::redraw);
        Button overrides = Widgets.button(bar, SWT.PUSH, "Layer Ranges...", () -> editRanges(parent.getShell()));
        Widgets.follow(
                parent,
                session,
                () -> {
                    load();
                    revert.setEnabled(edited().isPresent());
                    overrides.setEnabled(session.slicing().layerCount() > 0);
                },
                Session.Change.LAYER,
                Session.Change.RECIPE);
        choose(tool);
    }

    private void editRanges(Shell shell) {
        Job job = session.job().orElseThrow().job();
        OverridesDialog.forRanges(shell, session, actions, "Layer Ranges", job.ranges(), job::withRanges);
    }

    private Optional<List<Coordinate[]>> edited() {
        return ShownEdits.of(session).flatMap(ShownEdits::outline);
    }

    private void choose(Tool next) {
        tool = next;
        drawn.clear();
        selected = null;
        footer.setText(tool.hint);
        canvas.redraw();
    }

    private void load() {
        List<Coordinate[]> edited = edited().orElse(null);
        if (grabbedAt == null) {
            rings = edited != null
                    ? edited
                    : session.slicing()
                            .layer()
                            .map(layer -> OutlineEdits.ringsOf(
                                    layer.sample().outline().geometry()))
                            .orElse(List.of());
        }
        boolean gone = selected != null
                && (selected.ring() >= rings.size() || selected.vertex() >= rings.get(selected.ring()).length);
        if (gone || ringsLayer != session.slicing().layerIndex()) {
            selected = null;
        }
        ringsLayer = session.slicing().layerIndex();
        canvas.redraw();
    }

    /** Paths that were edited on this layer belong to the old outline, and go with it. */
    private void store(String label, @Nullable List<Coordinate[]> next) {
        ShownEdits.of(session).ifPresent(edits -> actions.change(label, edits.withOutline(next)));
        load();
    }

    @Override
    public void paint(Sheet sheet) {
        Palette palette = sheet.palette();
        sheet.fill(rings, palette.material());
        session.slicing().layer().filter(layer -> !moved).ifPresent(layer -> overlay.paint(sheet, layer));
        for (Coordinate[] ring : rings) {
            sheet.ring(ring, 1.3, palette.text());
            for (int i = 0; i < ring.length && tool == Tool.VERTEX; i++) {
                if (ring[i].distance(ring[(i + 1) % ring.length]) * sheet.plan().scale()
                        > HANDLE_SPACING * sheet.point()) {
                    sheet.dot(ring[i].x, ring[i].y, 4.5, palette.text());
                }
            }
        }
        if (selected != null) {
            Coordinate vertex = rings.get(selected.ring())[selected.vertex()];
            sheet.dot(vertex.x, vertex.y, 11, palette.accent());
        }
        sheet.ring(drawn.toArray(Coordinate[]::new), 2, palette.accent());
        drawn.forEach(corner -> sheet.dot(corner.x, corner.y, 7, palette.accent()));
    }

    @Override
    public void annotate(GC gc, Plan plan) {
        overlay.annotate(gc, plan, theme.palette());
    }

    @Override
    public boolean press(Coordinate place, int clicks) {
        if (session.slicing().layer().isEmpty() && edited().isEmpty()) {
            return false;
        }
        switch (tool) {
            case VERTEX -> {
                return grab(place, clicks);
            }
            case REMOVE ->
                OutlineEdits.edgeAt(rings, place, canvas.reachMm())
                        .ifPresent(edge -> store("Remove a ring", OutlineEdits.removeRing(rings, edge)));
            case HOLE, ISLAND -> {
                if (clicks > 1) {
                    endDrawing();
                } else {
                    drawn.add(place);
                }
            }
        }
        return true;
    }

    private boolean grab(Coordinate place, int clicks) {
        selected = OutlineEdits.vertexAt(rings, place, canvas.reachMm()).orElse(null);
        Optional<OutlineEdits.Pick> edge = OutlineEdits.edgeAt(rings, place, canvas.reachMm());
        if (selected == null && clicks > 1 && edge.isPresent()) {
            store("Add a vertex", OutlineEdits.insert(rings, edge.get(), place));
            selected = OutlineEdits.vertexAt(rings, place, canvas.reachMm()).orElse(null);
        }
        grabbedAt = selected == null ? null : place;
        return selected != null;
    }

    @Override
    public void drag(Coordinate place) {
        // A click that wobbles is not a move.
        if (selected != null && grabbedAt != null && (moved || place.distance(grabbedAt) > canvas.reachMm() / 2)) {
            moved = true;
            rings = OutlineEdits.move(rings, selected, place);
            hover(place);
        }
    }

    @Override
    public void release(Coordinate place) {
        grabbedAt = null;
        if (moved) {
            moved = false;
            store("Move a vertex", rings);
        }
    }

    @Override
    public void hover(Coordinate place) {
        footer.setText(Decimals.place(place.x, place.y) + "   " + tool.hint);
    }

    @Override
    public void key(int code) {
        if (code == SWT.ESC) {
            choose(tool);
        } else if (code == SWT.CR) {
            endDrawing();
        } else if ((code == SWT.DEL || code == SWT.BS) && selected != null) {
            List<Coordinate[]> next = OutlineEdits.delete(rings, selected);
            selected = null;
            store("Delete a vertex", next);
        }
    }

    private void endDrawing() {
        if (drawn.size() > 2) {
            List<Coordinate[]> next =
                    OutlineEdits.combine(rings, drawn, tool == Tool.HOLE ? OverlayNG.DIFFERENCE : OverlayNG.UNION);
            drawn.clear();
            store(tool.title, next);
        }
    }
}
