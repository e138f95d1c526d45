package org.beadwork.io.write;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.beadwork.geometry.Layer;
import org.beadwork.geometry.Outline;
import org.beadwork.geometry.util.Decimals;
import org.beadwork.io.ToolpathFormat;
import org.beadwork.toolpath.Toolpath;
import org.osgi.service.component.annotations.Component;

/** One row for each site. */
@Component
public final class CsvFormat implements ToolpathFormat {
    static final int PLACES = 4;

    @Override
    public String id() {
        return "csv";
    }

    @Override
    public String description() {
        return "One row for each site";
    }

    @Override
    public LayerWriter open(Writer out, Document document) throws IOException {
        out.write("layer,z,path,bead,closed,x,y,width\n");
        return new LayerWriter() {
            private long pathCount;

            @Override
            public void write(Layer layer, Outline outline, List<Toolpath> paths) throws IOException {
                StringBuilder rows = new StringBuilder();
                for (Toolpath path : paths) {
                    String start = layer.index() + "," + Decimals.of(layer.z(), PLACES) + "," + pathCount++ + ","
                            + path.bead() + (path.isClosed() ? ",1," : ",0,");
                    for (int i = 0; i < path.size(); i++) {
                        site(rows.append(start), path, i).append('\n');
                    }
                }
                out.append(rows);
            }
        };
    }

    /** "x,y,width". */
    static StringBuilder site(StringBuilder out, Toolpath path, int site) {
        Decimals.append(out, path.x(site), PLACES).append(',');
        Decimals.append(out, path.y(site), PLACES).append(',');
        return Decimals.append(out, path.width(site), PLACES);
    }
}
