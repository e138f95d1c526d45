package org.beadwork.job.model;

/** Where a copy of a part stands: the shift of its box's centre from the centre of the bed. */
public record Place(double x, double y) {
    public static final Place CENTRE = new Place(0, 0);
}
