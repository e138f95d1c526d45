package org.beadwork.io.threemf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.beadwork.geometry.Limits;
import org.beadwork.geometry.Warning;
import org.beadwork.geometry.util.Text;
import org.beadwork.io.Archive;
import org.beadwork.io.ModelReader;
import org.beadwork.io.Project;
import org.osgi.service.component.annotations.Component;

/** Reads a 3MF package, and what other slicers' projects add to one. */
@Component
public final class ThreeMfReader implements ModelReader {
    @Override
    public String id() {
        return "3mf";
    }

    @Override
    public String description() {
        return "3MF package";
    }

    @Override
    public Project read(Path file, Consumer<Warning> warnings) throws IOException {
        try (Archive archive = new Archive(file)) {
            SlicerData data = new SlicerData(archive);
            Build build = new Build(archive, data);
            long leftOut = build.unprintableItems
                    + build.items.stream()
                            .mapToLong(item -> item.pieces(Piece.Role.OTHER).size())
                            .sum();
            if (leftOut > 0) {
                warnings.accept(new Warning("left out " + Text.count(leftOut, "volume")
                        + " that its slicer marks as support, or as not printable"));
            }
            return new Project(new Bodies(build, data, warnings).list(), data.settings, List.copyOf(data.unread));
        }
    }

    static void requireFewObjects(long count) {
        Limits.require(count, Limits.INSTANCES, "objects and copies of them", "export fewer at a time");
    }
}
