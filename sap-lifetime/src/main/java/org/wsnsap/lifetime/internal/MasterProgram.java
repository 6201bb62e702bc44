package org.wsnsap.lifetime.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The restricted master program: the most rounds in all, shared among some plans, such that no site
 * uses more than its battery. It is solved by the primal simplex method with steepest-edge pricing
 * (Goldfarb and Reid 1977), on a dense tableau that keeps its basis as plans are added. A basic
 * solution uses at most one plan for each battery. For one thread.
 */
public final class MasterProgram {
  // Invariant: for each row r, the value of basic[r] is values[r] less the sum over j of
  // tableau[r][j] times the value of nonbasic[j]. One more unit of nonbasic[j] would lower the
  // total
  // by reducedCosts[j].

  /** An entry or a reduced cost this near to zero is taken for a rounding error. */
  private static final double TOLERANCE = 1e-9;

  /** A row may be overdrawn by this much, if that allows a larger pivot (Harris 1973). */
  private static final double OVERDRAFT = 1e-11;

  /** The most pivots of one solution, for each row. It is far more than any needs but a cycle. */
  private static final int MOST_PIVOTS_PER_ROW = 50;

  /** The rounds of a plan or, if it has none, the slack of a site's battery. */
  private record Variable(@Nullable Column plan, int site) {}

  private final int sites;

  /** The rounds that one unit of a plan's variable stands for, which keeps the entries near 1. */
  private final double unit;

  private final double[][] tableau;
  private final double[] values;
  private final Variable[] basic;
  private final List<Variable> nonbasic = new ArrayList<>();
  private final double[] reducedCosts;
  private final double[] squaredLengths;
  private final int mostIdlePlans;

  /**
   * Makes the program with no plans.
   *
   * @param unit about the lifetime that is expected
   * @param mostIdlePlans the plans without rounds that are kept. The least promising make room.
   */
  public MasterProgram(int sites, double unit, int mostIdlePlans) {
    this.sites = sites;
    this.unit = unit;
    this.mostIdlePlans = mostIdlePlans;
    tableau = new double[sites][sites + mostIdlePlans];
    values = new double[sites];
    Arrays.fill(values, 1);
    basic =
        IntStream.range(0, sites)
            .mapToObj(site -> new Variable(null, site))
            .toArray(Variable[]::new);
    reducedCosts = new double[sites + mostIdlePlans];
    squaredLengths = new double[sites + mostIdlePlans];
  }

  /** Adds a plan that uses some battery, with no rounds yet. */
  public void add(Column plan) {
    int place = freePlace();
    double[] weights = new double[nonbasic.size()];
    double reducedCost = -1;
    for (int j = 0; j < weights.length; j++) {
      weights[j] =
          j != place && nonbasic.get(j).plan == null ? unit * plan.use[nonbasic.get(j).site] : 0;
      reducedCost += weights[j] * reducedCosts[j];
    }
    for (int row = 0; row < sites; row++) {
      double entry = basic[row].plan == null ? unit * plan.use[basic[row].site] : 0;
      double[] entries = tableau[row];
      for (int j = 0; j < weights.length; j++) {
        entry += weights[j] * entries[j];
      }
      entries[place] = entry;
    }
    reducedCosts[place] = reducedCost;
    if (place == nonbasic.size()) {
      nonbasic.add(new Variable(plan, -1));
    } else {
      nonbasic.set(place, new Variable(plan, -1));
    }
  }

  private int freePlace() {
    List<Integer> idle =
        IntStream.range(0, nonbasic.size())
            .filter(j -> nonbasic.get(j).plan != null)
            .boxed()
            .toList();
    return idle.size() < mostIdlePlans && nonbasic.size() < reducedCosts.length
        ? nonbasic.size()
        : idle.stream().max(Comparator.comparingDouble(j -> reducedCosts[j])).orElseThrow();
  }

  /** Pivots to the optimum. After a stop the solution is still feasible. */
  public void solve(BooleanSupplier stop) {
    Arrays.fill(squaredLengths, 1);
    for (double[] row : tableau) {
      addSquares(row);
    }
    for (int left = MOST_PIVOTS_PER_ROW * sites; left > 0 && !stop.getAsBoolean(); left--) {
      int entering = steepestEdge();
      int leaving = entering < 0 ? -1 : firstToRunOut(entering);
      if (leaving < 0) {
        return;
      }
      pivot(leaving, entering);
    }
  }

  private void addSquares(double[] row) {
    for (int j = 0, count = nonbasic.size(); j < count; j++) {
      squaredLengths[j] += row[j] * row[j];
    }
  }

  private int steepestEdge() {
    int best = -1;
    double steepest = 0;
    for (int j = 0; j < nonbasic.size(); j++) {
      double slope = reducedCosts[j] * reducedCosts[j] / squaredLengths[j];
      if (reducedCosts[j] < -TOLERANCE && slope > steepest) {
        steepest = slope;
        best = j;
      }
    }
    return best;
  }

  private int firstToRunOut(int entering) {
    double longestStep = Double.POSITIVE_INFINITY;
    for (int row = 0; row < sites; row++) {
      if (tableau[row][entering] > TOLERANCE) {
        longestStep = Math.min(longestStep, (values[row] + OVERDRAFT) / tableau[row][entering]);
      }
    }
    int best = -1;
    double largest = TOLERANCE;
    for (int row = 0; row < sites; row++) {
      if (tableau[row][entering] > largest && values[row] / tableau[row][entering] <= longestStep) {
        largest = tableau[row][entering];
        best = row;
      }
    }
    return best;
  }

  private void pivot(int leaving, int entering) {
    double[] pivotRow = tableau[leaving];
    double inverse = 1 / pivotRow[entering];
    pivotRow[entering] = 1;
    for (int j = 0; j < nonbasic.size(); j++) {
      pivotRow[j] *= inverse;
    }
    values[leaving] *= inverse;
    Arrays.fill(squaredLengths, 1);
    for (int row = 0; row < sites; row++) {
      if (row != leaving) {
        values[row] = Math.max(0, values[row] - tableau[row][entering] * values[leaving]);
        eliminate(tableau[row], pivotRow, entering);
      }
      addSquares(tableau[row]);
    }
    eliminate(reducedCosts, pivotRow, entering);
    basic[leaving] = nonbasic.set(entering, basic[leaving]);
  }

  private void eliminate(double[] row, double[] pivotRow, int entering) {
    double factor = row[entering];
    row[entering] = 0;
    for (int j = 0, count = nonbasic.size(); j < count; j++) {
      row[j] -= factor * pivotRow[j];
    }
  }

  /** Returns the plans that have rounds, with those rounds. */
  public Mixture solution() {
    List<Column> plans = new ArrayList<>();
    double[] rounds = new double[sites];
    for (int row = 0; row < sites; row++) {
      if (basic[row].plan != null && values[row] > 0) {
        rounds[plans.size()] = unit * values[row];
        plans.add(basic[row].plan);
      }
    }
    return new Mixture(plans, Arrays.copyOf(rounds, plans.size()));
  }

  /** Returns the dual solution: for each site, the rounds that its battery is worth. */
  double[] prices() {
    double[] prices = new double[sites];
    for (int j = 0; j < nonbasic.size(); j++) {
      if (nonbasic.get(j).plan == null) {
        prices[nonbasic.get(j).site] = unit * Math.max(0, reducedCosts[j]);
      }
    }
    return prices;
  }
}
