package org.wsnsap.experiments;

import java.util.function.Function;
import org.wsnsap.memetic.Algorithm;
import org.wsnsap.memetic.Outcome;
import org.wsnsap.memetic.Search;
import org.wsnsap.memetic.internal.bound.LowerBound;
import org.wsnsap.memetic.internal.heads.SolverDesign;
import org.wsnsap.memetic.internal.run.MemeticRun;
import org.wsnsap.objectives.Problem;

/** The default solver, with parts or a bound of an experiment's choosing. */
record Variant(SolverDesign design, Function<Problem, LowerBound> bound) implements Algorithm {
  @Override
  public String name() {
    return "variant";
  }

  @Override
  public Outcome search(Search search) {
    MemeticRun.Finding found =
        MemeticRun.search(
            bound.apply(search.problem()),
            design,
            search.settings(),
            search.start(),
            search.listener());
    return Outcome.of(found.history(), found.stopReason());
  }
}
