package org.beadwork.geometry.util;

import org.locationtech.jts.math.Vector3D;

/** What the vectors of JTS lack. */
public final class Vectors {
    private Vectors() {}

    public static Vector3D cross(Vector3D a, Vector3D b) {
        return new Vector3D(
                a.getY() * b.getZ() - a.getZ() * b.getY(),
                a.getZ() * b.getX() - a.getX() * b.getZ(),
                a.getX() * b.getY() - a.getY() * b.getX());
    }
}
