package org.wsnsap.exact;

import com.google.common.primitives.Doubles;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Solves a program's linear relaxation with GLOP, for the prices of its rows. */
final class LinearRelaxation {
  /** Larger costs, in units, are cut down to this, or GLOP would lose sight of the small ones. */
  private static final double LARGEST_COST = 1e9;

  /**
   * A factor below this, in a row whose largest is near 1, is left out, or GLOP may never end. The
   * bound stays valid, as it is worked out from the whole row.
   */
  private static final double SMALLEST_FACTOR = 1e-7;

  private LinearRelaxation() {}

  /**
   * Returns the prices at which the {@link DualBound} is highest, unless stopped or infeasible.
   *
   * @param magnitude the scale of the program's total cost, and the price of breaking a soft row
   */
  static Optional<double[]> prices(Program program, double magnitude, Stop stop) {
    // GLOP's tolerances are absolute, so it gets costs near 1.
    double unit = Math.max(Double.MIN_NORMAL, magnitude / program.variables().size());
    MPSolver solver = new MPSolver("", MPSolver.OptimizationProblemType.GLOP_LINEAR_PROGRAMMING);
    try {
      load(solver, program, unit, magnitude, stop);
      // The preprocessor cannot be interrupted, and finds little to remove.
      solver.setSolverSpecificParametersAsString("use_dual_simplex:true use_preprocessing:false");
      if (NativeCall.run(solver::solve, solver::interruptSolve, stop)
          != MPSolver.ResultStatus.OPTIMAL) {
        return Optional.empty();
      }
      List<Double> duals = solver.createSolutionResponseProto().getDualValueList();
      double[] prices = new double[duals.size()];
      Arrays.setAll(prices, row -> duals.get(row) * unit * scale(program.rows().get(row)));
      return Optional.of(prices);
    } finally {
      solver.delete();
    }
  }

  /** A soft row gets factors near 1, so that the price of breaking it suits a limit in any unit. */
  private static double scale(Program.Row row) {
    return row.sense() == Program.Sense.SOFTLY_AT_MOST ? Math.scalb(1.0, -row.exponent()) : 1;
  }

  private static void load(
      MPSolver solver, Program program, double unit, double penalty, Stop stop) {
    MPObjective objective = solver.objective();
    MPVariable[] columns = new MPVariable[program.variables().size()];
    for (int index = 0; index < columns.length; index++) {
      stop.abandonIfDue(index);
      Program.Variable variable = program.variables().get(index);
      columns[index] = solver.makeNumVar(variable.lower(), variable.upper(), "");
      double cost =
          Doubles.constrainToRange(program.cost(index) / unit, -LARGEST_COST, LARGEST_COST);
      objective.setCoefficient(columns[index], cost);
    }
    for (Program.Row row : program.rows()) {
      stop.abandonIfDue(solver.numConstraints());
      double scale = scale(row);
      double lower = row.sense() == Program.Sense.EQUAL ? row.side() : Double.NEGATIVE_INFINITY;
      MPConstraint constraint = solver.makeConstraint(lower, scale * row.side());
      for (int term = 0; term < row.size(); term++) {
        double factor = scale * row.factors().get(term);
        if (Math.abs(factor) >= SMALLEST_FACTOR) {
          constraint.setCoefficient(columns[row.variables().get(term)], factor);
        }
      }
      if (row.sense() == Program.Sense.SOFTLY_AT_MOST) {
        MPVariable excess = solver.makeNumVar(0, Double.POSITIVE_INFINITY, "");
        constraint.setCoefficient(excess, -1);
        objective.setCoefficient(excess, penalty / unit);
      }
    }
  }
}
