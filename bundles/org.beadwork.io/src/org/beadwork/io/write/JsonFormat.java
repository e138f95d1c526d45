package org.beadwork.io.write;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;
import org.beadwork.geometry.Layer;
import org.beadwork.geometry.Outline;
import org.beadwork.geometry.util.Decimals;
import org.beadwork.geometry.util.Text;
import org.beadwork.io.ToolpathFormat;
import org.beadwork.toolpath.Toolpath;
import org.osgi.service.component.annotations.Component;

/** Layers, their paths, and each path's sites as [x, y, width]. */
@Component
public final class JsonFormat implements ToolpathFormat {
    @Override
    public String id() {
        return "json";
    }

    @Override
    public String description() {
        return "Layers, paths and sites";
    }

    @Override
    public LayerWriter open(Writer out, Document document) throws IOException {
        out.write("{\"format\":\"beadwork-toolpaths\",\"version\":1,\"name\":" + Text.json(document.name())
                + ",\"unit\":\"mm\",\"layers\":[");
        return new LayerWriter() {
            @Override
            public void write(Layer layer, Outline outline, List<Toolpath> paths) throws IOException {
                out.append(layer.index() == 0 ? "\n" : ",\n")
                        .append("{\"layer\":" + layer.index() + ",\"z\":" + Decimals.of(layer.z(), CsvFormat.PLACES))
                        .append(paths.stream()
                                .map(JsonFormat::path)
                                .collect(Collectors.joining(",", ",\"paths\":[", "]}")));
            }

            @Override
            public void finish() throws IOException {
                out.write("\n]}\n");
            }
        };
    }

    private static StringBuilder path(Toolpath path) {
        StringBuilder text =
                new StringBuilder("\n{\"bead\":" + path.bead() + ",\"closed\":" + path.isClosed() + ",\"sites\":[");
        for (int i = 0; i < path.size(); i++) {
            CsvFormat.site(text.append(i == 0 ? "[" : ",["), path, i).append(']');
        }
        return text.append("]}");
    }
}
