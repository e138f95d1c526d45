package org.beadwork.toolpath;

/** A piece of a path between two nodes that the bead passes through, where it may meet others. */
record Strand(Toolpath path, int startNode, int endNode) {}
