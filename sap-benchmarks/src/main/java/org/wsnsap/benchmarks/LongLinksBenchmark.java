package org.wsnsap.benchmarks;

import org.wsnsap.model.Field;
import org.wsnsap.objectives.Objective;

/** A cost for each site, as a user would time it. */
public class LongLinksBenchmark extends ObjectiveBenchmark {
  @Override
  protected Objective objective(Field field) {
    return Objective.meanOverSites("long-links", site -> site.distanceToHead() > 2 ? 1 : 0);
  }
}
