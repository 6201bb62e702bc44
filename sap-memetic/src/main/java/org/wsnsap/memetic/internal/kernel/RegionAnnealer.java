package org.wsnsap.memetic.internal.kernel;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.wsnsap.evolution.Context;
import org.wsnsap.evolution.Individual;
import org.wsnsap.memetic.internal.support.Patches;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.internal.constraint.Requirements;
import org.wsnsap.objectives.internal.table.StopCheck;

/** One thread's copy of a large plan, in which it anneals one region at a time. */
public final class RegionAnnealer {
  private final KernelPlan plan;
  private final DirectTrial trial;

  /** Makes the copy, in a plan that nothing else uses meanwhile. */
  public RegionAnnealer(KernelPlan plan, Requirements requirements) {
    this.plan = plan;
    trial = new DirectTrial(plan, requirements);
  }

  /** Returns a field's sites in the order in which a region's must be listed. */
  public static int[] order(Field field) {
    return Patches.order(field, Patch.WINDOW, StopCheck.NEVER);
  }

  /** Takes up the plan that is to be annealed, with an allowed number of heads. */
  public void begin(Allocation start, int[] order) {
    trial.load(start);
    trial.meetHeadCount(new Patch(order));
  }

  /** Returns the plan as it stands. */
  public Individual<Allocation> current() {
    return plan.load(plan.kernel.allocation());
  }

  /** Takes up the plan of another copy, which is given as {@link #current} gave it. */
  public void follow(RegionAnnealer other, Allocation its) {
    trial.resume(its, other.trial.rangesMatter());
  }

  /** Lets the next stage drop and add at most so many heads. */
  public void allowHeads(int fewer, int more) {
    trial.minHeads = trial.heads() - fewer;
    trial.maxHeads = trial.heads() + more;
  }

  /**
   * Runs one stage of a cooling in which only a region's sites move, and returns the plan after it.
   * While quenching, that is the best plan of the stage.
   */
  public Allocation anneal(
      int[] sites, Cooling cooling, double progress, long work, Context context) {
    BitSet own = new BitSet(plan.size);
    IntStream.of(sites).forEach(own::set);
    trial.isOwn = own::get;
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
    // The heads go first, so that the members' modes are those for the new heads.
    for (boolean heads : new boolean[] {true, false}) {
      for (int site : sites) {
        Mode mode = modes.mode(site);
        if (mode != trial.mode(site)
            && (!heads || mode == Mode.HEAD || trial.mode(site) == Mode.HEAD)) {
          trial.change(site, mode.isMember() && heads ? Mode.LONG_RANGE : mode);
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
