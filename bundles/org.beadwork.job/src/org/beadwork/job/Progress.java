package org.beadwork.job;

import org.beadwork.geometry.Warning;

/** Hears how a long job is going. Interrupt the job's thread to cancel it. */
public interface Progress {
    void advance(int done, int total);

    void warn(Warning warning);
}
