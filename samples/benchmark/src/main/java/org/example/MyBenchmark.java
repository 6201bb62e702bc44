package org.example;

import org.wsnsap.benchmarks.ObjectiveBenchmark;
import org.wsnsap.model.Field;
import org.wsnsap.objectives.Objective;

public class MyBenchmark extends ObjectiveBenchmark {
  @Override
  protected Objective objective(Field field) {
    return Objective.meanOverSites("long-links", site -> site.distanceToHead() > 2 ? 1 : 0);
  }
}
