package org.beadwork.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayerScheduleTest {
    @ParameterizedTest
    @CsvSource({"4, 0.2, 0.2, 20", "4, 0.3, 0.1, 38", "4, 0.1, 0.3, 14", "0.2, 0.3, 0.1, 1"})
    void layersStackWithNoGapAndAreCutAtTheirMiddles(double part, double first, double height, int count) {
        LayerSchedule schedule = LayerSchedule.of(part, level -> level == 0 ? first : height);
        assertEquals(count, schedule.count());
        for (int layer = 0; layer < count; layer++) {
            double bottom = layer == 0 ? 0 : schedule.top(layer - 1);
            assertEquals(bottom + schedule.height(layer), schedule.top(layer), 1e-12);
            assertEquals((bottom + schedule.top(layer)) / 2, schedule.middle(layer), 1e-12);
            assertEquals(layer, schedule.middlesUpTo(schedule.middle(layer) - 1e-6));
            assertEquals(layer + 1, schedule.middlesUpTo(schedule.middle(layer) + 1e-6));
        }
    }
}
