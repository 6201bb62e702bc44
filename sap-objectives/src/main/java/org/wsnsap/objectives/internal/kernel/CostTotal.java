package org.wsnsap.objectives.internal.kernel;

/** A cost for each site, with a total that depends only on the costs now held. */
public interface CostTotal {
  /** Returns the number of sites. */
  int size();

  double get(int site);

  void set(int site, double cost);

  double total();

  /** Notes the total as it stands. */
  void save();

  /** Returns to that total, given the costs that have been replaced since. */
  void restore(Journal replaced);

  /** Returns a stand-in for the total that every cost has some effect on. */
  default double smoothed() {
    return total();
  }

  /** Totals by adding. */
  final class Sum implements CostTotal {
    private final double[] costs;
    private final ExactSum sum = new ExactSum();
    private final ExactSum saved = new ExactSum();

    public Sum(int size) {
      costs = new double[size];
    }

    @Override
    public int size() {
      return costs.length;
    }

    @Override
    public double get(int site) {
      return costs[site];
    }

    @Override
    public void set(int site, double cost) {
      sum.replace(costs[site], cost);
      costs[site] = cost;
    }

    @Override
    public double total() {
      return sum.value();
    }

    @Override
    public void save() {
      saved.copy(sum);
    }

    @Override
    public void restore(Journal replaced) {
      while (replaced.size() > 0) {
        costs[replaced.pop()] = replaced.poppedReal();
      }
      sum.copy(saved);
    }
  }
}
