import java.util.Map;
import org.beadwork.toolpath.api.Bead;
import org.beadwork.toolpath.api.Beader;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Uses the kernel as plain jars, with no OSGi. */
public final class FillWedge {
    public static void main(String[] args) throws ParseException {
        Beader beader = Beader.of("inward", Map.of("width", "0.5", "walls", "all"));
        for (Bead bead : beader.fill(new WKTReader().read("POLYGON ((0 0, 20 -1, 20 1, 0 0))"))
                .beads()) {
            System.out.println("bead " + bead.index() + ": " + bead.siteCount() + " sites");
        }
    }
}
