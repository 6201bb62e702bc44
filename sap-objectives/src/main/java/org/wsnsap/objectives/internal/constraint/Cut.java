package org.wsnsap.objectives.internal.constraint;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The inequality Σ coefficients[k] × variables[k] ≥ least, over the variables of a {@link
 * Fractional} solution. The arrays are never changed.
 */
@SuppressWarnings("ArrayRecordComponent") // They are compared by their contents.
public record Cut(int[] variables, double[] coefficients, double least) {
  /** Returns by how much some values of the variables fall short: at most 0 if they meet it. */
  public double shortfall(double[] values) {
    double shortfall = least;
    for (int k = 0; k < variables.length; k++) {
      shortfall -= coefficients[k] * values[variables[k]];
    }
    return shortfall;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cut that
        && Arrays.equals(variables, that.variables)
        && Arrays.equals(coefficients, that.coefficients)
        && Double.compare(least, that.least) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(variables) + Double.hashCode(least);
  }

  /** Collects the terms of a cut. Each variable may be added once. */
  public static final class Builder {
    private int[] variables = new int[16];
    private double[] coefficients = new double[16];
    private int size;

    /** Adds a term, unless its coefficient is 0. */
    public Builder add(int variable, double coefficient) {
      if (coefficient != 0) {
        if (size == variables.length) {
          variables = Arrays.copyOf(variables, 2 * size);
          coefficients = Arrays.copyOf(coefficients, 2 * size);
        }
        variables[size] = variable;
        coefficients[size++] = coefficient;
      }
      return this;
    }

    /** Returns the cut which says that the terms add up to at least so much. */
    public Cut atLeast(double least) {
      return new Cut(Arrays.copyOf(variables, size), Arrays.copyOf(coefficients, size), least);
    }
  }
}
