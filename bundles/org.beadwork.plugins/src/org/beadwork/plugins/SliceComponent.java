package org.beadwork.plugins;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.beadwork.api.Monitor;
import org.beadwork.api.Outcome;
import org.beadwork.api.Plate;
import org.beadwork.api.SliceException;
import org.beadwork.api.SliceService;
import org.beadwork.job.embed.Embedded;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** Offers slicing as an OSGi service. Each job takes the schemes and printers of the bundles that are installed when it starts, and nothing from the user's data folder. */
@Component
public final class SliceComponent implements SliceService {
    private final BundleContext context;

    @Activate
    public SliceComponent(BundleContext context) {
        this.context = context;
    }

    @Override
    public Outcome slice(Plate plate, Path gcode, Monitor monitor) throws SliceException {
        return new Embedded(Inventory.take(context, List.of(), Set.of(), Set.of())).slice(plate, gcode, monitor);
    }
}
