package org.wsnsap.experiments.race;

import java.util.ArrayList;
import java.util.List;
import org.wsnsap.exact.ExactAlgorithm;
import org.wsnsap.memetic.Algorithm;
import org.wsnsap.memetic.paper.PaperAlgorithm;
import org.wsnsap.objectives.Problem;

/** Who takes part in the race. */
public final class Contenders {
  private Contenders() {}

  /**
   * Returns the contenders on a problem, the default solver first. Those that are tuned for the
   * paper's objective alone take part only with it.
   */
  public static List<Contender> on(Problem problem) {
    List<Contender> contenders = new ArrayList<>();
    contenders.add(Contender.of("memetic", Algorithm.memetic()));
    contenders.add(Contender.of("exact", ExactAlgorithm.withoutMemeticStart()));
    contenders.add(PlainAnnealing.contender("annealing, kernel", HeadsOnKernel::new));
    contenders.add(PlainAnnealing.contender("annealing, heads", Encoding::ofHeads));
    contenders.add(TimefoldAnnealing.contender("Timefold, heads", Encoding::ofHeads));
    if (Encoding.hasPaperObjective(problem)) {
      contenders.add(TimefoldAnnealing.contender("Timefold, modes", FourModes::of));
      contenders.add(JeneticsGa.contender("Jenetics, heads", HeadsOnly::new));
      contenders.add(JeneticsGa.contender("Jenetics, modes", FourModes::of));
      contenders.add(Contender.of("paper-ma", PaperAlgorithm.ma()));
      contenders.add(Contender.of("paper-ga", PaperAlgorithm.ga()));
    }
    return contenders;
  }
}
