package org.beadwork.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.beadwork.ui.widgets.PlanCanvas;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Scale;
import org.junit.jupiter.api.Test;

/** Times a change of layer, from the slider to the painted view. Run by releng/bench --redraw, not with the tests. */
@SuppressWarnings("restriction")
class RedrawBenchmark {
    @Test
    void changeLayer() throws Exception {
        Window window = new Window();
        window.run(() -> window.actions.open(Path.of(System.getenv("BEADWORK_MODEL"))));
        window.awaitSliced();
        int count = window.get(() -> window.session.slicing().layerCount());
        for (String view : List.of("Toolpaths", "Layer")) {
            window.run(() -> window.showTab(view));
            BlockingQueue<Long> painted = new LinkedBlockingQueue<>();
            window.run(() -> window.visible(PlanCanvas.class)
                    .get(0)
                    .addListener(SWT.Paint, event -> painted.add(System.nanoTime())));
            double[] millis = new double[count];
            for (int i = 0; i < count; i++) {
                int layer = i;
                Thread.sleep(60);
                long start = window.get(() -> {
                    painted.clear();
                    Scale slider = window.field(Scale.class, "layer");
                    slider.setSelection(layer);
                    long now = System.nanoTime();
                    Window.select(slider);
                    return now;
                });
                millis[i] = (painted.poll(10, TimeUnit.SECONDS) - start) / 1e6;
            }
            int slowest = IntStream.range(0, count)
                    .boxed()
                    .max(Comparator.comparingDouble(i -> millis[i]))
                    .orElseThrow();
            Arrays.sort(millis);
            assertEquals(count - 1, window.get(window.session.slicing()::layerIndex));
            System.out.printf(
                    Locale.ROOT,
                    "redraw %s: median %.0f ms, 95th percentile %.0f ms, slowest %.0f ms (layer %d)%n",
                    view,
                    millis[count / 2],
                    millis[count * 95 / 100],
                    millis[count - 1],
                    slowest);
        }
        window.start(window.shell::close);
        window.awaitExit();
    }
}
