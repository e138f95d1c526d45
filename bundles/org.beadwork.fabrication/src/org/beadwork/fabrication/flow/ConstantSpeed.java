package org.beadwork.fabrication.flow;

import org.beadwork.beading.Values;
import org.beadwork.fabrication.spi.FlowModel;
import org.beadwork.fabrication.spi.FlowModelProvider;
import org.beadwork.fabrication.spi.Machine;
import org.osgi.service.component.annotations.Component;

/** Every wall at one speed. The flow then follows the width, which takes a direct drive with pressure advance. */
@Component
public final class ConstantSpeed implements FlowModelProvider {
    public static final String ID = "constant-speed";

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String description() {
        return "Prints every wall at speed.wall; meant for pressure advance.";
    }

    @Override
    public FlowModel create(Values values) {
        double speed = values.number(Machine.WALL_SPEED);
        return (width, layerHeight) -> speed;
    }
}
