package org.wsnsap.memetic.internal.bound;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wsnsap.objectives.internal.constraint.Constraint;
import org.wsnsap.objectives.internal.table.StopCheck;

/** An open subproblem of a {@link BranchAndBound}, with the work on its linear relaxation. */
final class Node {
  /** A restart builds the program and evaluates the bound, which costs about ten iterations. */
  private static final int FEWEST_BETWEEN_RESTARTS = 40;

  /** The most iterations between restarts, as a share of all so far. PDLP's value. */
  private static final double LONGEST_SHARE = 0.36;

  /** The relaxation is solved once it can gain only this share of the gap to the cutoff. */
  private static final double ROOT_PRECISION = 0.1;

  private static final double BRANCH_PRECISION = 0.5;
  private static final double FINEST_PRECISION = 1e-3;

  /** Stands for the gap where there is no cutoff, as a share of the bound. */
  private static final double GAP_WITHOUT_CUTOFF = 0.002;

  /** After so many iterations, branching promises more than further ones do. */
  private static final int FIRST_ITERATION_LIMIT = 1000;

  /** Below the root, new cuts put off the branching for at most so many iterations. */
  private static final int ITERATIONS_OF_CUTTING = 100;

  /** A node that cannot be split is given up after so many. */
  private static final int LAST_ITERATION_LIMIT = 128_000;

  final long number;
  Subproblem part;
  Iterate iterate;
  double bound;

  private double precision;
  private int iterations;
  private int iterationLimit = FIRST_ITERATION_LIMIT;
  private double primalValue = Double.POSITIVE_INFINITY;
  private boolean evaluated;
  private boolean solved;
  private @Nullable PrimalDual method;

  Node(long number, Subproblem part, Iterate iterate, double bound, boolean isRoot) {
    this.number = number;
    this.part = part;
    this.iterate = iterate;
    this.bound = bound;
    precision = isRoot ? ROOT_PRECISION : BRANCH_PRECISION;
  }

  /** Returns whether the iterate is new, so that the bound is to be evaluated next. */
  boolean needsEvaluation() {
    return !evaluated;
  }

  /** Raises the bound, and narrows the subproblem to the plans that may lie below a cutoff. */
  void updateBound(Lagrangian lagrangian, double cutoff) {
    evaluated = true;
    bound = Math.max(bound, lagrangian.value());
    if (bound < cutoff) {
      double value = lagrangian.unrounded();
      double gap =
          cutoff < Double.POSITIVE_INFINITY ? cutoff - value : GAP_WITHOUT_CUTOFF * Math.abs(value);
      double reachable = lagrangian.estimateAfterGain(Math.abs(primalValue - value));
      solved =
          reachable < cutoff
              && (Math.abs(primalValue - value) <= precision * gap
                  || reachable <= lagrangian.value());
      part = lagrangian.fixByReducedCosts(cutoff);
    }
  }

  /** Adds the cuts that the iterate breaks. If there are any, the relaxation is not yet solved. */
  void addCuts(List<Constraint> constraints) {
    Iterate before = iterate;
    iterate = iterate.separated(constraints);
    solved &=
        iterate.cuts().equals(before.cuts())
            || (precision >= BRANCH_PRECISION && iterations > ITERATIONS_OF_CUTTING);
  }

  /** Returns whether the relaxation is known well enough to say that it stays below the cutoff. */
  boolean isSolved() {
    return solved;
  }

  boolean reachedIterationLimit() {
    return iterations >= iterationLimit;
  }

  /** Asks for a more precise solution, and returns whether that could still be of use. */
  boolean refine() {
    precision /= solved ? 4 : 1;
    iterationLimit += reachedIterationLimit() ? iterationLimit : 0;
    solved = false;
    return precision >= FINEST_PRECISION && iterationLimit <= LAST_ITERATION_LIMIT;
  }

  /** Takes one step towards better prices, and returns its work. */
  long improve(LevelTable table, StopCheck stop) {
    if (method == null) {
      CoverProgram program = new CoverProgram(table, part, iterate, stop);
      method = new PrimalDual(program, iterate, stop);
      return program.work() + 3L * program.entries() + 20L * program.rows;
    }
    long work = method.iterate(stop);
    iterations++;
    int since = method.iterations();
    if (since >= FEWEST_BETWEEN_RESTARTS
        && (method.wantsRestart() || since >= LONGEST_SHARE * iterations)) {
      iterate = method.result(part);
      primalValue = method.primalValue();
      method = null;
      evaluated = false;
      return 2 * work;
    }
    return work;
  }
}
