package org.wsnsap.exact;

import com.google.common.math.LongMath;
import com.google.common.primitives.ImmutableLongArray;
import java.math.BigDecimal;
import org.wsnsap.memetic.internal.bound.RoundDown;

/**
 * A program's costs as whole multiples of a unit, for a solver that works in integers. Fixed
 * variables are not rounded, so a huge cost that is ruled out takes no precision from the rest.
 *
 * @param multiples 0 for a fixed variable
 * @param fixedCost the exact cost of the fixed variables
 * @param error the most by which any solution's rounded cost differs from its true cost
 */
record WholeCosts(ImmutableLongArray multiples, double unit, BigDecimal fixedCost, double error) {
  /** No sum of costs may grow past this, or the solver's own sums would overflow. */
  static final double LARGEST_SUM = 0x1p60;

  /**
   * Returns the costs in the coarsest of a unit's tenths, hundredths and so on that is precise
   * enough, or else in the finest that fits. Coarse units let the solver round its bounds up.
   */
  static WholeCosts of(Program program, double coarsest, double precision) {
    double largestSum = 0;
    BigDecimal fixedCost = BigDecimal.ZERO;
    for (int index = 0; index < program.variables().size(); index++) {
      Program.Variable variable = program.variables().get(index);
      if (!variable.isFixed()) {
        largestSum += Math.abs(program.cost(index)) * variable.upper();
      } else if (variable.upper() > 0) {
        BigDecimal cost = new BigDecimal(program.cost(index));
        fixedCost = fixedCost.add(cost.multiply(BigDecimal.valueOf(variable.upper())));
      }
    }
    double finest = Math.max(Double.MIN_NORMAL, largestSum / LARGEST_SUM);
    WholeCosts costs = inUnits(program, Math.max(coarsest, finest), fixedCost);
    while (costs.error > precision && costs.unit / 10 > finest) {
      costs = inUnits(program, costs.unit / 10, fixedCost);
    }
    long divisor = costs.multiples.stream().map(Math::abs).reduce(0, LongMath::gcd);
    return divisor > 1 ? inUnits(program, costs.unit * (double) divisor, fixedCost) : costs;
  }

  private static WholeCosts inUnits(Program program, double unit, BigDecimal fixedCost) {
    ImmutableLongArray.Builder multiples = ImmutableLongArray.builder();
    double minusError = 0;
    for (int index = 0; index < program.variables().size(); index++) {
      Program.Variable variable = program.variables().get(index);
      double cost = variable.isFixed() ? 0 : program.cost(index);
      double multiple = Math.rint(cost / unit);
      multiples.add((long) multiple);
      // A plain product would round the remainder away.
      double remainder = Math.abs(Math.fma(-multiple, unit, cost));
      minusError = RoundDown.sum(minusError, RoundDown.product(-remainder, variable.upper()));
    }
    return new WholeCosts(multiples.build(), unit, fixedCost, -minusError);
  }

  /** Returns the most units that stay within a cost, kept inside the range of the solver's sums. */
  long unitsWithin(double cost) {
    double units = Math.floor((cost - fixedCost.doubleValue()) / unit);
    return (long) Math.max(-2 * LARGEST_SUM, Math.min(2 * LARGEST_SUM, units));
  }

  /** Returns the least true cost of a solution that costs at least so many units. */
  double atLeast(long units) {
    BigDecimal rounded = BigDecimal.valueOf(units).multiply(new BigDecimal(unit));
    return RoundDown.of(fixedCost.add(rounded).subtract(new BigDecimal(error)));
  }
}
