package org.beadwork.beading;

/** Publish this as an OSGi service to add a beading scheme. */
public interface SchemeProvider extends Extension {
    /** Makes the scheme for one job. {@link Widths#PREFERRED} has the width to aim for. */
    BeadingScheme create(Values values);
}
