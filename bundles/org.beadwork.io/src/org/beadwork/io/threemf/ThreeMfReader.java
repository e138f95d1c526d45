package org.beadwork.io.threemf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.Limits;
import org.beadwork.geometry.MeshBuilder;
import org.beadwork.geometry.Model;
import org.beadwork.geometry.Transform;
import org.beadwork.geometry.Warning;
import org.beadwork.geometry.util.DoubleList;
import org.beadwork.geometry.util.Text;
import org.beadwork.io.Archive;
import org.beadwork.io.ModelReader;
import org.beadwork.io.threemf.ModelPart.Shape;
import org.beadwork.io.threemf.ModelPart.Use;
import org.osgi.service.component.annotations.Component;

/** Reads the build of a 3MF package as one mesh. */
@Component
public final class ThreeMfReader implements ModelReader {
    private static final String RELATIONSHIPS = "_rels/.rels";

    @Override
    public String id() {
        return "3mf";
    }

    @Override
    public String description() {
        return "3MF package";
    }

    @Override
    public Model read(Path file, Consumer<Warning> warnings) throws IOException {
        MeshBuilder mesh = new MeshBuilder();
        try (Archive archive = new Archive(file)) {
            new Build(archive).addTo(mesh, warnings);
        }
        return mesh.build(warnings);
    }

    static void requireFewObjects(long count) {
        Limits.require(count, Limits.INSTANCES, "objects and copies of them", "export fewer at a time");
    }

    /** An object, where it ends up. */
    private record Instance(String id, Shape shape, Transform transform) {}

    private static final class Build {
        private final Archive archive;
        private final HelperVolumes helpers;
        private final Map<String, ModelPart> parts = new HashMap<>();
        private final ModelPart.Budget budget = new ModelPart.Budget();
        private final List<Instance> instances = new ArrayList<>();
        private final Set<Shape> enclosing = Collections.newSetFromMap(new IdentityHashMap<>());
        private long triangles;

        Build(Archive archive) throws IOException {
            this.archive = archive;
            helpers = new HelperVolumes(archive);
        }

        void addTo(MeshBuilder mesh, Consumer<Warning> warnings) throws IOException {
            ModelPart root = part(rootPath());
            if (root.build.isEmpty()) {
                throw new InputException(
                        "its build has nothing to print; put an object on the plate and save it again");
            }
            // All are listed first, so that too many copies are refused before any is made.
            for (Use item : root.build) {
                place(item, Transform.scaling(root.unitMm));
            }
            instances.forEach(instance -> add(instance, mesh));
            if (helpers.count() + root.unprintableItems > 0) {
                warnings.accept(new Warning("left out " + Text.count(helpers.count() + root.unprintableItems, "volume")
                        + " that its slicer marks as a modifier, a negative part or not printable"));
            }
        }

        private String rootPath() throws IOException {
            List<String> roots = new ArrayList<>();
            if (archive.has(RELATIONSHIPS)) {
                archive.readXml(RELATIONSHIPS, xml -> {
                    while (xml.next()) {
                        if (xml.attribute("Type", "").endsWith("/3dmodel")) {
                            roots.add(xml.attribute("Target", ""));
                        }
                    }
                });
            }
            return roots.isEmpty() ? "3D/3dmodel.model" : roots.get(0);
        }

        private ModelPart part(String path) throws IOException {
            ModelPart part = parts.get(Archive.key(path));
            if (part == null) {
                part = new ModelPart(path, budget);
                archive.readXml(path, part::read);
                parts.put(Archive.key(path), part);
            }
            return part;
        }

        private void place(Use use, Transform parent) throws IOException {
            Shape shape = part(use.part()).objects.get(use.object());
            if (shape == null) {
                throw new InputException(
                        "it uses the object " + Text.quote(use.object()) + ", which it lacks; export it again");
            }
            if (!enclosing.add(shape)) {
                throw new InputException("the object " + Text.quote(use.object())
                        + " is a component of itself, in a cycle; export it again");
            }
            Limits.require(enclosing.size(), Limits.NESTING, "levels of components", "flatten the assembly");
            Transform transform = use.transform().then(parent);
            instances.add(new Instance(use.object(), shape, transform));
            requireFewObjects(instances.size());
            triangles += shape.corners().size() / 3;
            Limits.requireTriangles(triangles);
            for (Use component : shape.components()) {
                if (!helpers.isHelper(use.object(), component.object())) {
                    place(component, transform);
                }
            }
            enclosing.remove(shape);
        }

        private void add(Instance instance, MeshBuilder mesh) {
            int count = instance.shape.corners().size() / 3;
            BitSet leftOut = helpers.trianglesOf(instance.id, count);
            // A mirror image would otherwise be inside out.
            int second = instance.transform.mirrors() ? 2 : 1;
            for (int t = leftOut.nextClearBit(0); t < count; t = leftOut.nextClearBit(t + 1)) {
                mesh.triangle(
                        vertex(instance, 3 * t, mesh),
                        vertex(instance, 3 * t + second, mesh),
                        vertex(instance, 3 * t + 3 - second, mesh));
            }
        }

        private static int vertex(Instance instance, int corner, MeshBuilder mesh) {
            DoubleList coordinates = instance.shape.coordinates();
            int at = 3 * instance.shape.corners().get(corner);
            double x = coordinates.get(at);
            double y = coordinates.get(at + 1);
            double z = coordinates.get(at + 2);
            Transform t = instance.transform;
            return mesh.vertex(t.apply(0, x, y, z), t.apply(1, x, y, z), t.apply(2, x, y, z));
        }
    }
}
