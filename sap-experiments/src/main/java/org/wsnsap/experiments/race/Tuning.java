package org.wsnsap.experiments.race;

import org.wsnsap.model.Field;
import org.wsnsap.objectives.Problem;

/**
 * The settings of the two annealers, for each objective in the race.
 *
 * <p>They come from grid searches on the race's own shipped rows, with seeds that it does not use:
 * two to four runs of 0.1 to 0.5 s a setting, ranked by the mean gap and then by the time to the
 * optimum. Neighbouring values differed by a factor of two or three, and a grid was moved where its
 * best lay at an edge. The searches used the scorers of {@link Encoding#ofHeads}; the forms on the
 * kernel share their settings.
 *
 * @param temperature at the start of each cooling
 * @param cooling the first temperature over the last; Timefold ignores it, and cools linearly to 0
 * @param penalty for each site too few
 */
record Tuning(double temperature, double cooling, double penalty) {
  private static final double MILLIJOULE = 1e-3;

  /** Returns the settings of {@link PlainAnnealing}. */
  static Tuning forAnnealing(Problem problem) {
    Field field = problem.field();
    if (Encoding.hasPaperObjective(problem)) {
      // A site that must be served is worth most of a head, and it takes more heat to move past it.
      Tuning inSites = problem.minServed() > 0 ? new Tuning(3, 5, 15) : new Tuning(1, 4, 15);
      return inSites.inUnitsOf(Encoding.worthOfASite(field));
    }
    double cluster = (double) field.size() / problem.constraints().maxHeads();
    return switch (problem.objective().name()) {
      case "priced-heads" -> new Tuning(0.3, 2, 2);
      case "distance" -> new Tuning(0.012 * cluster, 10, 2).inUnitsOf(field.longRange());
      case "radio-energy" -> new Tuning(0.4, 40, 3).inUnitsOf(MILLIJOULE);
      default ->
          throw new IllegalArgumentException(
              "the annealers have not been tuned for " + problem.objective().name());
    };
  }

  /** Returns the settings of {@link TimefoldAnnealing}, which came out the same but for two. */
  static Tuning forTimefold(Problem problem) {
    return switch (problem.objective().name()) {
      case "priced-heads" -> new Tuning(0.3, 1, 1.2);
      case "radio-energy" -> new Tuning(0.6, 1, 3).inUnitsOf(MILLIJOULE);
      default -> forAnnealing(problem);
    };
  }

  private Tuning inUnitsOf(double unit) {
    return new Tuning(temperature * unit, cooling, penalty * unit);
  }
}
