package org.wsnsap.lifetime.internal;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The linear program "maximise c·x where Ax ≤ b and x ≥ 0", with a sparse matrix, and an iterate of
 * the primal-dual hybrid gradient method on it. The method has diagonal steps (Pock and Chambolle
 * 2011) and reflected Halpern averaging between restarts (Lu and Yang 2024). For one thread.
 */
public final class SparseProgram {
  private final double[] gains;
  private final double[] limits;

  /** The entries of variable v are those from firstEntry[v] to firstEntry[v + 1], exclusive. */
  private final int[] firstEntry;

  private final int[] rowOf;
  private final double[] entries;

  /** For each variable and each row: the step size, and the value at the restart and now. */
  private final double[] stepX;

  private final double[] stepY;
  private final double[] firstX;
  private final double[] firstY;
  private final double[] x;
  private final double[] y;

  /** The result of the last plain step, which unlike the average is never negative. */
  private final double[] nextX;

  private final double[] nextY;
  private final double[] rowSums;
  private int steps;

  /** The dual steps are this many times their nominal size, and the primal ones as much smaller. */
  private double weight = 3;

  private SparseProgram(Builder built) {
    gains = built.gains.build().toArray();
    limits = built.limits;
    firstEntry = built.firstEntry.add(built.count).build().toArray();
    rowOf = built.rowOf;
    entries = built.entries;
    stepX = new double[gains.length];
    stepY = new double[limits.length];
    for (int v = 0; v < gains.length; v++) {
      for (int at = firstEntry[v]; at < firstEntry[v + 1]; at++) {
        stepX[v] += Math.abs(entries[at]);
        stepY[rowOf[at]] += Math.abs(entries[at]);
      }
    }
    Arrays.setAll(stepX, v -> stepX[v] > 0 ? 1 / stepX[v] : 1);
    Arrays.setAll(stepY, row -> stepY[row] > 0 ? 1 / stepY[row] : 1);
    firstX = new double[gains.length];
    x = new double[gains.length];
    nextX = new double[gains.length];
    firstY = new double[limits.length];
    y = new double[limits.length];
    nextY = new double[limits.length];
    rowSums = new double[limits.length];
  }

  /** Takes one step, of two passes over the matrix. */
  public void step() {
    double anchor = 1.0 / (steps++ + 2);
    for (int v = 0; v < x.length; v++) {
      double slope = gains[v];
      for (int at = firstEntry[v]; at < firstEntry[v + 1]; at++) {
        slope -= entries[at] * y[rowOf[at]];
      }
      double moved = x[v] + stepX[v] / weight * slope;
      nextX[v] = moved > 0 ? moved : 0;
      double reflected = 2 * nextX[v] - x[v];
      x[v] = reflected + anchor * (firstX[v] - reflected);
      for (int at = firstEntry[v]; reflected != 0 && at < firstEntry[v + 1]; at++) {
        rowSums[rowOf[at]] += entries[at] * reflected;
      }
    }
    for (int row = 0; row < y.length; row++) {
      double moved = y[row] + stepY[row] * weight * (rowSums[row] - limits[row]);
      nextY[row] = moved > 0 ? moved : 0;
      double reflected = 2 * nextY[row] - y[row];
      y[row] = reflected + anchor * (firstY[row] - reflected);
      rowSums[row] = 0;
    }
  }

  /** Starts the average afresh, and moves the weight half way to where both sides move as far. */
  public void restart() {
    double ratio = distance(nextY, firstY, stepY) / distance(nextX, firstX, stepX);
    weight = ratio > 0 && Double.isFinite(ratio) ? Math.sqrt(weight * ratio) : weight;
    System.arraycopy(nextX, 0, firstX, 0, x.length);
    System.arraycopy(nextX, 0, x, 0, x.length);
    System.arraycopy(nextY, 0, firstY, 0, y.length);
    System.arraycopy(nextY, 0, y, 0, y.length);
    steps = 0;
  }

  private static double distance(double[] one, double[] other, double[] steps) {
    double squares = 0;
    for (int i = 0; i < one.length; i++) {
      squares += (one[i] - other[i]) * (one[i] - other[i]) / steps[i];
    }
    return Math.sqrt(squares);
  }

  /** Returns the variables, which may break the rows a little, as a view until the next step. */
  public double[] primals() {
    return nextX;
  }

  /** Returns the dual variable of each row, as a view until the next step. */
  double[] duals() {
    return nextY;
  }

  /** Collects the matrix, one variable after another. */
  public static final class Builder {
    private final double[] limits;
    private final DoubleStream.Builder gains = DoubleStream.builder();
    private final IntStream.Builder firstEntry = IntStream.builder();
    private final int[] rowOf;
    private final double[] entries;
    private int count;

    /** Starts from the right-hand sides, with room for so many entries. */
    public Builder(double[] limits, int mostEntries) {
      this.limits = limits;
      rowOf = new int[mostEntries];
      entries = new double[mostEntries];
    }

    /** Begins a variable, with its coefficient in the objective. */
    public Builder variable(double gain) {
      gains.add(gain);
      firstEntry.add(count);
      return this;
    }

    /** Gives the present variable an entry in a row. A zero is left out. */
    public Builder entry(int row, double value) {
      if (value != 0) {
        rowOf[count] = row;
        entries[count++] = value;
      }
      return this;
    }

    public SparseProgram build() {
      return new SparseProgram(this);
    }
  }
}
