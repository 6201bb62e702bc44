package org.wsnsap.objectives.internal.term;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.NetworkView;
import org.wsnsap.objectives.IncrementalState;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.internal.kernel.Clusters;
import org.wsnsap.objectives.internal.kernel.ExactSum;
import org.wsnsap.objectives.internal.kernel.LargestCost;
import org.wsnsap.objectives.internal.kernel.LiveNetwork;
import org.wsnsap.objectives.internal.kernel.LocalCosts;

/** A value for each pair of heads: their sum, or the smallest. */
public record PairTerm(String name, Objective.PairValue value, boolean smallest) implements Term {
  /** The smallest of no values. It stands for +∞, which no objective may give. */
  private static final double NO_PAIR = 1e100;

  @Override
  public double inFull(NetworkView network) {
    DoubleStream values = values(headsOf(network).toArray());
    return smallest ? values.min().orElse(NO_PAIR) : ExactSum.of(values);
  }

  private DoubleStream values(int[] heads) {
    return IntStream.range(0, heads.length)
        .boxed()
        .flatMapToDouble(i -> Arrays.stream(heads, 0, i).mapToDouble(j -> of(heads[i], j)));
  }

  private static IntStream headsOf(NetworkView network) {
    return IntStream.range(0, network.field().size()).filter(s -> network.mode(s) == Mode.HEAD);
  }

  private double of(int one, int other) {
    return Term.check(this, value.of(Math.min(one, other), Math.max(one, other)));
  }

  @Override
  public IncrementalState follow(LiveNetwork network) {
    Heads state = smallest ? new Smallest(network.clusters()) : new Sum(network.clusters());
    headsOf(network).forEach(head -> state.changed(head, Mode.ASLEEP, Mode.HEAD));
    return state;
  }

  @Override
  public Optional<Objective> excessBeyond(double level, boolean isUpper, Field field) {
    return smallest && !isUpper && level < NO_PAIR
        ? Optional.of(Objective.sumOverHeadPairs(name, (a, b) -> Term.excess(-of(a, b), -level)))
        : Optional.empty();
  }

  /** Lists the heads, and visits the pairs of each that comes or goes. */
  private abstract static class Heads implements IncrementalState {
    final int[] heads;
    int count;

    Heads(NetworkView network) {
      heads = new int[network.field().size()];
    }

    /** Follows a head that has come or gone. The list holds the other heads. */
    abstract void moved(int head, boolean came);

    /** Has every pair asked for again when the value is wanted. */
    abstract void forget();

    /** A change must always be completed, so a pair that throws now does so again in the value. */
    private void follow(int head, boolean came) {
      try {
        moved(head, came);
      } catch (RuntimeException e) {
        forget();
      }
    }

    @Override
    public void changed(int site, Mode from, Mode to) {
      if (to == Mode.HEAD) {
        follow(site, true);
        heads[count++] = site;
      } else if (from == Mode.HEAD) {
        int place = --count;
        while (heads[place] != site) {
          place--;
        }
        heads[place] = heads[count];
        follow(site, false);
      }
    }
  }

  private final class Sum extends Heads {
    private @Nullable ExactSum sum = new ExactSum();

    Sum(NetworkView network) {
      super(network);
    }

    @Override
    void moved(int head, boolean came) {
      for (int i = 0; sum != null && i < count; i++) {
        sum.add((came ? 1 : -1) * of(head, heads[i]));
      }
    }

    @Override
    void forget() {
      sum = null;
    }

    @Override
    public double value() {
      if (sum == null) {
        ExactSum all = new ExactSum();
        values(Arrays.copyOf(heads, count)).forEach(all::add);
        sum = all;
      }
      return sum.value();
    }
  }

  /** The cost of a head is the negative of its own smallest value. */
  private final class Smallest extends Heads {
    private final LargestCost table;
    private final LocalCosts costs;

    Smallest(Clusters network) {
      super(network);
      table = new LargestCost(heads.length);
      costs =
          new LocalCosts(
              site -> network.mode(site) == Mode.HEAD ? costOf(site) : Double.NEGATIVE_INFINITY,
              table,
              largest -> count < 2 ? NO_PAIR : -largest);
      network.register(costs);
    }

    private double costOf(int head) {
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < count; i++) {
        least = heads[i] == head ? least : Math.min(least, of(head, heads[i]));
      }
      return -least;
    }

    @Override
    void moved(int head, boolean came) {
      costs.markStale(head);
      for (int i = 0; i < count; i++) {
        if (-of(head, heads[i]) >= table.get(heads[i])) {
          costs.markStale(heads[i]);
        }
      }
    }

    @Override
    void forget() {
      Arrays.stream(heads, 0, count).forEach(costs::markStale);
    }

    @Override
    public double value() {
      return costs.value();
    }
  }
}
