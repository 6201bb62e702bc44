package org.wsnsap.experiments.race;

import org.wsnsap.model.Field;
import org.wsnsap.objectives.Kernel;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.WeightedSum;

/** How a peer sees a plan: a small whole number a site, scored incrementally. For one thread. */
interface Encoding {
  /** Returns the number of values of a site. All sites start at 0, and 1 is a head. */
  int values();

  /** Changes one site. */
  void set(int site, int value);

  /** Returns F: +∞ with no head. */
  double objective();

  /** Returns how far the plan is from feasible, as {@link Kernel#violation()} does. */
  long shortfall();

  /**
   * Returns the cost that the peer minimises, and tells the trace of a feasible plan. So a peer is
   * credited with every plan that it merely tries.
   */
  default double cost(double penalty, Trace trace) {
    double objective = objective();
    if (shortfall() == 0) {
      trace.offer(objective);
    }
    return Double.isFinite(objective) ? objective + penalty * (double) shortfall() : 1e6;
  }

  /** Returns the fastest encoding with one yes-or-no variable a site, written for its objective. */
  static Encoding ofHeads(Problem problem) {
    return hasPaperObjective(problem) ? new HeadsOnly(problem) : new NearestHeads(problem);
  }

  static boolean hasPaperObjective(Problem problem) {
    return problem.objective().equals(WeightedSum.paper());
  }

  /** Returns about what one served site adds to the paper's F: the unit of heat and penalties. */
  static double worthOfASite(Field field) {
    double cluster = 1 + (double) field.neighbours().links() / field.size();
    return (cluster + 6) / field.size();
  }
}
