package org.wsnsap.exact;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.wsnsap.evolution.StopReason;
import org.wsnsap.memetic.Outcome;
import org.wsnsap.memetic.internal.bound.LowerBound;
import org.wsnsap.model.Allocation;

/**
 * Raises the lowest bound of any part of the plans, until it meets the best plan. A part's bound
 * starts from the default solver's, then comes from its own linear relaxation, and last from its
 * integer program.
 *
 * <p>Invariant: every feasible plan is no better than the best so far, or than {@code setAside}, or
 * than the bound of an open part that holds it.
 */
final class Proof {
  /** A part that needs more work. Once relaxed, it has its rows' prices, if GLOP found any. */
  private record Open(Part part, double bound, boolean relaxed, Optional<double[]> prices) {}

  private final Scope scope;
  private final Progress progress;
  private final LowerBound lowerBound;
  private final PriorityQueue<Open> open =
      new PriorityQueue<>(
          Comparator.comparingDouble(Open::bound)
              .thenComparingInt(entry -> entry.part.fewestHeads())
              .thenComparingInt(entry -> entry.part.fewestAwake()));

  /** The least bound of the parts that need no more work, or that no more work would settle. */
  private double setAside = Double.POSITIVE_INFINITY;

  /** The last relaxation's prices. All parts have the same rows, so these often rule out others. */
  private Optional<double[]> prices = Optional.empty();

  Proof(Scope scope, Progress progress, LowerBound lowerBound) {
    this.lowerBound = lowerBound;
    this.scope = scope;
    this.progress = progress;
    int fewest = scope.fewestHeads();
    int most = scope.mostHeads();
    if (scope.hasSiteCosts() && fewest <= most) {
      begin(List.of(Part.withHeads(fewest, most, scope.sites())), Double.NEGATIVE_INFINITY);
    } else {
      // For the paper's terms alone, neighbour counts rule out most head counts at once.
      for (int heads = fewest; heads <= most; heads++) {
        begin(List.of(Part.withHeads(heads, heads, scope.sites())), Double.NEGATIVE_INFINITY);
      }
    }
  }

  Outcome run() {
    while (!open.isEmpty() && !settles(open.element().bound) && !progress.due()) {
      Open lowest = open.remove();
      Part part = lowest.part;
      try {
        if (!lowest.relaxed) {
          relax(lowest);
        } else if (scope.dividesByHeads() && part.fewestHeads() < part.mostHeads()) {
          begin(part.halvesByHeads(), lowest.bound);
        } else {
          solve(lowest);
        }
      } catch (Stop.Abandoned e) {
        open.add(lowest);
      }
    }
    double bound = open.isEmpty() ? setAside : Math.min(setAside, open.element().bound);
    return settles(bound)
        ? progress.outcome(StopReason.PROVEN).withLowerBound(progress.best())
        : progress.outcome(progress.stopReason().orElse(StopReason.STALL)).withLowerBound(bound);
  }

  private void begin(List<Part> parts, double known) {
    for (Part part : parts) {
      double given = lowerBound.withHeads(part.fewestHeads(), part.mostHeads());
      double bound = Math.max(known, Math.max(given, scope.startingBound(part)));
      keep(new Open(part, bound, false, Optional.empty()));
    }
  }

  private void relax(Open entry) {
    Program program = formulate(entry.part).program();
    double bound = Math.max(entry.bound, boundAtPrices(program));
    if (!settles(bound)) {
      prices = LinearRelaxation.prices(program, scope.magnitude(), progress);
      bound = Math.max(bound, boundAtPrices(program));
    }
    keep(new Open(entry.part, bound, true, prices));
  }

  private Formulation formulate(Part part) {
    Formulation model = Formulation.of(scope, part, progress);
    LowerBound.Fixings fixings = lowerBound.fixings(part.fewestHeads(), part.mostHeads());
    fixings.heads().stream().forEach(site -> model.fixHead(site, true));
    fixings.notHeads().stream().forEach(site -> model.fixHead(site, false));
    if (!fixings.heads().isEmpty() || !fixings.notHeads().isEmpty()) {
      setAside = Math.min(setAside, fixings.cutoff());
    }
    return model;
  }

  private double boundAtPrices(Program program) {
    return prices
        .map(rows -> new DualBound(program, rows).value())
        .orElse(Double.NEGATIVE_INFINITY);
  }

  private void solve(Open entry) {
    Part part = entry.part;
    Formulation model = formulate(part);
    Program program = model.program();
    double before = progress.best();
    DualBound.ofCheapestChoices(program).fixVariables(before);
    entry.prices.ifPresent(rows -> new DualBound(program, rows).fixVariables(before));
    double tolerance = scope.tolerance(Math.min(Math.abs(entry.bound), Math.abs(before)));
    WholeCosts costs = WholeCosts.of(program, unit(part), tolerance / 8);
    IntegerSearch search = new IntegerSearch(program, costs);
    if (scope.assignsMembers()) {
      search.tuneForAssignment();
    }
    double found =
        search.boundBelow(before, tolerance / 2, values -> offer(model.decode(values)), progress);
    // The plans that the fixing left out cost at least as much as the best one did.
    double bound = Math.max(entry.bound, Math.min(found, before));
    if (scope.dividesByAwake() && part.fewestAwake() < part.mostAwake()) {
      begin(part.halvesByAwake(), bound);
    } else if (progress.best() < before) {
      keep(new Open(part, bound, true, entry.prices));
    } else {
      setAside = Math.min(setAside, bound);
    }
  }

  private void offer(Allocation plan) {
    progress.offer(scope.assignsMembers() ? EqualCosts.preferred(scope.problem(), plan) : plan);
  }

  /** Returns a cost that divides all of a part's costs, if they are round numbers. */
  private double unit(Part part) {
    double digit = Math.pow(10, Math.floor(Math.log10(scope.magnitude())));
    int heads = scope.dividesByHeads() ? part.mostHeads() : 1;
    return digit / scope.sites() / heads / (scope.dividesByAwake() ? part.mostAwake() : 1);
  }

  private void keep(Open entry) {
    if (settles(entry.bound)) {
      setAside = Math.min(setAside, entry.bound);
    } else {
      open.add(entry);
    }
  }

  private boolean settles(double bound) {
    double best = progress.best();
    return bound >= best || (Double.isFinite(best) && best - bound <= scope.tolerance(best));
  }
}
