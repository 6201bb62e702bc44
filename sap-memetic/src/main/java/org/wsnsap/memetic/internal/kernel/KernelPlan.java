package org.wsnsap.memetic.internal.kernel;

import org.wsnsap.evolution.Individual;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Counts;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.Kernel;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.internal.kernel.LiveNetwork;
import org.wsnsap.objectives.internal.table.FirstFit;
import org.wsnsap.objectives.internal.table.ObjectiveParts;
import org.wsnsap.objectives.internal.table.Slopes;
import org.wsnsap.objectives.internal.term.NetworkTerm;
import org.wsnsap.objectives.internal.term.TermSum;

/** A plan in a {@link Kernel}, which counts the work done on it. For one thread. */
public final class KernelPlan {
  /**
   * The work counted for one change on the kernel, in array entries read. A change of a head also
   * counts the second amount for each site that must find its head again.
   */
  private static final int WORK_PER_CHANGE = 100;

  private static final int WORK_PER_MEMBER = 120;

  /** Without clusters, it counts this for each neighbour. */
  private static final int WORK_PER_NEIGHBOUR = 20;

  /** The work that is assumed, for each site, of an objective that scores the whole network. */
  private static final int WORK_PER_SITE_RESCORED = 3;

  /** The work counted for each site when a whole allocation is loaded. */
  private static final long WORK_PER_SITE_LOADED = 8;

  final Kernel kernel;
  final LiveNetwork network;
  final Problem problem;
  final int size;

  /** The work of asking for the objective's value. */
  final long workPerScore;

  long work;
  private long scores;
  private boolean smoothed;

  /** Makes one thread's plan, with every site asleep. */
  public KernelPlan(Problem problem) {
    this.problem = problem;
    size = problem.field().size();
    kernel = new Kernel(problem, Allocation.of(size, site -> Mode.ASLEEP));
    network = LiveNetwork.of(kernel);
    boolean rescored =
        TermSum.withLimits(problem).stream()
            .anyMatch(term -> term.objective() instanceof NetworkTerm all && all.start() == null);
    workPerScore = WORK_PER_CHANGE + (rescored ? (long) WORK_PER_SITE_RESCORED * size : 0);
  }

  /** Moves to an allocation that has a head, and scores it. */
  public Individual<Allocation> load(Allocation allocation) {
    kernel.load(allocation);
    work += WORK_PER_SITE_LOADED * size;
    return new Individual<>(allocation, objective(), (double) kernel.violation());
  }

  /**
   * Moves to an allocation or, if that is no worse, to the one with the same heads in which every
   * other site has the mode that is preferred at equal costs.
   */
  public Individual<Allocation> loadPreferred(Allocation allocation) {
    Individual<Allocation> given = load(allocation);
    Individual<Allocation> preferred = load(FirstFit.around(problem, allocation.sites(Mode.HEAD)));
    return given.beats(preferred) ? load(allocation) : preferred;
  }

  /** Returns whether each evaluation reads the whole network, which makes it slow. */
  public boolean isRescored() {
    return workPerScore > WORK_PER_CHANGE;
  }

  /** Returns the counts of the plan as it stands. */
  public Counts counts() {
    return kernel.network().counts();
  }

  /** Returns the derivatives of the objective at the plan as it stands. */
  public Slopes slopes(ObjectiveParts parts) {
    return Slopes.at(network, parts);
  }

  /** Returns how far the plan breaks one of the constraints that can bind. */
  public double excess(int constraint) {
    return kernel.excess(constraint);
  }

  /** Returns the scores asked for since the last call. */
  public long takeScores() {
    long taken = scores;
    scores = 0;
    return taken;
  }

  /** Returns the work since the last call, in array entries read. */
  public long takeWork() {
    long taken = work;
    work = 0;
    return taken;
  }

  double objective() {
    scores++;
    work += workPerScore;
    return kernel.objective();
  }

  /** Sets the p-norms of {@link #guide}: p is 2 to a power, and 0 stands for none. */
  void smooth(int squarings) {
    smoothed = network.smooth(squarings) && squarings > 0;
  }

  /** Returns F, with a p-norm in place of each largest value. */
  double guide() {
    if (!smoothed) {
      return objective();
    }
    network.readSmoothed(true);
    try {
      return objective();
    } catch (RuntimeException e) {
      // No network need have a p-norm's value, so a user's function may refuse it. If the fault
      // lies
      // elsewhere, it is thrown again below.
      smoothed = false;
    } finally {
      network.readSmoothed(false);
    }
    return objective();
  }

  /** Returns F as it would be if a site changed mode. Neither the old mode nor the new is HEAD. */
  double price(int site, Mode mode) {
    scores++;
    work += workPerScore;
    return kernel.price(site, mode);
  }

  /** Gives a site a mode. */
  void change(int site, Mode mode) {
    Mode own = kernel.mode(site);
    if (mode != own) {
      Neighbours neighbours = problem.field().neighbours();
      boolean visitsAll = !network.keepsClusters() && (own == Mode.HEAD || mode == Mode.HEAD);
      int around = visitsAll ? neighbours.end(site) - neighbours.first(site) : 0;
      long moved = network.moved();
      kernel.apply(site, mode);
      work +=
          WORK_PER_CHANGE
              + (long) WORK_PER_NEIGHBOUR * around
              + WORK_PER_MEMBER * (network.moved() - moved);
    }
  }
}
