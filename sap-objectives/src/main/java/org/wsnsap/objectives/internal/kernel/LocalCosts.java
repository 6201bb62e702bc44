package org.wsnsap.objectives.internal.kernel;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.IncrementalState;

/**
 * Keeps a total of costs by asking again, when the value is wanted, for those gone stale. When all
 * changes since a commit are undone, it puts the old costs back without asking.
 */
public final class LocalCosts implements IncrementalState {
  /** Whether the value is that of the smoothed total. */
  boolean readSmoothed;

  private final IntToDoubleFunction cost;
  private final CostTotal table;
  private final DoubleUnaryOperator finish;
  private final SiteSet stale;

  /** The costs that have been replaced since the last commit, if none was stale then. */
  private final Journal replaced = new Journal();

  boolean canRestore;

  /** Starts with every cost stale. */
  public LocalCosts(IntToDoubleFunction cost, CostTotal table, DoubleUnaryOperator finish) {
    this.cost = cost;
    this.table = table;
    this.finish = finish;
    stale = new SiteSet(table.size());
    IntStream.range(0, table.size()).forEach(stale::add);
  }

  /** Notes that a site's cost may have changed. */
  public void markStale(int site) {
    stale.add(site);
  }

  @Override
  public void changed(int site, Mode from, Mode to) {
    // The clusters mark what the change made stale.
  }

  @Override
  public double value() {
    refresh();
    return finish.applyAsDouble(readSmoothed ? table.smoothed() : table.total());
  }

  private void refresh() {
    canRestore &= replaced.size() <= table.size();
    while (!stale.isEmpty()) {
      // A cost that throws stays stale.
      int site = stale.last();
      double now = cost.applyAsDouble(site);
      double before = table.get(site);
      if (Double.doubleToRawLongBits(now) != Double.doubleToRawLongBits(before)) {
        if (canRestore) {
          if (replaced.size() == 0) {
            table.save();
          }
          replaced.push(site, 0, before);
        }
        table.set(site, now);
      }
      stale.removeLast();
    }
  }

  void commit() {
    replaced.clear();
    canRestore = stale.isEmpty();
  }

  /** The network must be as it was at the last commit. */
  void restore() {
    if (canRestore && replaced.size() > 0) {
      table.restore(replaced);
    }
    while (canRestore && !stale.isEmpty()) {
      stale.removeLast();
    }
    commit();
  }

  boolean smooth(int squarings) {
    if (table instanceof LargestCost largest) {
      refresh();
      largest.smooth(squarings);
      canRestore &= replaced.size() == 0;
      return true;
    }
    return false;
  }
}
