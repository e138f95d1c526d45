package org.beadwork.ui.widgets;

import java.util.stream.LongStream;
import org.beadwork.analysis.report.Axis;
import org.beadwork.ui.paint.Palette;
import org.beadwork.ui.paint.Plan;
import org.beadwork.ui.paint.Raster;
import org.beadwork.ui.paint.Sheet;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.locationtech.jts.geom.Coordinate;

/** The rulers along a plan's top and left edges, and the grid that goes with their ticks. */
final class Rulers {
    /** The height of the top one. */
    static final int POINTS = 20;

    private static final int LEAST_TICK_POINTS = 60;

    private final Plan plan;
    private final Palette palette;
    private final double tickMm;

    Rulers(Plan plan, Palette palette) {
        this.plan = plan;
        this.palette = palette;
        tickMm = Axis.roundStep(LEAST_TICK_POINTS / plan.scale());
    }

    void paintGrid(Sheet sheet) {
        grid(sheet, tickMm / 5, palette.minorGrid());
        grid(sheet, tickMm, palette.majorGrid());
    }

    private static void grid(Sheet sheet, double stepMm, int colour) {
        Raster raster = sheet.raster();
        Coordinate low = sheet.plan().toMm(0, raster.height);
        Coordinate high = sheet.plan().toMm(raster.width, 0);
        for (double mm : ticks(low.x, high.x, stepMm)) {
            raster.fillRectangle((int) sheet.plan().x(mm), 0, (int) sheet.plan().x(mm) + 1, raster.height, colour);
        }
        for (double mm : ticks(low.y, high.y, stepMm)) {
            raster.fillRectangle(
                    0,
                    (int) sheet.plan().y(mm),
                    raster.width,
                    (int) sheet.plan().y(mm) + 1,
                    colour);
        }
    }

    void paint(GC gc, Point size) {
        gc.setBackground(Palette.colour(palette.panel()));
        gc.setForeground(Palette.colour(palette.faintText()));
        int side = gc.stringExtent(tickMm < 1 ? "000.00" : "000").x + 8;
        gc.fillRectangle(0, 0, size.x, POINTS);
        gc.fillRectangle(0, 0, side, size.y);
        Coordinate low = plan.toMm(side, size.y);
        Coordinate high = plan.toMm(size.x, POINTS);
        for (double mm : ticks(low.x, high.x, tickMm)) {
            gc.drawLine((int) plan.x(mm), POINTS / 2, (int) plan.x(mm), POINTS);
            gc.drawString(Axis.label(mm), (int) plan.x(mm) + 3, 1, true);
        }
        for (double mm : ticks(low.y, high.y, tickMm)) {
            gc.drawLine(side - POINTS / 2, (int) plan.y(mm), side, (int) plan.y(mm));
            gc.drawString(Axis.label(mm), 3, (int) plan.y(mm) + 1, true);
        }
        gc.drawString("mm", 3, 1, true);
    }

    private static double[] ticks(double fromMm, double toMm, double stepMm) {
        return LongStream.rangeClosed((long) Math.ceil(fromMm / stepMm), (long) Math.floor(toMm / stepMm))
                .mapToDouble(i -> i * stepMm)
                .toArray();
    }
}
