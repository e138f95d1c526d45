package org.beadwork.moves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.beadwork.fabrication.Footing;
import org.beadwork.geometry.util.IntList;
import org.beadwork.toolpath.Toolpath;

/** Cuts a wall into stretches by how far it overhangs the layer below. */
final class Overhangs {
    /** A wall is in the next grade once this share of its width has nothing under it. In the last, it is in the air. */
    private static final double[] GRADES = {0.35, 0.6, 0.9};

    /** A stretch is at least this long, so that the speed does not flutter where a wall is near a grade's limit. */
    private static final double SHORTEST_STRETCH_MM = 1.2;

    /** A segment of more steps than this is first tested as a whole, which takes about as long as these would. */
    private static final int LEAST_STEPS_SPARED = 4;

    /** The overhang runs from 0 to 1, in the steps of the grades. */
    record Stretch(Toolpath path, double overhang) {}

    /** A point of the wall, a share of the way along a segment, and the grade of the step that ends there. */
    private record Sample(int segment, double share, double stepMm, int grade) {}

    private Overhangs() {}

    static List<Stretch> of(Toolpath wall, Footing footing) {
        IntList stepGrades = new IntList();
        if (gradeSteps(wall, footing, stepGrades) == 0) {
            return List.of(new Stretch(wall, 0));
        }
        List<Sample> samples = samples(wall, stepGrades);
        int[] grades = steadied(samples);
        List<Stretch> stretches = new ArrayList<>();
        Toolpath.Builder stretch = new Toolpath.Builder().add(wall, 0);
        for (int i = 0; i < grades.length; i++) {
            Sample at = samples.get(i);
            boolean ends = i + 1 == grades.length || grades[i + 1] != grades[i];
            if (ends || at.share == 1) {
                stretch.addBetween(wall, at.segment, wall.after(at.segment), at.share);
            }
            if (ends) {
                stretches.add(new Stretch(stretch.build(false, wall.bead()), (double) grades[i] / GRADES.length));
                stretch.clear();
                stretch.addBetween(wall, at.segment, wall.after(at.segment), at.share);
            }
        }
        return stretches;
    }

    /**
     * Lists the grade of each step along the wall, and returns the worst. A step has the worse grade of its two ends, so
     * the head has slowed by the time that it gets there.
     */
    private static int gradeSteps(Toolpath wall, Footing footing, IntList grades) {
        int before = grade(wall, 0, 0, footing);
        int worst = before;
        for (int i = 0; i < wall.segmentCount(); i++) {
            int steps = steps(wall.distance(i, wall.after(i)));
            boolean staysFirm = before == 0 && staysFirm(wall, i, steps, footing);
            for (int step = 1; step <= steps; step++) {
                int grade = staysFirm ? 0 : grade(wall, i, (double) step / steps, footing);
                grades.add(Math.max(before, grade));
                worst = Math.max(worst, grade);
                before = grade;
            }
        }
        return worst;
    }

    /** Most walls are firm all along, and so are spared these. */
    private static List<Sample> samples(Toolpath wall, IntList grades) {
        List<Sample> samples = new ArrayList<>(grades.size());
        for (int i = 0; i < wall.segmentCount(); i++) {
            double length = wall.distance(i, wall.after(i));
            for (int step = 1, steps = steps(length); step <= steps; step++) {
                samples.add(new Sample(i, (double) step / steps, length / steps, grades.get(samples.size())));
            }
        }
        return samples;
    }

    private static int steps(double lengthMm) {
        return 1 + (int) (2 * lengthMm / SHORTEST_STRETCH_MM);
    }

    /** Whether a long segment that starts firm is known to stay so. */
    private static boolean staysFirm(Toolpath wall, int segment, int steps, Footing footing) {
        int end = wall.after(segment);
        return steps > LEAST_STEPS_SPARED
                && footing.isClearOfEdge(
                        wall.position(segment),
                        wall.position(end),
                        (0.5 - GRADES[0]) * Math.max(wall.width(segment), wall.width(end)));
    }

    /** At a share of the way along a segment. */
    private static int grade(Toolpath wall, int segment, double share, Footing footing) {
        int end = wall.after(segment);
        double overhang = footing.overhang(
                wall.x(segment) + share * (wall.x(end) - wall.x(segment)),
                wall.y(segment) + share * (wall.y(end) - wall.y(segment)),
                wall.width(segment) + share * (wall.width(end) - wall.width(segment)));
        int grade = 0;
        while (grade < GRADES.length && overhang >= GRADES[grade]) {
            grade++;
        }
        return grade;
    }

    /** A stretch takes the worst grade within its shortest length, and then runs on until the grade changes. */
    private static int[] steadied(List<Sample> samples) {
        int[] grades = new int[samples.size()];
        for (int start = 0, end = 0; start < grades.length; start = end) {
            int grade = 0;
            double length = 0;
            while (end < grades.length && (length < SHORTEST_STRETCH_MM || samples.get(end).grade == grade)) {
                grade = Math.max(grade, samples.get(end).grade);
                length += samples.get(end++).stepMm;
            }
            boolean stub = start > 0 && length < SHORTEST_STRETCH_MM / 2;
            Arrays.fill(grades, start, end, stub ? grades[start - 1] : grade);
        }
        return grades;
    }
}
