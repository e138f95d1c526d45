package org.beadwork.gcode;

import java.util.ArrayList;
import java.util.List;
import org.beadwork.fabrication.Printer;
import org.beadwork.geometry.Layer;
import org.beadwork.geometry.util.Decimals;
import org.beadwork.moves.Move;

/** The G-code of one layer. It needs only the settings of the layer below, so layers are written at once. */
public record LayerText(List<Chunk> chunks) {
    /** Some lines, with what the safety check needs to work their widths out. */
    record Chunk(String text, Layer layer, double flowFactor) {}

    /**
     * What the heaters and the fan are set to between the blocks of a layer.
     *
     * @param printer has the temperatures
     */
    public record Climate(Printer printer, double fanPercent) {}

    /** The first layer is given its own temperatures as those below, and no fan. */
    public static LayerText of(Layer layer, List<Block> blocks, Climate climate, Climate below) {
        double height = blocks.isEmpty()
                ? layer.height()
                : blocks.get(0).motion().layer().height();
        StringBuilder start = new StringBuilder(";LAYER_CHANGE\n;Z:" + Decimals.of(layer.z(), Move.PLACES) + "\n");
        start.append(heightComment(height));
        Heating.between(below.printer, climate.printer)
                .forEach(line -> start.append(line).append('\n'));
        start.append(BlockText.fanChange(below.fanPercent, climate.fanPercent));
        List<Chunk> chunks = new ArrayList<>(List.of(new Chunk(start.toString(), layer, 1)));
        for (Block block : blocks) {
            Layer own = block.motion().layer();
            String text = (own.height() == height ? "" : heightComment(own.height()))
                    + BlockText.of(block, climate.fanPercent);
            height = own.height();
            chunks.add(new Chunk(
                    text,
                    new Layer(layer.index(), own.z(), height),
                    block.printer().flowFactor()));
        }
        return new LayerText(chunks);
    }

    private static String heightComment(double height) {
        return ";HEIGHT:" + Decimals.of(height, 4) + "\n";
    }
}
