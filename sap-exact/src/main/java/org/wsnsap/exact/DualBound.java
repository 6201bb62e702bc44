package org.wsnsap.exact;

import java.util.Arrays;
import org.wsnsap.memetic.internal.bound.RoundDown;

/**
 * A lower bound on a program's cost, from a price for each row. By weak duality any prices give a
 * valid one, and every step rounds down, so it rests on no solver's word or tolerances.
 */
final class DualBound {
  private final Program program;
  private final double[] reducedCosts;
  private final double value;

  DualBound(Program program, double[] prices) {
    this.program = program;
    reducedCosts = new double[program.variables().size()];
    Arrays.setAll(reducedCosts, program::cost);
    double bound = 0;
    for (int index = 0; index < program.rows().size(); index++) {
      Program.Row row = program.rows().get(index);
      double price =
          row.sense() == Program.Sense.EQUAL ? prices[index] : Math.min(0, prices[index]);
      bound = RoundDown.sum(bound, product(price, row.side()));
      for (int term = 0; price != 0 && term < row.size(); term++) {
        int variable = row.variables().get(term);
        double charge = product(-price, row.factors().get(term));
        reducedCosts[variable] = RoundDown.sum(reducedCosts[variable], charge);
      }
    }
    for (int index = 0; index < reducedCosts.length; index++) {
      bound = RoundDown.sum(bound, RoundDown.product(reducedCosts[index], cheapestValue(index)));
    }
    value = Double.isFinite(bound) ? bound : Double.NEGATIVE_INFINITY;
  }

  /**
   * Returns the bound that prices each choice of one among several variables at the cheapest. It is
   * weak, but rules out huge costs where they leave a linear solver's prices too coarse to.
   */
  static DualBound ofCheapestChoices(Program program) {
    double[] prices = new double[program.rows().size()];
    for (int index = 0; index < prices.length; index++) {
      Program.Row row = program.rows().get(index);
      if (row.sense() == Program.Sense.EQUAL && row.side() == 1) {
        prices[index] =
            row.variables().stream()
                .filter(variable -> program.variables().get(variable).upper() > 0)
                .mapToDouble(program::cost)
                .min()
                .orElse(0);
      }
    }
    return new DualBound(program, prices);
  }

  /** Returns a times b, never rounded up. */
  private static double product(double a, double b) {
    return a == 0 || b == (int) b ? RoundDown.product(a, (int) b) : Math.nextDown(a * b);
  }

  double value() {
    return value;
  }

  /**
   * Reduced-cost fixing: fixes each variable that has the same value in every solution that costs
   * less than a ceiling.
   */
  void fixVariables(double ceiling) {
    for (int index = 0; index < reducedCosts.length; index++) {
      if (RoundDown.sum(value, Math.abs(reducedCosts[index])) >= ceiling) {
        program.fix(index, cheapestValue(index));
      }
    }
  }

  private int cheapestValue(int index) {
    Program.Variable variable = program.variables().get(index);
    return reducedCosts[index] < 0 ? variable.upper() : variable.lower();
  }
}
