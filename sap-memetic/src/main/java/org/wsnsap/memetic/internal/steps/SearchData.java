package org.wsnsap.memetic.internal.steps;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wsnsap.memetic.internal.backbone.BackboneBuilder;
import org.wsnsap.memetic.internal.heads.HeadSet;
import org.wsnsap.memetic.internal.heads.SolverDesign;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.internal.table.NearestFirst;
import org.wsnsap.objectives.internal.table.ObjectiveParts;
import org.wsnsap.objectives.internal.table.StopCheck;

/** What the threads that search one problem share. Immutable. */
public record SearchData(
    Strategy strategy,
    SolverDesign design,
    ObjectiveParts parts,
    Supplier<HeadSet> heads,
    @Nullable BackboneBuilder builder) {

  /**
   * Builds what a strategy needs.
   *
   * @throws CancellationException if a stop is requested meanwhile
   */
  public static SearchData of(ObjectiveParts parts, SolverDesign design, StopCheck stop) {
    return of(parts, design, () -> new NearestFirst(parts.problem(), stop), stop);
  }

  /** Returns the data of a problem under the default design. */
  public static SearchData of(Problem problem) {
    return of(ObjectiveParts.of(problem, StopCheck.NEVER), SolverDesign.DEFAULT, StopCheck.NEVER);
  }

  private static SearchData of(
      ObjectiveParts parts, SolverDesign design, Supplier<NearestFirst> rows, StopCheck stop) {
    Strategy strategy = Strategy.of(parts, 0);
    ObjectiveParts ready =
        strategy.pricing() == Strategy.Pricing.NEAREST_HEADS
            ? parts.tabulated(rows.get(), stop)
            : parts;
    return new SearchData(
        strategy,
        design,
        ready,
        HeadSet.factory(ready, stop),
        strategy.repairs() ? new BackboneBuilder(parts.problem()) : null);
  }

  /** Returns the data for another objective, without sorting each site's neighbours again. */
  public SearchData minimising(Objective objective) {
    return forSameField(
        new Problem(parts.problem().field(), objective, parts.problem().constraints()),
        StopCheck.NEVER);
  }

  /** Does the same for any problem with the same field and site rules. */
  SearchData forSameField(Problem other, StopCheck stop) {
    return of(
        ObjectiveParts.of(other, stop),
        design,
        () -> parts.rows().orElseGet(() -> new NearestFirst(other, stop)),
        stop);
  }
}
