package org.beadwork.io.write;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.beadwork.geometry.Box;
import org.beadwork.geometry.Layer;
import org.beadwork.geometry.Outline;
import org.beadwork.geometry.util.Decimals;
import org.beadwork.geometry.util.Text;
import org.beadwork.io.SvgDrawing;
import org.beadwork.io.ToolpathFormat;
import org.beadwork.io.WidthColour;
import org.beadwork.toolpath.Toolpath;
import org.osgi.service.component.annotations.Component;

/** A true-size drawing. Several layers are laid out in rows, from the top left, each under its number. */
@Component
public final class SvgFormat implements ToolpathFormat {
    @Override
    public String id() {
        return "svg";
    }

    @Override
    public String description() {
        return "Beads at their true width, coloured by width";
    }

    @Override
    public LayerWriter open(Writer out, Document document) throws IOException {
        return new Sheet(out, document);
    }

    private static final class Sheet implements LayerWriter {
        private final Writer out;
        private final Document document;
        private final double margin;
        private final int columns;
        private final double cellWidth;
        private final double cellHeight;

        Sheet(Writer out, Document document) throws IOException {
            this.out = out;
            this.document = document;
            Box box = document.bounds();
            margin = Math.max(2 * document.preferredWidth(), Math.max(box.sizeX(), box.sizeY()) / 25);
            columns = (int) Math.ceil(Math.sqrt(document.layerCount()));
            cellWidth = box.sizeX() + 2 * margin;
            cellHeight = box.sizeY() + 2 * margin;
            String width = mm(columns * cellWidth);
            int rows = (document.layerCount() + columns - 1) / columns;
            String height = mm(rows * cellHeight + 2 * margin);
            out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\" width=\""
                    + width + "mm\" height=\"" + height + "mm\" viewBox=\"0 0 " + width + " " + height
                    + "\" font-family=\"sans-serif\" font-size=\"" + mm(0.6 * margin) + "\">\n<title>"
                    + Text.markup(document.name())
                    + "</title>\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
            legend(rows * cellHeight + margin);
        }

        private void legend(double y) throws IOException {
            double step = Math.min(3.5 * margin, (columns * cellWidth - margin) / 5);
            for (int i = 0; i < 5; i++) {
                double width = document.preferredWidth() * (1 + WidthColour.FULL_DEVIATION * (i - 2) / 2);
                out.write("<text x=\"" + mm(margin + i * step) + "\" y=\"" + mm(y) + "\" font-size=\"" + mm(step / 6)
                        + "\"><tspan fill=\"" + WidthColour.css(width, document.preferredWidth())
                        + "\">&#9632;</tspan> "
                        + Decimals.of(width, 2) + " mm</text>\n");
            }
        }

        @Override
        public void write(Layer layer, Outline outline, List<Toolpath> paths) throws IOException {
            int row = layer.index() / columns;
            double left = (layer.index() % columns) * cellWidth + margin;
            double top = row * cellHeight + margin;
            StringBuilder text = new StringBuilder();
            if (document.layerCount() > 1) {
                text.append("<text x=\"" + mm(left) + "\" y=\"" + mm(top - margin / 4) + "\">layer " + layer.index()
                        + ", z " + mm(layer.z()) + "</text>\n");
            }
            text.append("<g id=\"layer-" + layer.index() + "\" transform=\"matrix(1 0 0 -1 "
                    + mm(left - document.bounds().minX()) + " "
                    + mm(top + document.bounds().maxY()) + ")\">\n");
            SvgDrawing.region(text, Outline.rings(outline.geometry()), "fill=\"#fdf3d8\"");
            SvgDrawing.beads(text, paths, document.preferredWidth());
            out.append(text).append("</g>\n");
        }

        @Override
        public void finish() throws IOException {
            out.write("</svg>\n");
        }

        private static String mm(double value) {
            return Decimals.of(value, 3);
        }
    }
}
