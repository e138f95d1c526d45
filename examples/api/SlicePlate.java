import java.nio.file.Path;
import org.beadwork.api.Outcome;
import org.beadwork.api.Piece;
import org.beadwork.api.Plate;
import org.beadwork.api.SliceException;
import org.beadwork.api.SliceService;

/** Slices a plate with plain jars and no OSGi: java -cp "HOME/plugins/*" SlicePlate.java MODEL OUT.gcode */
public final class SlicePlate {
    public static void main(String[] args) throws SliceException {
        Piece small = Piece.ofFile(Path.of(args[0])).with("scale", "0.4");
        Plate plate = Plate.of(small.withCopies(2), small.with("infill", "60")).with("printer", "prusa-mk4");
        Outcome outcome = SliceService.fromClassPath().slice(plate, Path.of(args[1]));
        outcome.warnings().forEach(System.err::println);
        System.out.println(outcome.layers() + " layers in " + Math.round(outcome.seconds()) + " s");
    }
}
