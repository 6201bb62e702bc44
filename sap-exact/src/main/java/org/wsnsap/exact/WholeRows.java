package org.wsnsap.exact;

import com.google.common.primitives.Doubles;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.LinearConstraintProto;

/**
 * States a row in whole numbers, for CP-SAT. Other factors are scaled and rounded down, so every
 * solution of the row remains one, and no bound is false.
 */
final class WholeRows {
  /**
   * Half the bits of a double. CP-SAT's bounds lose precision to large factors, so a scaled factor
   * is split into two digits of this size, which are summed in two rows that a carry joins.
   */
  private static final int DIGIT_BITS = 26;

  private static final long BASE = 1L << DIGIT_BITS;

  private WholeRows() {}

  /** Adds a row to a model. One with fractions must be an inequality of yes-or-no variables. */
  static void add(Program.Row row, CpModelProto.Builder model) {
    LinearConstraintProto.Builder high = model.addConstraintsBuilder().getLinearBuilder();
    row.variables().forEach(high::addVars);
    if (row.factors().stream().allMatch(factor -> factor == (int) factor)) {
      row.factors().forEach(factor -> high.addCoeffs((long) factor));
      long side = side(row.side());
      high.addDomain(row.sense() == Program.Sense.EQUAL ? side : Long.MIN_VALUE).addDomain(side);
      return;
    }
    LinearConstraintProto.Builder low = model.addConstraintsBuilder().getLinearBuilder();
    row.variables().forEach(low::addVars);
    int shift = 2 * DIGIT_BITS - row.exponent();
    for (int term = 0; term < row.size(); term++) {
      long factor = (long) Math.floor(Math.scalb(row.factors().get(term), shift));
      high.addCoeffs(Math.floorDiv(factor, BASE));
      low.addCoeffs(Math.floorMod(factor, BASE));
    }
    int carry = model.getVariablesCount();
    model.addVariablesBuilder().addDomain(0).addDomain(row.size());
    // The side is a sum of many factors, and need not fit a long before it is split.
    double side = Math.scalb(row.side(), shift - DIGIT_BITS);
    long lowSide = (long) ((side - Math.floor(side)) * BASE);
    high.addVars(carry).addCoeffs(1).addDomain(Long.MIN_VALUE).addDomain(side(side));
    low.addVars(carry).addCoeffs(-BASE).addDomain(Long.MIN_VALUE).addDomain(lowSide);
  }

  private static long side(double side) {
    double largest = WholeCosts.LARGEST_SUM;
    return (long) Math.floor(Doubles.constrainToRange(side, -largest, largest));
  }
}
