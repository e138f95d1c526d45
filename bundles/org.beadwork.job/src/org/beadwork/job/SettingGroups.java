package org.beadwork.job;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.beadwork.beading.Parameter;
import org.beadwork.beading.SchemeProvider;
import org.beadwork.beading.Widths;
import org.beadwork.fabrication.infill.Adhesion;
import org.beadwork.fabrication.infill.Infill;
import org.beadwork.fabrication.plan.PathOrder;
import org.beadwork.fabrication.spi.Dialect;
import org.beadwork.fabrication.spi.FlowModelProvider;
import org.beadwork.fabrication.spi.Machine;
import org.beadwork.job.Setup.Group;
import org.beadwork.toolpath.Schemes;
import org.beadwork.toolpath.ToolpathGenerator;

/** Sorts the parameters of the chosen services, and Beadwork's own, into the groups of the form and the listing. */
final class SettingGroups {
    private final Catalog catalog;
    private final Setup setup;

    SettingGroups(Catalog catalog, Setup setup) {
        this.catalog = catalog;
        this.setup = setup;
    }

    List<Group> all(List<String> materials) {
        List<Parameter> beads = new ArrayList<>(List.of(
                Parameter.choice(Settings.SCHEME, catalog.ids(SchemeProvider.class), "How beads share a feature."),
                Schemes.PRESET,
                Widths.PREFERRED));
        setup.metaSchemes().forEach(meta -> beads.addAll(meta.parameters()));
        beads.addAll(catalog.require(SchemeProvider.class, setup.chosen(Settings.SCHEME))
                .parameters());
        List<Parameter> machine = new ArrayList<>(List.of(
                choice(Settings.PRINTER, catalog.printerIds(), "The printer's profile."),
                choice(Settings.MATERIAL, materials, "Temperatures, fan and flow limit."),
                Placement.LAYER_HEIGHT));
        List<Parameter> flow = new ArrayList<>(List.of(Parameter.choice(
                Setup.FLOW_MODEL, catalog.ids(FlowModelProvider.class), "What sets the walls' speed.")));
        flow.addAll(catalog.require(FlowModelProvider.class, setup.chosen(Setup.FLOW_MODEL))
                .parameters());
        List<Parameter> firmware =
                new ArrayList<>(List.of(Parameter.choice(Setup.DIALECT, catalog.ids(Dialect.class), "The firmware.")));
        firmware.addAll(
                catalog.require(Dialect.class, setup.chosen(Setup.DIALECT)).parameters());
        return List.of(
                group("Printer", List.of(machine)),
                group("Beads", List.of(beads)),
                group("Infill and order", List.of(Infill.PARAMETERS, PathOrder.PARAMETERS, Adhesion.PARAMETERS)),
                group("Part", List.of(List.of(Placement.HEIGHT, Placement.SCALE), Placement.ROTATE, Placement.MOVE)),
                group("Wall speed", List.of(flow)),
                group("Machine", List.of(firmware, Machine.parameters())),
                group("Method", List.of(ToolpathGenerator.PARAMETERS)));
    }

    private Parameter choice(String key, List<String> installed, String help) {
        return Parameter.choice(
                key,
                Stream.concat(installed.stream(), Stream.of(setup.chosen(key)))
                        .distinct()
                        .toList(),
                help);
    }

    private static Group group(String title, List<List<Parameter>> lists) {
        return new Group(title, lists.stream().flatMap(List::stream).distinct().toList());
    }
}
