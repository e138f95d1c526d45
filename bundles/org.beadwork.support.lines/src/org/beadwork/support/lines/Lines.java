package org.beadwork.support.lines;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.beadwork.geometry.Areas;
import org.beadwork.geometry.Outline;
import org.beadwork.support.Site;
import org.beadwork.support.SupportFill;
import org.beadwork.support.SupportLayer;
import org.beadwork.support.SupportSettings;
import org.beadwork.support.SupportStyle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.osgi.service.component.annotations.Component;

/** Columns that have the shape of the overhang above them, and go straight down to the bed or onto the part. */
@Component
public final class Lines implements SupportStyle {
    /** Contacts that are up to twice this apart share a column, which needs less wall and stands firmer. */
    private static final double JOIN_MM = 1;

    /** A column that is less than this across gets wider on its way down, so that it does not topple. */
    private static final double SLENDER_MM = 5;

    /** By this much on each side, for each millimetre down. */
    private static final double TAPER = 0.15;

    /** Where a part squeezes a column to less than this many widths, it leans away, or it would end in the air beside it. */
    private static final double THIN_WIDTHS = 2;

    /** Only a column this narrow does. A wider one has landed, and its fringe is not missed. */
    private static final double NARROW_WIDTHS = 2.5;

    private static final double THIN_TAPER = 0.8;

    /** What is thinner is a leftover of rounding, where a column has landed. */
    private static final double HAIR_MM = 0.03;

    /** A column's outline is no finer than this. */
    private static final double COARSE_MM = 0.05;

    /** What is narrower than this many widths has no room for a bead. */
    private static final double LEAST_WIDTHS = 0.4;

    /** A column reaches at least this many widths past a point that it holds. Two beads then fill it. */
    private static final double POINT_WIDTHS = 0.8;

    /** A hole in a column that is smaller than this is not worth its wall. */
    private static final double LEAST_HOLE_MM2 = 9;

    @Override
    public String id() {
        return "lines";
    }

    @Override
    public String description() {
        return "Ribbed columns straight under the overhang.";
    }

    @Override
    public IntFunction<SupportLayer> build(Site site) {
        double width = SupportSettings.beadWidth(site.values());
        List<Geometry> columns = columns(site);
        // On a steeper slope, the column's own wall follows the part closely enough to hold it.
        List<Geometry> flats = site.scene()
                .forEach(site.layerCount(), layer -> site.overhang(layer).contactWiderThan(width));
        int denseLayers = site.values().integer(SupportSettings.INTERFACE);
        SupportFill fill = new SupportFill(site.values());
        List<List<Coordinate>> struts = Struts.of(
                site, fill, columns, denseLayers > 0 ? flats : Collections.nCopies(flats.size(), Areas.EMPTY));
        return layer -> {
            if (layer == 0) {
                return site.pad(columns.get(0), fill);
            }
            List<Geometry> dense = IntStream.range(layer, Math.min(flats.size(), layer + denseLayers))
                    .mapToObj(top -> top == layer + denseLayers - 1 ? fill.anchored(flats.get(top)) : flats.get(top))
                    .toList();
            return SupportLayer.of(fill.fill(
                    columns.get(layer),
                    Areas.union(Areas.union(dense), site.floor(columns.get(layer), layer)),
                    struts.get(layer)));
        };
    }

    private static List<Geometry> columns(Site site) {
        List<Geometry> noGround = site.scene().forEach(site.layerCount(), site::noGround);
        List<Geometry> shadows = new ArrayList<>();
        for (Geometry area : noGround) {
            shadows.add(shadows.isEmpty() ? area : coarse(Areas.union(shadows.get(shadows.size() - 1), area)));
        }
        List<Geometry> contacts = site.scene()
                .forEach(
                        site.layerCount(),
                        layer -> Areas.offset(Areas.offset(contact(site, layer), JOIN_MM), -JOIN_MM));
        Geometry[] columns = new Geometry[site.layerCount()];
        Geometry above = Areas.EMPTY;
        for (int layer = columns.length - 1; layer >= 0; layer--) {
            Geometry wanted = Areas.union(
                    withoutSmallHoles(Areas.union(above, contacts.get(layer))), tapered(above, site, layer));
            above = standing(wanted, above, shadows.get(layer), site, layer);
            columns[layer] = above;
        }
        return List.of(columns);
    }

    /** The point of a hanging spike is far smaller than a bead, but the column under it needs room for one. */
    private static Geometry contact(Site site, int layer) {
        double width = SupportSettings.beadWidth(site.values());
        Geometry points = Areas.filter(site.overhang(layer).islands(), island -> Areas.meanWidth(island) < width / 2);
        return Areas.union(site.overhang(layer).contact(), points.buffer(POINT_WIDTHS * width, 2));
    }

    /** The slender columns of the layer above, each a little wider. */
    private static Geometry tapered(Geometry above, Site site, int layer) {
        return Areas.offset(
                Areas.filter(above, column -> column.getEnvelopeInternal().maxExtent() < SLENDER_MM),
                TAPER * site.scene().schedule().height(layer));
    }

    /** What of the wanted columns has room on a layer, outside the shadow of what must not bear them. */
    private static Geometry standing(Geometry wanted, Geometry above, Geometry shadow, Site site, int layer) {
        double width = SupportSettings.beadWidth(site.values());
        Geometry free = Areas.difference(site.free(wanted, layer), shadow);
        Geometry narrow = Areas.filter(above, column -> Areas.meanWidth(column) < NARROW_WIDTHS * width);
        Geometry thin = Areas.filter(
                Areas.intersection(free, narrow),
                column -> Areas.meanWidth(column) < THIN_WIDTHS * width && Areas.meanWidth(column) > HAIR_MM);
        if (!thin.isEmpty()) {
            Geometry wider =
                    Areas.offset(thin, THIN_TAPER * site.scene().schedule().height(layer));
            free = Areas.union(free, Areas.difference(site.free(wider, layer), shadow));
        }
        Geometry kept = Areas.filter(free, column -> Areas.meanWidth(column) > LEAST_WIDTHS * width);
        // Slender columns keep their exact outline, or their slight growth would be rounded away.
        return kept.getNumPoints() > 2 * wanted.getLength() ? coarse(kept) : kept;
    }

    private static Geometry coarse(Geometry area) {
        return Outline.of(area).simplified(COARSE_MM).geometry();
    }

    private static Geometry withoutSmallHoles(Geometry area) {
        List<Geometry> all = new ArrayList<>();
        for (Polygon column : Outline.polygons(area)) {
            IntStream.range(0, column.getNumInteriorRing())
                    .mapToObj(i -> Areas.within(column.getInteriorRingN(i)))
                    .filter(hole -> hole.getArea() < LEAST_HOLE_MM2)
                    .forEach(all::add);
        }
        return Areas.union(area, Areas.union(all));
    }
}
