package org.wsnsap.experiments.race;

import org.wsnsap.model.Allocation;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.Kernel;
import org.wsnsap.objectives.Problem;

/** The paper's chromosome, on the library's own kernel. */
record FourModes(Kernel kernel) implements Encoding {
  static FourModes of(Problem problem) {
    return new FourModes(
        new Kernel(problem, Allocation.of(problem.field().size(), site -> Mode.ASLEEP)));
  }

  @Override
  public int values() {
    return 4;
  }

  @Override
  public void set(int site, int value) {
    kernel.apply(site, Mode.ofDigit(value));
    kernel.commit();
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
