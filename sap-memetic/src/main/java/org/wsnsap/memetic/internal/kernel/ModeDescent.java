package org.wsnsap.memetic.internal.kernel;

import org.wsnsap.evolution.Context;
import org.wsnsap.evolution.Individual;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.Kernel;
import org.wsnsap.objectives.internal.table.ModeRule;

/** Gives each site that is no head its best mode on the kernel, one site at a time. */
public final class ModeDescent {
  /** The modes other than HEAD, in the order in which a site that reaches a head prefers them. */
  private static final Mode[] BY_PREFERENCE = {Mode.SHORT_RANGE, Mode.LONG_RANGE, Mode.ASLEEP};

  /** More passes than this gain too little for their time. */
  private static final int MOST_PASSES = 12;

  private final KernelPlan plan;
  private final Kernel kernel;
  private double cost;
  private long violation;

  /** Makes the descent for one thread's plan. */
  public ModeDescent(KernelPlan plan) {
    this.plan = plan;
    kernel = plan.kernel;
  }

  /** Returns a plan with the same heads that is no worse. */
  public Individual<Allocation> run(Allocation allocation, Context context) {
    cost = plan.load(allocation).cost();
    violation = kernel.violation();
    // The first pass tries only modes that reach a head. If the objective wants a certain number of
    // sites in a mode, those places then go to sites that are served by it.
    boolean improved = true;
    for (int pass = 0; pass <= MOST_PASSES && improved; pass++) {
      improved = pass == 0;
      for (int site = 0; site < plan.size && !context.stopRequested(); site++) {
        improved |= chooseMode(site, pass == 0);
      }
    }
    return plan.load(kernel.allocation());
  }

  /** Returns whether the site found a better mode, or an equal one that is preferred. */
  private boolean chooseMode(int site, boolean onlyInReach) {
    Mode before = kernel.mode(site);
    for (int i = 0; before != Mode.HEAD && i < BY_PREFERENCE.length; i++) {
      Mode mode = BY_PREFERENCE[i];
      if (mode != kernel.mode(site)
          && plan.problem.constraints().allows(site, mode)
          && (!onlyInReach || kernel.headsInReach(site, mode) > 0)
          && (violation > 0 || plan.price(site, mode) <= cost)) {
        tryMode(site, mode);
      }
    }
    return kernel.mode(site) != before;
  }

  private void tryMode(int site, Mode mode) {
    boolean preferred = preference(site, mode) > preference(site, kernel.mode(site));
    plan.change(site, mode);
    double after = plan.objective();
    long broken = kernel.violation();
    boolean tie = after == cost && broken == violation;
    if (tie ? preferred : Individual.beats((double) broken, after, (double) violation, cost)) {
      kernel.commit();
      cost = after;
      violation = broken;
    }
    kernel.undoTo(0);
  }

  /** The ties of the {@link ModeRule}: a site is served, at short range if it can be, or sleeps. */
  private int preference(int site, Mode mode) {
    return mode == Mode.ASLEEP ? 1 : kernel.headsInReach(site, mode) > 0 ? mode.digit() : 0;
  }
}
