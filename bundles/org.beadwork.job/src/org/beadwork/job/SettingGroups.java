package org.beadwork.job;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beadwork.beading.Parameter;
import org.beadwork.beading.SchemeProvider;
import org.beadwork.beading.Widths;
import org.beadwork.fabrication.Controls;
import org.beadwork.fabrication.spi.Dialect;
import org.beadwork.fabrication.spi.FlowModelProvider;
import org.beadwork.fabrication.spi.Machine;
import org.beadwork.job.Setup.Group;
import org.beadwork.moves.Stops;
import org.beadwork.order.PathOrder;
import org.beadwork.patterns.Adhesion;
import org.beadwork.patterns.Patterns;
import org.beadwork.regions.Compensation;
import org.beadwork.regions.HoleBridging;
import org.beadwork.regions.Skins;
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
        List<Parameter> firstLayer = List.of(Placement.FIRST_LAYER_HEIGHT, Controls.FIRST_LAYER_WIDTH);
        // Each of the controls stands with the settings of its own table in the profile.
        List<Parameter> profile = new ArrayList<>(Machine.parameters());
        Controls.PARAMETERS.forEach(control -> profile.add(afterItsTable(profile, control), control));
        return List.of(
                group("Printer", List.of(machine)),
                group("Beads", List.of(beads)),
                group(
                        "Infill and order",
                        List.of(Patterns.PARAMETERS, Skins.PARAMETERS, List.of(HoleBridging.ON), PathOrder.PARAMETERS)),
                group("First layer", List.of(firstLayer, Adhesion.PARAMETERS)),
                group("Size and pauses", List.of(Compensation.PARAMETERS, Stops.PARAMETERS)),
                group("Part", List.of(List.of(Placement.HEIGHT, Placement.SCALE), Placement.ROTATE, Placement.MOVE)),
                group("Wall speed", List.of(flow)),
                group("Machine", List.of(firmware, profile)),
                group("Method", List.of(ToolpathGenerator.PARAMETERS)));
    }

    private static int afterItsTable(List<Parameter> parameters, Parameter added) {
        String table = added.key().substring(0, added.key().indexOf('.') + 1);
        return IntStream.range(0, parameters.size())
                        .filter(i -> parameters.get(i).key().startsWith(table))
                        .max()
                        .orElseThrow()
                + 1;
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
