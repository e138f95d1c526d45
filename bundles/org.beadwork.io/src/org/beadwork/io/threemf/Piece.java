package org.beadwork.io.threemf;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.beadwork.geometry.Box;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.Mesh;
import org.beadwork.geometry.MeshBuilder;
import org.beadwork.geometry.Transform;
import org.beadwork.geometry.Warning;
import org.beadwork.geometry.util.DoubleList;
import org.beadwork.io.VolumeRole;

/**
 * Some triangles of an object, where the build puts them.
 *
 * @param metadata what its slicer says of it: its kind, its name and its settings
 */
record Piece(ModelPart.Shape shape, int from, int to, Transform transform, Map<String, String> metadata) {
    /** Keys that describe a volume or an object, and are no settings. An element of metadata may also have no key. */
    private static final Pattern NO_SETTING = Pattern.compile(
            "\\s*|name|volume_type|modifier|matrix|source_.*|extruder|extruder_nr|face_count|uuid|module|drop_to_buildplate|print_order|.*_mesh");

    private static final Map<String, Role> CURA_ROLES = Map.of(
            "infill_mesh",
            Role.MODIFIER,
            "cutting_mesh",
            Role.MODIFIER,
            "anti_overhang_mesh",
            Role.BLOCKER,
            "support_mesh",
            Role.OTHER);

    enum Role {
        SOLID,
        NEGATIVE,
        MODIFIER,
        BLOCKER,
        ENFORCER,
        /** Support that was modelled by hand, or a kind that is not known. */
        OTHER
    }

    Role role() {
        return role(metadata);
    }

    static Role role(Map<String, String> metadata) {
        String type =
                metadata.getOrDefault("volume_type", isSet(metadata, "modifier") ? "ParameterModifier" : "ModelPart");
        return CURA_ROLES.entrySet().stream()
                .filter(flag -> isSet(metadata, flag.getKey()))
                .map(Map.Entry::getValue)
                .sorted()
                .findFirst()
                .orElseGet(() -> switch (type) {
                    case "ModelPart", "normal_part" -> Role.SOLID;
                    case "NegativeVolume", "negative_part" -> Role.NEGATIVE;
                    case "ParameterModifier", "modifier_part" -> Role.MODIFIER;
                    case "SupportBlocker", "support_blocker" -> Role.BLOCKER;
                    case "SupportEnforcer", "support_enforcer" -> Role.ENFORCER;
                    default -> Role.OTHER;
                });
    }

    /** A solid with settings of its own is a modifier of its own shape. */
    VolumeRole asVolume() {
        return switch (role()) {
            case NEGATIVE -> VolumeRole.NEGATIVE;
            case BLOCKER -> VolumeRole.BLOCKER;
            case ENFORCER -> VolumeRole.ENFORCER;
            default -> VolumeRole.MODIFIER;
        };
    }

    private static boolean isSet(Map<String, String> metadata, String key) {
        return Set.of("1", "true").contains(metadata.getOrDefault(key, "").toLowerCase(Locale.ROOT));
    }

    static Map<String, String> settings(Map<String, String> metadata) {
        Map<String, String> settings = new TreeMap<>(metadata);
        settings.keySet().removeIf(NO_SETTING.asMatchPredicate());
        return settings;
    }

    /**
     * Each piece is mended on its own, as sound bodies that share vertices would look broken if they were welded. But a
     * surface may also have been cut into pieces, by colour say; so if they need mending, welding is tried too.
     */
    static Mesh mesh(List<Piece> pieces, Consumer<Warning> warnings) {
        List<Warning> apart = new ArrayList<>();
        List<Mesh> meshes = new ArrayList<>();
        try {
            pieces.forEach(piece -> meshes.add(welded(List.of(piece), apart::add)));
        } catch (InputException e) {
            if (pieces.size() == 1) {
                throw e;
            }
            return welded(pieces, warnings);
        }
        List<Warning> together = new ArrayList<>();
        Mesh whole = apart.isEmpty() || pieces.size() == 1 ? null : welded(pieces, together::add);
        boolean isOneSurface = whole != null && together.isEmpty();
        if (!isOneSurface) {
            apart.forEach(warnings);
        }
        return whole != null && isOneSurface ? whole : Mesh.join(meshes);
    }

    private static Mesh welded(List<Piece> pieces, Consumer<Warning> warnings) {
        MeshBuilder mesh = new MeshBuilder();
        for (Piece piece : pieces) {
            // A mirror image would otherwise be inside out.
            int second = piece.transform.mirrors() ? 2 : 1;
            for (int t = piece.from; t < piece.to; t++) {
                mesh.triangle(
                        piece.vertex(3 * t, mesh),
                        piece.vertex(3 * t + second, mesh),
                        piece.vertex(3 * t + 3 - second, mesh));
            }
        }
        return mesh.build(warnings);
    }

    private int vertex(int corner, MeshBuilder mesh) {
        return mesh.vertex(coordinate(corner, 0), coordinate(corner, 1), coordinate(corner, 2));
    }

    private double coordinate(int corner, int axis) {
        DoubleList coordinates = shape.coordinates();
        int at = 3 * shape.corners().get(corner);
        return transform.apply(axis, coordinates.get(at), coordinates.get(at + 1), coordinates.get(at + 2));
    }

    Box bounds() {
        Box box = Box.EMPTY;
        for (int corner = 3 * from; corner < 3 * to; corner++) {
            box = box.with(coordinate(corner, 0), coordinate(corner, 1), coordinate(corner, 2));
        }
        return box;
    }
}
