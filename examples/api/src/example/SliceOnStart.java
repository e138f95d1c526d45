package example;

import java.nio.file.Path;
import org.beadwork.api.Piece;
import org.beadwork.api.Plate;
import org.beadwork.api.SliceException;
import org.beadwork.api.SliceService;

/** An OSGi component that is handed the service, and slices a small pyramid with it. */
public final class SliceOnStart {
    private static final double[] PYRAMID = {
        0, 0, 0, 0, 9, 0, 9, 0, 0, 0, 0, 0, 9, 0, 0, 0, 0, 6, 9, 0, 0, 0, 9, 0, 0, 0, 6, 0, 9, 0, 0, 0, 0, 0, 0, 6
    };

    public SliceOnStart(SliceService service) throws SliceException {
        Plate plate = Plate.of(Piece.ofTriangles("pyramid", PYRAMID));
        System.out.println(
                "sliced " + service.slice(plate, Path.of("pyramid.gcode")).layers() + " layers");
    }
}
