package org.beadwork.job.part;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.beadwork.job.InOrder;

/** A value for each layer, made when it is first asked for by whichever thread asks. Others that ask then wait. */
final class LayerCache<T> {
    private final Map<Integer, CompletableFuture<T>> values = new ConcurrentHashMap<>();
    private final IntFunction<T> source;

    LayerCache(IntFunction<T> source) {
        this.source = source;
    }

    T get(int layer) {
        CompletableFuture<T> mine = new CompletableFuture<>();
        CompletableFuture<T> earlier = values.putIfAbsent(layer, mine);
        try {
            return (earlier != null ? earlier : mine.completeAsync(() -> source.apply(layer), Runnable::run)).join();
        } catch (CompletionException e) {
            throw InOrder.unwrap(e);
        }
    }

    /** Lets go of a layer that the pipeline has left behind. */
    void forget(int layer) {
        values.remove(layer);
    }
}
