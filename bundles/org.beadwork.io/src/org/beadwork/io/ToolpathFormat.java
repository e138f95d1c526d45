package org.beadwork.io;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.beadwork.beading.Extension;
import org.beadwork.geometry.Box;
import org.beadwork.geometry.Layer;
import org.beadwork.geometry.Outline;
import org.beadwork.toolpath.Toolpath;

/** Writes toolpaths in one format. Its id is the file extension. */
public interface ToolpathFormat extends Extension {
    /** What a writer knows before the first layer. */
    record Document(String name, Box bounds, int layerCount, double preferredWidth) {}

    /** Takes the layers from the bottom up. */
    interface LayerWriter {
        void write(Layer layer, Outline outline, List<Toolpath> paths) throws IOException;

        default void finish() throws IOException {}
    }

    LayerWriter open(Writer out, Document document) throws IOException;
}
