package org.beadwork.fabrication;

/**
 * The text of a printer profile.
 *
 * @param origin the bundle or file that it came from, for messages
 */
public record ProfileSource(String id, String origin, String text) {}
