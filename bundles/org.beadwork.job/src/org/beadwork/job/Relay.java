package org.beadwork.job;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Hands a value from each layer to the next, while the rest of their work runs in parallel. What a layer gets does not
 * depend on timing, so the output is the same for any number of threads.
 */
public final class Relay<T> {
    private final Map<Integer, CompletableFuture<T>> batons = new ConcurrentHashMap<>();

    public Relay(int firstLayer, T start) {
        pass(firstLayer - 1, start);
    }

    /** Waits for the layer below. If that one fails, the run ends, and interrupts this wait. */
    public T take(int layer) {
        T value = InOrder.await(baton(layer));
        batons.remove(layer);
        return value;
    }

    public void pass(int layer, T value) {
        baton(layer + 1).complete(value);
    }

    private CompletableFuture<T> baton(int layer) {
        return batons.computeIfAbsent(layer, index -> new CompletableFuture<>());
    }
}
