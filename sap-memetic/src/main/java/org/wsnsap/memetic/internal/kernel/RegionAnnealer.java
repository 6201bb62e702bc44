package org.wsnsap.memetic.internal.kernel;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.wsnsap.evolution.Context;
import org.wsnsap.evolution.Individual;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.internal.constraint.Requirements;

/** One thread's copy of a large plan, in which it anneals one region at a time. */
public final class RegionAnnealer {
  private final KernelPlan plan;
  private final DirectTrial trial;

  /** Makes the copy, in a plan that nothing else uses meanwhile. */
  public RegionAnnealer(KernelPlan plan, Requirements requirements) {
    this.plan = plan;
    trial = new DirectTrial(plan, requirements);
  }

  /** Takes up the plan that is to be annealed, with an allowed number of heads. */
  public void begin(Allocation start, UniformRandomProvider random) {
    trial.load(start);
    trial.meetHeadCount(random);
  }

  /** Returns the plan as it stands. */
  public Individual<Allocation> current() {
    return plan.load(plan.kernel.allocation());
  }

  /** Takes up the plan of another copy, which is given as {@link #current} gave it. */
  public void follow(RegionAnnealer other, Allocation its) {
    trial.resume(its, other.trial.rangesMatter());
  }

  /**
   * Runs one stage of a cooling in which only a region's sites move, and returns the plan after it.
   * While quenching, that is the best plan of the stage.
   *
   * @param spare the region's shares of the heads that may go, and of those that may come
   */
  public Allocation anneal(
      int[] sites, int[] spare, Cooling cooling, double progress, long work, Context context) {
    BitSet own = new BitSet(plan.size);
    IntStream.of(sites).forEach(own::set);
    trial.isOwn = own::get;
    trial.minHeads = trial.heads() - spare[0];
    trial.maxHeads = trial.heads() + spare[1];
    cooling.stage(new Metropolis(trial, new Patch(sites), false), progress, work, context);
    if (progress >= Cooling.QUENCH) {
      trial.restoreBest();
    }
    return plan.kernel.allocation();
  }

  /**
   * Gives a region's sites their modes in another plan. Regions interact at their borders and
   * through the objective, so while quenching it does so only if that is no worse.
   */
  public void merge(int[] sites, Allocation modes, double progress) {
    trial.noteBest();
    // New heads come first, so that no member is without one in between.
    for (boolean heads : new boolean[] {true, false}) {
      for (int site : sites) {
        if ((modes.mode(site) == Mode.HEAD) == heads && modes.mode(site) != trial.mode(site)) {
          trial.change(site, modes.mode(site));
          trial.followRanges(false);
          trial.commit();
        }
      }
    }
    if (progress >= Cooling.QUENCH) {
      trial.keep();
      trial.restoreBest();
    }
  }
}
