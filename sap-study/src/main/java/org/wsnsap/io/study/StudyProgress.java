package org.wsnsap.io.study;

import java.time.Duration;
import java.util.Optional;

/**
 * How far a study has come in its present phase.
 *
 * @param phase from 1
 * @param phases how many the study has
 * @param done the runs of this phase that are on disk, failed ones included
 * @param runs all the runs of this phase
 * @param failed those that threw
 * @param remaining an estimate of the time left in this phase, once a new run has ended
 */
public record StudyProgress(
    int phase, int phases, int done, int runs, int failed, Optional<Duration> remaining) {}
