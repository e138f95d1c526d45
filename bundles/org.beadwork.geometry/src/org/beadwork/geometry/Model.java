package org.beadwork.geometry;

/** What a file holds: a solid, or a flat outline. */
public sealed interface Model permits Mesh, Outline {
    Box bounds();
}
