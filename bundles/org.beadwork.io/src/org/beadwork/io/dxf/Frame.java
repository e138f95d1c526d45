package org.beadwork.io.dxf;

import org.beadwork.geometry.util.Vectors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector3D;

/** A coordinate system, as a map from its points to the drawing's millimetres. */
record Frame(Vector3D x, Vector3D y, Vector3D z, Vector3D origin) {
    /** By DXF's arbitrary axis algorithm, a normal that is within this of the Z axis counts as along it. */
    private static final double NEAR_AXIS = 1.0 / 64;

    static Frame scaled(double factor) {
        return new Frame(
                new Vector3D(factor, 0, 0),
                new Vector3D(0, factor, 0),
                new Vector3D(0, 0, factor),
                new Vector3D(0, 0, 0));
    }

    /** The entity's extrusion direction, which points down in one that was mirrored. */
    static Vector3D normal(Entity entity) {
        Vector3D normal = new Vector3D(entity.number(210, 0), entity.number(220, 0), entity.number(230, 1));
        if (!(normal.length() > 0 && Double.isFinite(normal.length()))) {
            throw entity.error("its extrusion direction has no length");
        }
        return normal.normalize();
    }

    /** The entity's own system within this one, in which arcs, circles, flat polylines and inserts are given. */
    Frame of(Entity entity) {
        Vector3D normal = normal(entity);
        boolean upright = Math.abs(normal.getX()) < NEAR_AXIS && Math.abs(normal.getY()) < NEAR_AXIS;
        Vector3D first = Vectors.cross(upright ? new Vector3D(0, 1, 0) : new Vector3D(0, 0, 1), normal)
                .normalize();
        return within(first, Vectors.cross(normal, first), normal, new Coordinate(0, 0, 0));
    }

    /** A system whose axes and origin are given in this one. */
    Frame within(Vector3D ownX, Vector3D ownY, Vector3D ownZ, Coordinate ownOrigin) {
        return new Frame(
                turned(ownX), turned(ownY), turned(ownZ), new Vector3D(map(ownOrigin.x, ownOrigin.y, ownOrigin.z)));
    }

    Frame shifted(double alongX, double alongY, double alongZ) {
        return new Frame(x, y, z, new Vector3D(map(alongX, alongY, alongZ)));
    }

    private Vector3D turned(Vector3D v) {
        return new Vector3D(map(v.getX(), v.getY(), v.getZ())).subtract(origin);
    }

    Coordinate map(double a, double b, double c) {
        return new Coordinate(
                origin.getX() + a * x.getX() + b * y.getX() + c * z.getX(),
                origin.getY() + a * x.getY() + b * y.getY() + c * z.getY(),
                origin.getZ() + a * x.getZ() + b * y.getZ() + c * z.getZ());
    }

    Coordinate map(Coordinate point) {
        return map(point.x, point.y, point.z);
    }

    /** About the most millimetres that a unit of its plane makes. */
    double stretch() {
        return Math.max(x.length(), y.length());
    }
}
