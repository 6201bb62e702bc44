package org.wsnsap.experiments.race;

import org.wsnsap.model.Allocation;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.Kernel;
import org.wsnsap.objectives.Problem;

/**
 * One yes-or-no variable a site, on the library's public kernel. For the paper's objective, the
 * sites around a head that comes or goes take the shortest range that reaches a head, or sleep. The
 * listed costs depend on no member's mode, so there every other site stays at long range.
 */
final class HeadsOnKernel implements Encoding {
  private final Neighbours neighbours;
  private final boolean modesMatter;
  private final Kernel kernel;

  HeadsOnKernel(Problem problem) {
    neighbours = problem.field().neighbours();
    modesMatter = Encoding.hasPaperObjective(problem);
    Mode atFirst = modesMatter ? Mode.ASLEEP : Mode.LONG_RANGE;
    kernel = new Kernel(problem, Allocation.of(problem.field().size(), site -> atFirst));
  }

  @Override
  public int values() {
    return 2;
  }

  @Override
  public void set(int site, int value) {
    if ((value == 1) == (kernel.mode(site) == Mode.HEAD)) {
      return;
    }
    kernel.apply(site, value == 1 ? Mode.HEAD : bestMode(site));
    if (modesMatter) {
      for (int link = neighbours.first(site), end = neighbours.end(site); link < end; link++) {
        int other = neighbours.site(link);
        Mode mode = kernel.mode(other);
        if (mode != Mode.HEAD && mode != bestMode(other)) {
          kernel.apply(other, bestMode(other));
        }
      }
    }
    kernel.commit();
  }

  private Mode bestMode(int site) {
    if (!modesMatter) {
      return Mode.LONG_RANGE;
    }
    if (kernel.headsInReach(site, Mode.SHORT_RANGE) > 0) {
      return Mode.SHORT_RANGE;
    }
    return kernel.headsInReach(site, Mode.LONG_RANGE) > 0 ? Mode.LONG_RANGE : Mode.ASLEEP;
  }

  @Override
  public double objective() {
    return kernel.objective();
  }

  @Override
  public long shortfall() {
    return kernel.violation();
  }
}
