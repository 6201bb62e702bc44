package org.wsnsap.exact;

import java.util.List;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.Kernel;
import org.wsnsap.objectives.Problem;

/** Chooses among modes of equal cost, between which an integer solver picks at will. */
final class EqualCosts {
  private EqualCosts() {}

  /** Returns a plan no worse, in which sites are served if that is free, at short range if so. */
  static Allocation preferred(Problem problem, Allocation plan) {
    Kernel kernel = new Kernel(problem, plan);
    for (int site = 0; site < plan.size(); site++) {
      for (Mode mode : List.of(Mode.SHORT_RANGE, Mode.LONG_RANGE)) {
        if (plan.mode(site) != Mode.HEAD && tryJoining(kernel, site, mode)) {
          break;
        }
      }
    }
    return kernel.allocation();
  }

  private static boolean tryJoining(Kernel kernel, int site, Mode mode) {
    if (kernel.headsInReach(site, mode) == 0) {
      return false;
    }
    double objective = kernel.objective();
    long violation = kernel.violation();
    kernel.apply(site, mode);
    boolean free = kernel.objective() <= objective && kernel.violation() <= violation;
    if (free) {
      kernel.commit();
    } else {
      kernel.undo();
    }
    return free;
  }
}
