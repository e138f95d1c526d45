package org.beadwork.beading;

/** Publish this as an OSGi service to change what every scheme does. All installed meta-schemes apply to each job. */
public interface MetaSchemeProvider extends Extension {
    /** Lower ranks wrap first, and so lie nearer to the scheme. Widening is 200, and shell is 900. */
    int rank();

    /** Returns the inner scheme itself if the values turn this meta-scheme off. */
    BeadingScheme wrap(BeadingScheme inner, Values values);
}
