package org.beadwork.gcode.thumbnail;

import org.locationtech.jts.geom.Envelope;

/** Pixels as alpha, red, green and blue, row by row from the top. One is either clear, which is 0, or opaque. */
final class Picture {
    /** The part that is drawn on is fitted into this share of a thumbnail. */
    private static final double FILLED_SHARE = 0.94;

    /** Few colours pack far better. The step is odd, so that they spread over the table of the QOI format. */
    private static final int COLOUR_STEP = 13;

    private static final int OPAQUE = 0xFF000000;

    private final int width;
    private final int height;
    private final int[] pixels;

    Picture(int width, int height, int[] pixels) {
        this.width = width;
        this.height = height;
        this.pixels = pixels;
    }

    int width() {
        return width;
    }

    int height() {
        return height;
    }

    int[] pixels() {
        return pixels;
    }

    /** What is drawn, centred in a picture of another size. */
    Picture fitted(int newWidth, int newHeight) {
        Envelope drawn = drawn();
        int[] fitted = new int[newWidth * newHeight];
        double step = Math.max((drawn.getWidth() + 1) / newWidth, (drawn.getHeight() + 1) / newHeight) / FILLED_SHARE;
        double left = (drawn.getMinX() + drawn.getMaxX() - newWidth * step) / 2;
        double top = (drawn.getMinY() + drawn.getMaxY() - newHeight * step) / 2;
        int size = (int) Math.ceil(step);
        for (int row = 0; row < newHeight && !drawn.isNull(); row++) {
            int y = (int) Math.floor(top + row * step);
            for (int column = 0; column < newWidth; column++) {
                fitted[row * newWidth + column] = mean((int) Math.floor(left + column * step), y, size);
            }
        }
        return new Picture(newWidth, newHeight, fitted);
    }

    /** The box round the middles of the pixels that are not clear. */
    private Envelope drawn() {
        Envelope drawn = new Envelope();
        for (int row = 0; row < height; row++) {
            int first = 0;
            int last = width - 1;
            while (first <= last && pixels[row * width + first] == 0) {
                first++;
            }
            while (first <= last && pixels[row * width + last] == 0) {
                last--;
            }
            if (first <= last) {
                drawn.expandToInclude(new Envelope(first + 0.5, last + 0.5, row + 0.5, row + 0.5));
            }
        }
        return drawn;
    }

    /** Of the pixels in a square; clear if most of them are. */
    private int mean(int left, int top, int size) {
        int red = 0;
        int green = 0;
        int blue = 0;
        int count = 0;
        int right = Math.min(width, left + size);
        for (int y = Math.max(0, top), bottom = Math.min(height, top + size); y < bottom; y++) {
            for (int x = Math.max(0, left); x < right; x++) {
                int pixel = pixels[y * width + x];
                red += (pixel >> 16) & 0xFF;
                green += (pixel >> 8) & 0xFF;
                blue += pixel & 0xFF;
                count += pixel == 0 ? 0 : 1;
            }
        }
        return 3 * count < size * size ? 0 : colour(red / count, green / count, blue / count);
    }

    static int colour(int red, int green, int blue) {
        return OPAQUE | (coarse(red) << 16) | (coarse(green) << 8) | coarse(blue);
    }

    private static int coarse(int channel) {
        return channel - channel % COLOUR_STEP;
    }
}
