package org.beadwork.gcode;

import org.beadwork.fabrication.Printer;
import org.beadwork.fabrication.spi.PrintedObject;
import org.beadwork.moves.Motion;
import org.jspecify.annotations.Nullable;

/**
 * A run of moves under one set of settings: a whole layer of a single part, or one visit on a plate.
 *
 * @param object what it prints, if that can be cancelled
 */
public record Block(
        Motion motion, Printer printer, @Nullable PrintedObject object) {}
