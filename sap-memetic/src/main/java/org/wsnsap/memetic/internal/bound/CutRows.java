package org.wsnsap.memetic.internal.bound;

import java.util.Arrays;
import org.wsnsap.objectives.internal.constraint.Cut;

/**
 * The cuts of an iterate as further rows of a {@link CoverProgram}, with their part of each step of
 * {@link PrimalDual}. Each has a dual variable from 0 up.
 */
final class CutRows {
  /** Added to each variable's value, so that a row's typical coefficient exists at any point. */
  private static final double LEAST_WEIGHT = 0.01;

  /** The work of a step for each row beside its entries, in array entries read. */
  private static final int WORK_PER_ROW = 30;

  /** Each cut over the program's variables, with those that are fixed moved to its right side. */
  private final Cut[] rows;

  /** For each row, the multiplier at which it would move a typical variable's cost noticeably. */
  private final double[] scale;

  /** For each dual: its value at the restart, now and after the plain step, and its step size. */
  final double[] anchor;

  private final double[] dual;
  final double[] next;
  final double[] step;

  private long work;

  /** Adds to each variable the weights of its rows, which size its steps, and their duals. */
  CutRows(CoverProgram program, Iterate start, double[] x, double[] weights, double[] dualSums) {
    rows = start.cuts().stream().map(program::onVariables).toArray(Cut[]::new);
    scale = new double[rows.length];
    anchor = new double[rows.length];
    // A row with no variable left holds or fails for good. If it holds, its dual can only do harm.
    Arrays.setAll(
        anchor,
        r -> rows[r].variables().length == 0 && rows[r].least() <= 0 ? 0 : start.multipliers()[r]);
    dual = anchor.clone();
    next = anchor.clone();
    step = new double[rows.length];
    for (int r = 0; r < rows.length; r++) {
      int[] variables = rows[r].variables();
      double[] coefficients = rows[r].coefficients();
      double size = 0;
      double weighted = 0;
      double weight = 0;
      for (int k = 0; k < variables.length; k++) {
        size += Math.abs(coefficients[k]);
        weighted += Math.abs(coefficients[k]) * (x[variables[k]] + LEAST_WEIGHT);
        weight += x[variables[k]] + LEAST_WEIGHT;
      }
      scale[r] = start.priceScale() * (size > 0 ? weight / weighted : 1);
      double width = start.primalWeight() * Math.max(scale[r], anchor[r]);
      step[r] = width / (size > 0 ? size : 1);
      for (int k = 0; k < variables.length; k++) {
        weights[variables[k]] += width * Math.abs(coefficients[k]);
      }
      addDual(r, dualSums);
      work += 4L * variables.length + WORK_PER_ROW;
    }
  }

  /** Returns the work of one step. */
  long work() {
    return work;
  }

  /** Moves the duals at the reflected primal point, and returns their squared residual. */
  double move(double[] reflectedX, double anchorShare, double[] dualSums) {
    double squares = 0;
    for (int r = 0; r < rows.length; r++) {
      next[r] = Math.max(0, dual[r] + step[r] * rows[r].shortfall(reflectedX));
      double move = next[r] - dual[r];
      squares += move * (move / step[r]);
      double reflected = next[r] + move;
      dual[r] = reflected + anchorShare * (anchor[r] - reflected);
      addDual(r, dualSums);
    }
    return squares;
  }

  private void addDual(int row, double[] dualSums) {
    int[] variables = rows[row].variables();
    double[] coefficients = rows[row].coefficients();
    for (int k = 0; dual[row] != 0 && k < variables.length; k++) {
      dualSums[variables[k]] += dual[row] * coefficients[k];
    }
  }

  /** Estimates what it would cost a point to meet the rows that it breaks. */
  double penalty(double[] x) {
    double penalty = 0;
    for (int r = 0; r < rows.length; r++) {
      penalty += Math.max(0, rows[r].shortfall(x)) * (next[r] + scale[r]);
    }
    return penalty;
  }
}
