package org.beadwork.geometry;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.beadwork.geometry.util.Decimals;
import org.beadwork.geometry.util.IntList;
import org.beadwork.geometry.util.Text;

/**
 * Makes a mesh fit for cutting. Duplicate triangles go; each shell is turned to face the way that most of its area
 * does; a closed shell that faces inward is a cavity if it lies wholly within others, and is turned outward if not. Holes
 * are only reported here: {@link Section} closes them, layer by layer.
 */
final class MeshRepair {
    /** What is summed over each shell. */
    private static final class Shell {
        double agreeingArea;
        double volume;
        Box bounds = Box.EMPTY;
        boolean open;
        boolean innerWall;
        boolean turned;
    }

    private final Mesh mesh;
    private final MeshEdges edges;
    private final Shells shells;
    private final BitSet duplicate = new BitSet();

    /** Triangles that were there in both directions: either a wall between two solids, or a two-sided surface. */
    private final BitSet twoSided = new BitSet();

    private final BitSet innerWall = new BitSet();
    private final BitSet atHole = new BitSet();
    private final BitSet atBranch = new BitSet();
    private final IntList oneSidedSides = new IntList();
    private final IntList twoSidedSides = new IntList();

    private MeshRepair(Mesh mesh) {
        this.mesh = mesh;
        edges = new MeshEdges(mesh);
        shells = new Shells(mesh.triangleCount());
    }

    static Mesh repair(Mesh mesh, Consumer<Warning> warnings) {
        MeshRepair repair = new MeshRepair(mesh);
        repair.edges.forEach(repair::findDuplicates);
        repair.edges.forEach(repair::joinNeighbours);
        Map<Integer, Shell> shells = repair.measureShells();
        orient(shells.values());
        repair.turnExposedCavities(shells);
        return repair.rebuild(shells, warnings);
    }

    private void findDuplicates(IntList sides) {
        if (sides.size() == 1 || (sides.size() == 2 && edges.apex(sides.get(0)) != edges.apex(sides.get(1)))) {
            return;
        }
        Map<Integer, List<Integer>> byApex = new HashMap<>();
        for (int side : sides.toArray()) {
            // Each triangle is looked at from one of its three edges only.
            if (edges.apex(side) > edges.high(side)) {
                byApex.computeIfAbsent(edges.apex(side), apex -> new ArrayList<>())
                        .add(side);
            }
        }
        for (List<Integer> copies : byApex.values()) {
            copies.stream().skip(1).forEach(side -> duplicate.set(side / 3));
            if (copies.stream().map(edges::ascends).distinct().count() == 2) {
                twoSided.set(copies.get(0) / 3);
            }
        }
    }

    private void joinNeighbours(IntList sides) {
        oneSidedSides.clear();
        twoSidedSides.clear();
        for (int i = 0; i < sides.size(); i++) {
            int side = sides.get(i);
            if (!duplicate.get(side / 3)) {
                (twoSided.get(side / 3) ? twoSidedSides : oneSidedSides).add(side);
            }
        }
        boolean closedWithout = !oneSidedSides.isEmpty() && oneSidedSides.size() % 2 == 0;
        while (!twoSidedSides.isEmpty()) {
            if (closedWithout) {
                innerWall.set(twoSidedSides.pop() / 3);
            } else {
                oneSidedSides.add(twoSidedSides.pop());
            }
        }
        join(oneSidedSides);
    }

    private void join(IntList sides) {
        if (sides.size() == 2) {
            shells.join(sides.get(0) / 3, sides.get(1) / 3, edges.ascends(sides.get(0)) == edges.ascends(sides.get(1)));
            return;
        }
        for (int i = 0; i < sides.size(); i++) {
            (sides.size() % 2 == 1 ? atHole : atBranch).set(sides.get(i) / 3);
        }
    }

    private Map<Integer, Shell> measureShells() {
        Map<Integer, Shell> byRoot = new LinkedHashMap<>();
        for (int t = duplicate.nextClearBit(0); t < mesh.triangleCount(); t = duplicate.nextClearBit(t + 1)) {
            Shell shell = byRoot.computeIfAbsent(shells.root(t), root -> new Shell());
            int sign = shells.facesAgainstRoot(t) ? -1 : 1;
            shell.agreeingArea += sign * mesh.normalLength(t);
            shell.volume += sign * mesh.volumeUnder(t);
            shell.open |= atHole.get(t) || atBranch.get(t);
            shell.innerWall = (shell.innerWall || innerWall.get(t)) && twoSided.get(t);
            for (int corner = 0; corner < 3; corner++) {
                int vertex = mesh.vertex(t, corner);
                shell.bounds = shell.bounds.with(mesh.x(vertex), mesh.y(vertex), mesh.z(vertex));
            }
        }
        return byRoot;
    }

    private static void orient(Collection<Shell> shells) {
        shells.stream().filter(shell -> shell.agreeingArea < 0).forEach(MeshRepair::turn);
        List<Shell> closed = shells.stream()
                .filter(shell -> !shell.open)
                .sorted(Comparator.comparingDouble(shell -> -Math.abs(shell.volume)))
                .toList();
        List<Shell> solids = shells.stream()
                .filter(shell -> shell.open || shell.volume > 0)
                .sorted(Comparator.comparingDouble(shell -> -Math.abs(shell.volume)))
                .toList();
        Box openSolids = solids.stream()
                .filter(shell -> shell.open)
                .map(shell -> shell.bounds)
                .reduce(Box.EMPTY, Box::union);
        List<Box> insideOut = new ArrayList<>();
        for (Shell shell : closed) {
            if (insideOut.stream().anyMatch(box -> box.contains(shell.bounds))) {
                // What lies within a part that was inside out, such as its cavity, was so too.
                turn(shell);
            } else if (shell.volume < 0
                    && !openSolids.contains(shell.bounds)
                    && solids.stream().noneMatch(solid -> solid.bounds.contains(shell.bounds))) {
                insideOut.add(shell.bounds);
                turn(shell);
            }
        }
    }

    /** A shell's box may lie within a solid's while the shell itself does not. Open solids have no inside to test. */
    private void turnExposedCavities(Map<Integer, Shell> byRoot) {
        if (byRoot.values().stream().noneMatch(shell -> shell.volume < 0)
                || byRoot.values().stream().anyMatch(shell -> shell.open)) {
            return;
        }
        IntFunction<Shell> shellOf = t -> Objects.requireNonNull(byRoot.get(shells.root(t)));
        IntUnaryOperator facing = t -> shellOf.apply(t).turned == shells.facesAgainstRoot(t) ? 1 : -1;
        Map<Integer, IntList> cavities = new HashMap<>();
        IntStream.range(0, mesh.triangleCount())
                .filter(t -> !duplicate.get(t) && shellOf.apply(t).volume < 0)
                .forEach(t -> cavities.computeIfAbsent(shells.root(t), root -> new IntList())
                        .add(t));
        Enclosure enclosure = new Enclosure(mesh);
        cavities.forEach((root, triangles) -> enclosure.add(root, triangles, t -> -facing.applyAsInt(t)));
        enclosure
                .exposed(t -> duplicate.get(t) || shellOf.apply(t).volume < 0 ? 0 : facing.applyAsInt(t))
                .forEach(root -> turn(shellOf.apply(root)));
    }

    private static void turn(Shell shell) {
        shell.turned = !shell.turned;
        shell.volume = -shell.volume;
    }

    private Mesh rebuild(Map<Integer, Shell> byRoot, Consumer<Warning> warnings) {
        BitSet flipped = new BitSet();
        for (int t = duplicate.nextClearBit(0); t < mesh.triangleCount(); t = duplicate.nextClearBit(t + 1)) {
            Shell shell = Objects.requireNonNull(byRoot.get(shells.root(t)));
            if (shell.innerWall) {
                duplicate.set(t);
            } else if (shell.turned != shells.facesAgainstRoot(t)) {
                flipped.set(t);
            }
        }
        int[] corners = new int[3 * (mesh.triangleCount() - duplicate.cardinality())];
        for (int t = duplicate.nextClearBit(0), i = 0; i < corners.length; t = duplicate.nextClearBit(t + 1)) {
            corners[i++] = mesh.vertex(t, 0);
            corners[i++] = mesh.vertex(t, flipped.get(t) ? 2 : 1);
            corners[i++] = mesh.vertex(t, flipped.get(t) ? 1 : 2);
        }
        report(duplicate, "removed %s that stood twice", warnings);
        report(flipped, "turned over %s that faced the wrong way", warnings);
        atHole.andNot(duplicate);
        report(atHole, "the mesh is open along %s; each layer is closed across the holes", warnings);
        return mesh.withCorners(corners, byRoot.size());
    }

    private void report(BitSet triangles, String what, Consumer<Warning> warnings) {
        if (!triangles.isEmpty()) {
            int vertex = mesh.vertex(triangles.nextSetBit(0), 0);
            warnings.accept(new Warning(what.replace("%s", Text.count(triangles.cardinality(), "triangle"))
                    + ", first at " + Decimals.place(mesh.x(vertex), mesh.y(vertex), mesh.z(vertex))
                    + " in the file"));
        }
    }
}
