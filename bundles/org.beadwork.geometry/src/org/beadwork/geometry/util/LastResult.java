package org.beadwork.geometry.util;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Remembers one result, for work that layer after layer asks for with the same input. It serves many threads, and which
 * result it holds depends on their timing; so the work must depend on nothing but its input.
 */
public final class LastResult<K, V> {
    private record Entry<K, V>(K input, V result) {}

    private volatile @Nullable Entry<K, V> last;

    public V get(K input, Function<K, V> work) {
        Entry<K, V> known = last;
        if (known == null || !known.input.equals(input)) {
            known = new Entry<>(input, work.apply(input));
            last = known;
        }
        return known.result;
    }
}
