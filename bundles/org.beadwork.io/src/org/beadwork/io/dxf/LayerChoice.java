package org.beadwork.io.dxf;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beadwork.beading.Parameter;
import org.beadwork.geometry.util.Text;
import org.beadwork.io.spi.ReadException;

/** Decides which layers of a drawing are read, and says why others were not. */
final class LayerChoice {
    static final Parameter LAYERS = Parameter.longText(
            "dxf.layers", "visible", "The DXF layers to read: visible, all, or their names with commas between them.");

    private static final String ALL = "ALL";

    /** A message lists at most this many names. */
    private static final int MOST_LISTED = 40;

    private final DxfFile file;
    private final double unitMm;

    /** The layers with curves that the default choice has left out. */
    private List<String> leftOut = List.of();

    LayerChoice(DxfFile file, double unitMm) {
        this.file = file;
        this.unitMm = unitMm;
    }

    /** Reads the layers that a value of {@link #LAYERS} asks for. */
    ModelSpace read(String choice) throws ReadException {
        Set<String> named = Stream.of(choice.toUpperCase(Locale.ROOT).split(",", -1))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toCollection(TreeSet::new));
        if (named.isEmpty() || choice.equals(LAYERS.defaultText())) {
            return readVisible();
        }
        ModelSpace space = readWhere(named::contains);
        // A layer that is really called "all" or "Visible" wins over the word.
        if (named.equals(Set.of(ALL)) && !space.layers.contains(ALL)) {
            return readWhere(layer -> true);
        }
        for (String layer : named) {
            if (!space.layers.contains(layer)) {
                if (choice.strip().equalsIgnoreCase(LAYERS.defaultText())) {
                    return readVisible();
                }
                throw new ReadException("it has no curve on the layer " + Text.quote(layer)
                        + "; set dxf.layers to all, or to some of " + listed(space.layers));
            }
        }
        return space;
    }

    /**
     * Layers that are set not to plot usually hold construction lines, and are left out with a warning. But some programs
     * mark every layer so, and if nothing else is drawn they are read.
     */
    private ModelSpace readVisible() {
        Predicate<String> isShown = layer -> !file.hiddenLayers.contains(layer);
        ModelSpace space = readWhere(isShown.and(layer -> !file.unplottedLayers.contains(layer)));
        List<String> unplotted =
                space.layers.stream().filter(file.unplottedLayers::contains).toList();
        if (!unplotted.isEmpty() && space.strokes.isEmpty()) {
            space = readWhere(isShown);
            leftOut = space.layers.stream().filter(isShown.negate()).toList();
            return space;
        }
        if (!unplotted.isEmpty()) {
            space.notes.add("what is on " + layers(unplotted) + " was left out, as it is set not to plot;"
                    + " to read it, set dxf.layers to all or to the layers that you want");
        }
        leftOut = space.layers.stream()
                .filter(isShown.negate().or(unplotted::contains))
                .toList();
        return space;
    }

    private ModelSpace readWhere(Predicate<String> wanted) {
        return new ModelSpace(file, unitMm, wanted);
    }

    /** What to tell a user whose drawing has no outline on the layers that were read, if others have curves. */
    Optional<String> advice() {
        return leftOut.isEmpty()
                ? Optional.empty()
                : Optional.of("what is on " + layers(leftOut) + " was left out, as it is frozen, off or set not to"
                        + " plot; to read it, set dxf.layers to all or to the layers that you want");
    }

    private static String layers(List<String> names) {
        return (names.size() == 1 ? "the layer " : "the layers ") + listed(names);
    }

    /** Whole names with commas between them, as a user would type them. */
    static String listed(Collection<String> names) {
        return Text.oneLine(names.stream().limit(MOST_LISTED).collect(Collectors.joining(", ")))
                + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
    }
}
