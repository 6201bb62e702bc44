package org.wsnsap.exact;

import com.google.common.primitives.ImmutableDoubleArray;
import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A linear cost to minimise over bounded whole numbers, none negative. It knows no solver. */
final class Program {
  /** How a row's sum compares with its side. */
  enum Sense {
    AT_MOST,
    /** At most, in a row that a relaxation may break at a price, so as to stay feasible. */
    SOFTLY_AT_MOST,
    EQUAL
  }

  record Variable(String name, int lower, int upper) {
    boolean isFixed() {
      return lower == upper;
    }
  }

  record Row(
      String name,
      ImmutableIntArray variables,
      ImmutableDoubleArray factors,
      Sense sense,
      double side) {
    int size() {
      return variables.length();
    }

    /** Returns the exponent of the largest factor, as a power of two. */
    int exponent() {
      return Math.getExponent(factors.stream().map(Math::abs).max().orElse(1));
    }
  }

  /** Variables, each at most once, times factors. */
  static final class Sum {
    private final ImmutableIntArray.Builder variables = ImmutableIntArray.builder();
    private final ImmutableDoubleArray.Builder factors = ImmutableDoubleArray.builder();
    private boolean empty = true;

    boolean isEmpty() {
      return empty;
    }

    Sum plus(double factor, int variable) {
      if (factor != 0) {
        variables.add(variable);
        factors.add(factor);
        empty = false;
      }
      return this;
    }

    Sum plusEach(int factor, int[] others) {
      for (int variable : others) {
        plus(factor, variable);
      }
      return this;
    }
  }

  private final List<Variable> variables = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private double[] costs = new double[16];

  /** Adds a variable at no cost, and returns its index. */
  int variable(String name, int lower, int upper) {
    if (variables.size() == costs.length) {
      costs = Arrays.copyOf(costs, 2 * costs.length);
    }
    variables.add(new Variable(name, lower, upper));
    return variables.size() - 1;
  }

  void fix(int variable, int value) {
    variables.set(variable, new Variable(variables.get(variable).name(), value, value));
  }

  /** Adds to the cost of each of some variables. */
  void charge(double cost, int... charged) {
    for (int variable : charged) {
      costs[variable] += cost;
    }
  }

  /** Adds a sum, times a price, to the cost. */
  void charge(double price, Sum sum) {
    ImmutableIntArray charged = sum.variables.build();
    ImmutableDoubleArray factors = sum.factors.build();
    for (int term = 0; term < charged.length(); term++) {
      costs[charged.get(term)] += price * factors.get(term);
    }
  }

  void require(String name, Sum sum, Sense sense, double side) {
    rows.add(new Row(name, sum.variables.build(), sum.factors.build(), sense, side));
  }

  /** Returns a factor or a side as a model file has it: a whole number with no decimal point. */
  static String text(double number) {
    return number == (int) number ? Integer.toString((int) number) : Double.toString(number);
  }

  List<Variable> variables() {
    return variables;
  }

  List<Row> rows() {
    return rows;
  }

  double cost(int variable) {
    return costs[variable];
  }
}
