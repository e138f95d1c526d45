package org.beadwork.fabrication;

/**
 * The text of a printer profile.
 *
 * @param origin the bundle or file that it came from, for messages
 * @param isEncodingGuessed whether its file was not Unicode, so that the user must be told how it was read
 */
public record ProfileSource(String id, String origin, String text, boolean isEncodingGuessed) {
    public ProfileSource(String id, String origin, String text) {
        this(id, origin, text, false);
    }

    /** One of the profiles in a bundle or a plug-in's jar. */
    public static ProfileSource bundled(
            String id, String bundle, String fileName, String text, boolean isEncodingGuessed) {
        return new ProfileSource(id, bundle + "/" + fileName, text, isEncodingGuessed);
    }

    /** A loose file's origin is its bare name, which can hold no slash. */
    public boolean isBundled() {
        return origin.contains("/");
    }
}
