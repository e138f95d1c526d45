package org.beadwork.harness;

import java.util.Arrays;
import java.util.List;
import org.beadwork.geometry.MeshBuilder;
import org.beadwork.job.model.ModelFile;
import org.locationtech.jts.geom.Coordinate;

/** Parts made of prisms, cones and wedges. */
final class Solids {
    private final MeshBuilder mesh = new MeshBuilder();

    Solids box(double x, double y, double z, double sizeX, double sizeY, double sizeZ) {
        Samples.box(mesh, x, y, z, sizeX, sizeY, sizeZ);
        return this;
    }

    /** Between two convex rings with as many corners, both counter-clockwise. */
    Solids loft(Coordinate[] lower, double bottom, Coordinate[] upper, double top) {
        int[] low = Arrays.stream(lower)
                .mapToInt(p -> mesh.vertex(p.x, p.y, bottom))
                .toArray();
        int[] high =
                Arrays.stream(upper).mapToInt(p -> mesh.vertex(p.x, p.y, top)).toArray();
        for (int i = 0; i < low.length; i++) {
            int j = (i + 1) % low.length;
            mesh.triangle(low[i], low[j], high[j]);
            mesh.triangle(low[i], high[j], high[i]);
            if (i > 0 && j > 0) {
                mesh.triangle(low[0], low[j], low[i]);
                mesh.triangle(high[0], high[i], high[j]);
            }
        }
        return this;
    }

    ModelFile part() {
        return ModelFile.of("solids.stl", mesh.build(warning -> {}), List.of());
    }

    /** A ring whose section has the given corners, as radius and height in turn, counter-clockwise. */
    static ModelFile revolved(double... section) {
        Coordinate[] corners = Samples.ring(section);
        return ModelFile.of("revolved.stl", Samples.revolved(60, corners.length, i -> corners[i]), List.of());
    }
}
