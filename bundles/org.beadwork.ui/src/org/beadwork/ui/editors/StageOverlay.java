package org.beadwork.ui.editors;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.beadwork.geometry.Outline;
import org.beadwork.job.plate.PlannedLayer;
import org.beadwork.toolpath.CornerShape;
import org.beadwork.toolpath.Stages;
import org.beadwork.toolpath.ToolpathGenerator;
import org.beadwork.toolpath.counts.BeadCounts;
import org.beadwork.ui.paint.Colouring;
import org.beadwork.ui.paint.Legend;
import org.beadwork.ui.paint.Palette;
import org.beadwork.ui.paint.Plan;
import org.beadwork.ui.paint.Sheet;
import org.beadwork.ui.session.Session;
import org.beadwork.ui.session.Worker;
import org.beadwork.ui.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.jspecify.annotations.Nullable;

/** The method's stages, drawn over a layer. They are computed in the background, and only while some are wanted. */
final class StageOverlay {
    private static final String BEADS = "Beads";
    private static final String AXIS = "Medial axis";
    private static final String TRAPEZOIDS = "Trapezoids";
    private static final String CENTRAL = "Central edges";
    private static final String COUNTS = "Bead counts";
    private static final String TRANSITIONS = "Transitions";

    private static final int AXIS_COLOUR = 0xE0452F;
    private static final int TRANSITION_COLOUR = 0xC03BD8;

    /** Counts are written at most this close together, in points. */
    private static final int LABEL_SPACING = 46;

    private final Session session;
    private final Worker worker;
    private final Runnable redraw;
    private final Set<String> shown = new HashSet<>(Set.of(AXIS, CENTRAL, TRANSITIONS));
    /** The outline and the generator; the next layer may have the same outline under other settings. */
    private List<Object> computedFor = List.of();

    private double preferredWidth = 1;
    private @Nullable Stages stages;

    StageOverlay(Composite bar, Session session, Runnable redraw) {
        this.session = session;
        this.redraw = redraw;
        worker = Widgets.worker(bar, session);
        Menu menu = new Menu(bar);
        for (String name : List.of(BEADS, AXIS, TRAPEZOIDS, CENTRAL, COUNTS, TRANSITIONS)) {
            Widgets.item(menu, SWT.CHECK, name, () -> {
                        if (!shown.remove(name)) {
                            shown.add(name);
                        }
                        redraw.run();
                    })
                    .setSelection(shown.contains(name));
        }
        Widgets.button(bar, SWT.PUSH, "Overlays ▾", () -> menu.setVisible(true)).setMenu(menu);
    }

    void paint(Sheet sheet, PlannedLayer layer) {
        ToolpathGenerator generator =
                session.slicing().part().orElseThrow().setupAt(layer.index()).generator();
        preferredWidth = generator.scheme().preferredWidth();
        if (shown.contains(BEADS)) {
            sheet.beads(layer.printedWalls().paths(), preferredWidth);
        }
        Outline outline = layer.walls().outline();
        if (!computedFor.equals(List.of(outline, generator)) && shown.stream().anyMatch(name -> !name.equals(BEADS))) {
            compute(generator, outline);
        }
        if (stages != null) {
            lines(sheet, TRAPEZOIDS, stages.ribs(), 0.6, sheet.palette().faintText());
            lines(sheet, AXIS, stages.axis(), 1, AXIS_COLOUR);
            lines(sheet, CENTRAL, stages.central(), 2.4, sheet.palette().accent());
            stages.anchors().stream()
                    .filter(at -> shown.contains(TRANSITIONS))
                    .forEach(at -> sheet.dot(at.x, at.y, 7, TRANSITION_COLOUR));
        }
    }

    private void compute(ToolpathGenerator generator, Outline outline) {
        computedFor = List.of(outline, generator);
        stages = null;
        worker.compute(
                () -> generator
                        .begin(outline)
                        .quantise(BeadCounts.NONE)
                        .finish(0, CornerShape.ROUNDED)
                        .stages(),
                done -> {
                    stages = done;
                    redraw.run();
                });
    }

    private void lines(Sheet sheet, String name, List<Stages.Line> lines, double points, int colour) {
        if (shown.contains(name)) {
            lines.forEach(line -> sheet.line(line.fromX(), line.fromY(), line.toX(), line.toY(), points, colour));
        }
    }

    List<Legend> legends(Palette palette) {
        Legend lines = new Legend(
                "",
                Stream.of(
                                new Legend.Key(AXIS_COLOUR, AXIS),
                                new Legend.Key(palette.faintText(), TRAPEZOIDS),
                                new Legend.Key(palette.accent(), CENTRAL),
                                new Legend.Key(TRANSITION_COLOUR, TRANSITIONS))
                        .filter(key -> shown.contains(key.label()))
                        .toList());
        return shown.contains(BEADS)
                ? List.of(lines, Colouring.WIDTH.scale(List.of(), preferredWidth).legend)
                : List.of(lines);
    }

    void annotate(GC gc, Plan plan, Palette palette) {
        gc.setForeground(Palette.colour(palette.text()));
        gc.setBackground(Palette.colour(palette.background()));
        Set<List<Integer>> taken = new HashSet<>();
        for (Stages.Count count :
                stages != null && shown.contains(COUNTS) ? stages.counts() : List.<Stages.Count>of()) {
            int x = (int) plan.x(count.x());
            int y = (int) plan.y(count.y());
            if (gc.getClipping().contains(x, y) && taken.add(List.of(x / LABEL_SPACING, y / LABEL_SPACING))) {
                gc.drawString(String.valueOf(count.beads()), x + 3, y + 2);
            }
        }
    }
}
