package org.wsnsap.memetic.internal.bound;

import java.util.Arrays;
import org.wsnsap.objectives.internal.table.StopCheck;

/**
 * The primal-dual hybrid gradient method on a {@link CoverProgram}, from one restart to the next.
 * It has diagonal steps (Pock and Chambolle 2011), and reflected Halpern averaging with restarts
 * and a primal weight (Lu and Yang 2024). Each row has a dual variable, from 0 to the row's step.
 */
final class PrimalDual {
  /** A restart is due when the residual has fallen to this share of its first value. */
  private static final double RESTART_AT = 0.2;

  /** The primal weight stays within this factor of 1. */
  private static final double WEIGHT_LIMIT = 30;

  private final CoverProgram program;
  private final Iterate start;
  private final SumProjection headLimit;
  private final SumProjection unservedLimit;
  private final CutRows cuts;

  /** For each variable: its value at the restart, now, and after the last plain step. */
  private final double[] anchorX;

  private final double[] x;
  private final double[] nextX;
  private final double[] stepX;

  /** For each variable, the sum of the duals of the rows that hold it. */
  private final double[] dualSums;

  private final double[] scratch;

  /**
   * For each row's dual: its value at the restart, now and after the plain step, and its step size.
   */
  private final double[] anchorY;

  private final double[] y;
  private final double[] nextY;
  private final double[] stepY;

  /** The sites whose duals have moved in this iteration, so that it can go on after a stop. */
  private int sitesMoved;

  private int iterations;
  private double firstSquaredResidual;
  private double squaredResidual;
  private double primalValue;

  PrimalDual(CoverProgram program, Iterate start, StopCheck stop) {
    this.program = program;
    this.start = start;
    headLimit = new SumProjection(0, program.heads, program.headSum);
    unservedLimit = new SumProjection(program.heads, program.variables, program.unservedSum);
    anchorX = new double[program.variables];
    Arrays.setAll(
        anchorX, i -> (i < program.heads ? start.head() : start.unserved())[program.siteOf[i]]);
    x = anchorX.clone();
    nextX = anchorX.clone();
    stepX = new double[x.length];
    dualSums = new double[x.length];
    scratch = new double[x.length];
    anchorY = new double[program.rows];
    stepY = new double[program.rows];
    nextY = new double[program.rows];
    for (int site = 0; site < program.sites; site++) {
      stop.poll(site);
      double rest = Math.max(0, start.prices()[site] - program.floor[site]);
      int firstEntry = program.firstEntry[program.firstRow[site]];
      for (int row = program.firstRow[site]; row < program.firstRow[site + 1]; row++) {
        anchorY[row] = Math.min(rest, program.increment[row]);
        rest -= anchorY[row];
        // Each row is scaled by the width of its dual's range, which nextY holds for now.
        nextY[row] = start.primalWeight() * Math.min(program.increment[row], start.priceScale());
        stepY[row] = nextY[row] / Math.max(1, program.firstEntry[row + 1] - firstEntry);
      }
      addToVariables(site, nextY, stepX);
      addToVariables(site, anchorY, dualSums);
    }
    cuts = new CutRows(program, start, x, stepX, dualSums);
    Arrays.setAll(stepX, i -> 1 / (stepX[i] > 0 ? stepX[i] : start.priceScale()));
    y = anchorY.clone();
  }

  int iterations() {
    return iterations;
  }

  boolean wantsRestart() {
    return squaredResidual <= RESTART_AT * RESTART_AT * firstSquaredResidual;
  }

  /** Returns an estimate, from above as a rule, of the program's least cost. */
  double primalValue() {
    return primalValue;
  }

  /** Takes one step, and returns its work. */
  long iterate(StopCheck stop) {
    double anchor = 1.0 / (iterations + 2);
    if (sitesMoved == 0) {
      movePrimal(anchor);
    }
    for (; sitesMoved < program.sites; stop.poll(sitesMoved - 1)) {
      moveDual(sitesMoved++, anchor);
    }
    sitesMoved = 0;
    squaredResidual += cuts.move(scratch, anchor, dualSums);
    firstSquaredResidual = iterations++ == 0 ? squaredResidual : firstSquaredResidual;
    return (2L * program.entries() + 10L * program.rows + 6L * x.length + 2L * program.sites)
        + (cuts.work() + headLimit.takeWork() + unservedLimit.takeWork());
  }

  /** Leaves the reflected point in scratch. */
  private void movePrimal(double anchor) {
    for (int i = 0; i < x.length; i++) {
      scratch[i] = x[i] - stepX[i] * (program.cost[i] - dualSums[i]);
      dualSums[i] = 0;
    }
    headLimit.project(scratch, stepX, nextX);
    unservedLimit.project(scratch, stepX, nextX);
    double squares = 0;
    for (int i = 0; i < x.length; i++) {
      double move = nextX[i] - x[i];
      squares += move * move / stepX[i];
      scratch[i] = nextX[i] + move;
      x[i] = scratch[i] + anchor * (anchorX[i] - scratch[i]);
    }
    squaredResidual = squares;
  }

  private void moveDual(int site, double anchor) {
    int[] entry = program.entry;
    int[] firstEntry = program.firstEntry;
    double squares = 0;
    double shortfall = 1;
    for (int row = program.firstRow[site]; row < program.firstRow[site + 1]; row++) {
      for (int at = firstEntry[row]; at < firstEntry[row + 1]; at++) {
        shortfall -= scratch[entry[at]];
      }
      double moved = y[row] + stepY[row] * shortfall;
      nextY[row] =
          moved > 0 ? (moved < program.increment[row] ? moved : program.increment[row]) : 0;
      double move = nextY[row] - y[row];
      squares += move * (move / stepY[row]);
      double reflected = nextY[row] + move;
      y[row] = reflected + anchor * (anchorY[row] - reflected);
    }
    addToVariables(site, y, dualSums);
    squaredResidual += squares;
  }

  /** Adds a number of each of a site's rows to the variables of that row and the earlier ones. */
  private void addToVariables(int site, double[] ofRows, double[] ofVariables) {
    int[] entry = program.entry;
    int[] firstEntry = program.firstEntry;
    double sum = 0;
    for (int row = program.firstRow[site + 1] - 1; row >= program.firstRow[site]; row--) {
      sum += ofRows[row];
      if (sum != 0) {
        for (int at = firstEntry[row]; at < firstEntry[row + 1]; at++) {
          ofVariables[entry[at]] += sum;
        }
      }
    }
  }

  /** Returns the point to restart from, and works out its {@link #primalValue}. */
  Iterate result(Subproblem part) {
    double[] head = new double[program.sites];
    double[] unserved = new double[program.sites];
    double[] prices = new double[program.sites];
    part.opened().stream().forEach(site -> head[site] = 1);
    primalValue = program.constant + cuts.penalty(nextX);
    for (int i = 0; i < x.length; i++) {
      (i < program.heads ? head : unserved)[program.siteOf[i]] = nextX[i];
      primalValue += program.cost[i] * nextX[i];
    }
    double priceSum = 0;
    int sitesWithRows = 0;
    for (int site = 0; site < program.sites; site++) {
      double price = 0;
      double shortfall = 1;
      for (int row = program.firstRow[site]; row < program.firstRow[site + 1]; row++) {
        for (int at = program.firstEntry[row]; at < program.firstEntry[row + 1]; at++) {
          shortfall -= nextX[program.entry[at]];
        }
        price += nextY[row];
        primalValue +=
            Math.max(0, shortfall)
                * Math.min(program.increment[row], nextY[row] + start.priceScale());
      }
      prices[site] = Double.isFinite(program.floor[site] + price) ? program.floor[site] + price : 0;
      priceSum += price;
      sitesWithRows += program.firstRow[site + 1] > program.firstRow[site] ? 1 : 0;
    }
    double scale =
        priceSum > 0
            ? Math.sqrt(start.priceScale()) * Math.sqrt(priceSum / sitesWithRows)
            : start.priceScale();
    return new Iterate(
        head, unserved, prices, scale, nextWeight(), start.cuts(), cuts.next.clone());
  }

  /** Moves the weight half way, in logarithms, to where primal and dual would move equally far. */
  private double nextWeight() {
    double ratio =
        StrictMath.hypot(
                distance(nextY, anchorY, stepY), distance(cuts.next, cuts.anchor, cuts.step))
            / distance(nextX, anchorX, stepX);
    double weight =
        start.primalWeight()
            * (Double.isNaN(ratio) ? 1 : Math.max(0.25, Math.min(4, Math.sqrt(ratio))));
    return Math.max(1 / WEIGHT_LIMIT, Math.min(WEIGHT_LIMIT, weight));
  }

  private static double distance(double[] one, double[] other, double[] steps) {
    double squares = 0;
    for (int i = 0; i < one.length; i++) {
      squares += (one[i] - other[i]) * ((one[i] - other[i]) / steps[i]);
    }
    return Math.sqrt(squares);
  }
}
