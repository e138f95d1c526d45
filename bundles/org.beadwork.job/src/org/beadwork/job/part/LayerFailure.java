package org.beadwork.job.part;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.beadwork.geometry.Layer;
import org.beadwork.geometry.Outline;
import org.beadwork.geometry.util.Decimals;

/** Our own code failed on a layer. Its outline is saved, so that the failure can be replayed. */
public final class LayerFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    LayerFailure(Layer layer, Supplier<Outline> outline, RuntimeException cause) {
        super(
                "layer " + layer.index() + " (z " + Decimals.of(layer.z(), 3) + ") failed: " + cause + "; "
                        + save(layer, outline),
                cause);
    }

    private static String save(Layer layer, Supplier<Outline> outline) {
        try {
            String wkt = outline.get().geometry().toText() + "\n";
            Path file = Files.writeString(Files.createTempFile("beadwork-layer-" + layer.index() + "-", ".wkt"), wkt);
            return "please report it with " + file + ", which holds its outline";
        } catch (IOException | RuntimeException e) {
            return "please report it with the model, as its outline could not be saved (" + e + ")";
        }
    }
}
