package org.beadwork.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each mesh is made of boxes, damaged in some way, and must still give the right section. */
class BrokenMeshTest {
    private final List<double[][]> triangles = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();

    private List<double[][]> box(double x, double y, double z, double side) {
        int before = triangles.size();
        IntFunction<double[]> v = i -> new double[] {x + side * (i & 1), y + side * (i >> 1 & 1), z + side * (i >> 2)};
        for (int[] f :
                new int[][] {{0, 2, 3, 1}, {4, 5, 7, 6}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 4, 6, 2}, {1, 3, 7, 5}}) {
            triangles.add(new double[][] {v.apply(f[0]), v.apply(f[1]), v.apply(f[2])});
            triangles.add(new double[][] {v.apply(f[0]), v.apply(f[2]), v.apply(f[3])});
        }
        return new ArrayList<>(triangles.subList(before, triangles.size()));
    }

    private static void flip(double[][] triangle) {
        Collections.reverse(Arrays.asList(triangle));
    }

    private Mesh mesh() {
        MeshBuilder mesh = new MeshBuilder();
        for (double[][] t : triangles) {
            int[] v = Arrays.stream(t)
                    .mapToInt(p -> mesh.vertex(p[0], p[1], p[2]))
                    .toArray();
            mesh.triangle(v[0], v[1], v[2]);
        }
        return mesh.build(warnings::add);
    }

    private void assertSection(double area, int islands, String warning) {
        Outline section = new LayerCutter(mesh(), 1).cut(4);
        assertEquals(area, section.geometry().getArea(), 0.05);
        assertEquals(islands, section.islands().size());
        assertTrue(warning.isEmpty() ? warnings.isEmpty() : warnings.toString().contains(warning), warnings::toString);
    }

    @Test
    void flippedTriangles() {
        List<double[][]> box = box(0, 0, 0, 10);
        Stream.of(0, 5, 9).map(box::get).forEach(BrokenMeshTest::flip);
        assertSection(100, 1, "turned over 3 triangles");
    }

    @Test
    void duplicateTriangles() {
        triangles.addAll(box(0, 0, 0, 10).subList(4, 7));
        assertSection(100, 1, "removed 3 triangles");
    }

    @Test
    void twoSidedSurface() {
        box(0, 0, 0, 10);
        box(0, 0, 0, 10).forEach(BrokenMeshTest::flip);
        assertSection(100, 1, "removed 12 triangles");
    }

    @Test
    void removedFinIsNoHole() {
        box(0, 0, 0, 10);
        triangles.add(new double[][] {{0, 0, 0}, {0, 0, 10}, {-3, 0, 5}});
        triangles.add(new double[][] {{0, 0, 10}, {0, 0, 0}, {-3, 0, 5}});
        assertSection(100, 1, "removed 2 triangles");
        assertEquals(1, warnings.size());
    }

    @Test
    void holesInTwoSides() {
        List<double[][]> box = box(0, 0, 0, 10);
        triangles.removeAll(List.of(box.get(4), box.get(7)));
        assertSection(100, 1, "the mesh is open");
    }

    @Test
    void verticesThatWereNeverWelded() {
        SplittableRandom random = new SplittableRandom(1);
        box(0, 0, 0, 10).forEach(t -> Arrays.stream(t).forEach(p -> p[0] += 1e-5 * random.nextDouble()));
        assertSection(100, 1, "the mesh is open");
    }

    @Test
    void overlappingSolidsUnite() {
        box(0, 0, 0, 10);
        box(5, 5, 0, 10);
        assertSection(175, 1, "");
    }

    @Test
    void overlappingSolidThatIsInsideOutUnitesToo() {
        box(0, 0, 0, 10);
        box(5, 5, 0, 10).forEach(BrokenMeshTest::flip);
        assertSection(175, 1, "turned over 12 triangles");
    }

    @Test
    void solidsThatShareAFaceUnite() {
        box(0, 0, 0, 10);
        box(10, 0, 0, 10);
        assertEquals(200, new LayerCutter(mesh(), 1).cut(4).islands().get(0).getArea(), 1e-9);
    }

    @Test
    void touchingSolidsLeaveNoCrackAtAnyAngle() {
        box(0, 0, 0, 10);
        box(10, 2, 0, 7);
        for (double degrees = 1; degrees < 90; degrees += 7.3) {
            Outline section = new LayerCutter(mesh().transformed(Transform.rotation(2, degrees)), 1).cut(4);
            assertEquals(54, section.geometry().getLength(), 0.05);
        }
    }

    @Test
    void cavityStaysAndNestedSolidUnites() {
        box(0, 0, 0, 10);
        box(1, 1, 3, 3).forEach(BrokenMeshTest::flip);
        box(5, 5, 3, 3);
        assertSection(91, 1, "");
    }

    @Test
    void cavityOfAPartThatIsInsideOutStays() {
        box(0, 0, 0, 10).forEach(BrokenMeshTest::flip);
        box(1, 1, 3, 3);
        assertSection(91, 1, "turned over 24 triangles");
    }

    @Test
    void faceOnACuttingPlaneBelongsToTheSolidBelow() {
        box(0, 0, 0, 4.5);
        box(1, 1, 4.5, 2);
        assertSection(4.5 * 4.5, 1, "");
    }

    @Test
    void everyLayerOfATallBoxIsCut() {
        box(0, 0, -3, 10);
        LayerCutter cutter = new LayerCutter(mesh(), 0.03);
        assertEquals(333, cutter.layerCount());
        IntStream.range(0, 333)
                .forEach(i -> assertEquals(5, cutter.cut(i).geometry().getNumPoints()));
    }
}
