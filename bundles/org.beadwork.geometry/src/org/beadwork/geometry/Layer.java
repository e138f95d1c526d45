package org.beadwork.geometry;

/**
 * One layer's place in the stack.
 *
 * @param index counts from 0 at the bottom
 * @param z the height of its top, where the nozzle is
 */
public record Layer(int index, double z, double height) {}
