package org.beadwork.io.threemf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.Limits;
import org.beadwork.geometry.Transform;
import org.beadwork.geometry.util.Text;
import org.beadwork.io.Archive;

/** Follows the items of a 3MF's build through their components, down to pieces of mesh. */
final class Build {
    private static final String RELATIONSHIPS = "_rels/.rels";

    /**
     * One item of the build.
     *
     * @param object the id under which its slicer describes it
     */
    record Item(
            int index,
            String object,
            int plate,
            Transform transform,
            Map<String, String> metadata,
            List<Piece> pieces) {
        List<Piece> pieces(Piece.Role role) {
            return pieces.stream().filter(piece -> piece.role() == role).toList();
        }
    }

    final List<Item> items = new ArrayList<>();
    final int unprintableItems;

    private final Archive archive;
    private final SlicerData data;
    private final Map<String, ModelPart> parts = new HashMap<>();
    private final ModelPart.Budget budget = new ModelPart.Budget();
    private final Set<ModelPart.Shape> enclosing = Collections.newSetFromMap(new IdentityHashMap<>());
    private final String rootKey;
    private final ModelPart root;
    private long instances;
    private long triangles;

    /** All are listed first, so that too many copies are refused before any is made. */
    Build(Archive archive, SlicerData data) throws IOException {
        this.archive = archive;
        this.data = data;
        String rootPath = rootPath();
        rootKey = Archive.key(rootPath);
        root = part(rootPath);
        Map<String, Integer> seen = new HashMap<>();
        for (ModelPart.Use use : root.build) {
            int instance = seen.merge(use.object(), 1, Integer::sum) - 1;
            if (use.printable()) {
                List<Piece> pieces = new ArrayList<>();
                place(use, Transform.scaling(root.unitMm), Map.of(), pieces);
                String object = described(use);
                SlicerData.Entry entry = data.objects.get(object);
                Map<String, String> metadata = new TreeMap<>(shape(use).metadata());
                metadata.putAll(entry == null ? Map.of() : entry.metadata());
                Transform transform = use.transform().then(Transform.scaling(root.unitMm));
                items.add(new Item(
                        items.size(), object, data.plateOf(use.object(), instance), transform, metadata, pieces));
            }
        }
        unprintableItems = root.build.size() - items.size();
    }

    /** The ids of the build's objects, in order. */
    List<String> objects() throws IOException {
        Set<String> ids = new LinkedHashSet<>();
        for (ModelPart.Use use : root.build) {
            ids.add(described(use));
        }
        return List.copyOf(ids);
    }

    /** PrusaSlicer writes each further instance as an object of its own, whose one component is the first. */
    private String described(ModelPart.Use use) throws IOException {
        List<ModelPart.Use> components = shape(use).components();
        boolean isAlias = !data.objects.containsKey(use.object())
                && components.size() == 1
                && components.get(0).transform().isIdentity()
                && data.objects.containsKey(components.get(0).object());
        return isAlias ? components.get(0).object() : use.object();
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

    private ModelPart.Shape shape(ModelPart.Use use) throws IOException {
        ModelPart.Shape shape = part(use.part()).objects.get(use.object());
        if (shape == null) {
            throw new InputException(
                    "it uses the object " + Text.quote(use.object()) + ", which it lacks; export it again");
        }
        return shape;
    }

    private void place(ModelPart.Use use, Transform parent, Map<String, String> inherited, List<Piece> pieces)
            throws IOException {
        ModelPart.Shape shape = shape(use);
        if (!enclosing.add(shape)) {
            throw new InputException("the object " + Text.quote(use.object())
                    + " is a component of itself, in a cycle; export it again");
        }
        Limits.require(enclosing.size(), Limits.NESTING, "levels of components", "flatten the assembly");
        ThreeMfReader.requireFewObjects(++instances);
        triangles += shape.corners().size() / 3;
        Limits.requireTriangles(triangles);
        Transform transform = use.transform().then(parent);
        Map<String, String> metadata = with(shape.metadata(), inherited);
        // An id means an object of the root model; those of other model files have ids of their own.
        SlicerData.Entry entry = Archive.key(use.part()).equals(rootKey) ? data.objects.get(use.object()) : null;
        List<SlicerData.Volume> volumes = entry == null ? List.of() : entry.volumes();
        addMesh(shape, transform, metadata, volumes, pieces);
        for (int i = 0; i < shape.components().size(); i++) {
            place(
                    shape.components().get(i),
                    transform,
                    with(metadata, describe(shape.components(), i, volumes)),
                    pieces);
        }
        enclosing.remove(shape);
    }

    /** Volumes that share a mesh share its id too, so they go by position where the lists are as long. */
    private static Map<String, String> describe(
            List<ModelPart.Use> components, int index, List<SlicerData.Volume> volumes) {
        return volumes.size() == components.size()
                ? volumes.get(index).metadata()
                : volumes.stream()
                        .filter(volume ->
                                volume.component().equals(components.get(index).object()))
                        .map(SlicerData.Volume::metadata)
                        .findFirst()
                        .orElse(Map.of());
    }

    /** Triangles that no volume claims are solid. */
    private static void addMesh(
            ModelPart.Shape shape,
            Transform transform,
            Map<String, String> metadata,
            List<SlicerData.Volume> volumes,
            List<Piece> pieces) {
        int count = shape.corners().size() / 3;
        int done = 0;
        for (SlicerData.Volume volume : volumes.stream()
                .sorted(Comparator.comparingDouble(SlicerData.Volume::first))
                .toList()) {
            int from = (int) Math.max(done, Math.min(count, volume.first()));
            int to = (int) Math.min(count, volume.last() + 1);
            if (from < to) {
                if (done < from) {
                    pieces.add(new Piece(shape, done, from, transform, metadata));
                }
                pieces.add(new Piece(shape, from, to, transform, with(metadata, volume.metadata())));
                done = to;
            }
        }
        if (done < count) {
            pieces.add(new Piece(shape, done, count, transform, metadata));
        }
    }

    private static Map<String, String> with(Map<String, String> general, Map<String, String> specific) {
        Map<String, String> both = new TreeMap<>(general);
        both.putAll(specific);
        return both;
    }
}
