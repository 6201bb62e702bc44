package org.wsnsap.lifetime;

import java.time.Duration;

/**
 * How far the search for a schedule has come.
 *
 * @param rounds the lifetime that its plans would give if rounds could be split. The schedule's
 *     whole rounds are a few fewer.
 * @param upperBound the best bound so far: +∞ if there is none yet
 * @param plans the times that it has asked the solver for a plan
 */
public record Progress(double rounds, double upperBound, int plans, Duration elapsed) {}
