package org.beadwork.fabrication;

/**
 * The text of a printer profile.
 *
 * @param origin the bundle or file that it came from, for messages
 */
public record ProfileSource(String id, String origin, String text) {
    /** One of the profiles in a bundle or a plug-in's jar. */
    public static ProfileSource bundled(String id, String bundle, String fileName, String text) {
        return new ProfileSource(id, bundle + "/" + fileName, text);
    }

    /** A loose file's origin is its bare name, which can hold no slash. */
    public boolean isBundled() {
        return origin.contains("/");
    }
}
