package org.wsnsap.exact;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.wsnsap.exact.HeadOrder.Candidate;
import org.wsnsap.memetic.internal.bound.LinearWeights;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.internal.term.SiteCosts;

/**
 * One site's entries in the table of costs: as a head, and in each other state that an optimal plan
 * may need. A state is left out only if another can always replace it at no more cost.
 *
 * @param headCost 0 if the site may not be a head
 * @param needsNearestRule whether the model must force the site to its nearest head. If not, no
 *     farther head is cheaper, and the optimum takes the nearest by itself.
 */
record SiteStates(double headCost, List<State> states, HeadOrder order, boolean needsNearestRule) {
  /**
   * A mode other than head, with its cost from the sums over sites.
   *
   * @param heads those of which the site joins one; empty if it is not served
   */
  record State(Mode mode, ImmutableIntArray heads, double cost) {
    boolean isServed() {
      return !heads.isEmpty();
    }

    boolean isStray() {
      return mode.isMember() && heads.isEmpty();
    }
  }

  /** Lists the states of the sites of one problem. */
  static final class Builder {
    private final Problem problem;
    private final LinearWeights weights;
    private final SiteCosts costs;
    private final int sites;
    private final boolean straysMayPay;

    Builder(Problem problem, LinearWeights weights) {
      this.problem = problem;
      this.weights = weights;
      costs = SiteCosts.of(problem);
      sites = problem.field().size();
      straysMayPay = problem.minServed() < sites && anyStrayMayPay();
    }

    SiteStates of(int site) {
      double headCost = allows(site, Mode.HEAD) ? costs.asHead(site) : 0;
      if (!allows(site, Mode.SHORT_RANGE)) {
        return new SiteStates(headCost, List.of(), new HeadOrder(List.of()), false);
      }
      HeadOrder order = HeadOrder.of(problem, site);
      List<State> shortRange = members(site, order, Mode.SHORT_RANGE);
      List<State> longRange = members(site, order, Mode.LONG_RANGE);
      boolean nearestRule =
          order.hasChainOfTies()
              || !costsRise(shortRange)
              || !costsRise(longRange)
              || longRange.stream()
                  .anyMatch(state -> Scope.canOverfill(problem, state.heads.get(0)));
      List<State> states = new ArrayList<>();
      if (!nearestRule && rangeIsFree(shortRange, longRange)) {
        states.addAll(merged(longRange));
      } else {
        List<State> worthwhile = withoutDominated(longRange, shortRange, order);
        states.addAll(nearestRule ? shortRange : merged(shortRange));
        states.addAll(nearestRule ? worthwhile : merged(worthwhile));
      }
      states.addAll(unserved(site));
      return new SiteStates(headCost, List.copyOf(states), order, nearestRule);
    }

    /** Returns one state for each head in reach, in the order of joining. */
    private List<State> members(int site, HeadOrder order, Mode mode) {
      return order.reachedIn(mode).stream()
          .map(
              to ->
                  new State(
                      mode, ImmutableIntArray.of(to.head()), costs.asMember(site, to.link(), mode)))
          .toList();
    }

    private static boolean costsRise(List<State> members) {
      for (int at = 1; at < members.size(); at++) {
        if (members.get(at).cost < members.get(at - 1).cost) {
          return false;
        }
      }
      return true;
    }

    /** If F is the same in either mode and with any head, one state stands for every member. */
    private boolean rangeIsFree(List<State> shortRange, List<State> longRange) {
      return weights.ne() == 0
          && weights.opCiE() == 0
          && Stream.concat(shortRange.stream(), longRange.stream())
              .allMatch(state -> state.cost == longRange.get(0).cost);
    }

    /** Drops long range to a head that short range reaches at no more cost. */
    private List<State> withoutDominated(
        List<State> longRange, List<State> shortRange, HeadOrder order) {
      List<Candidate> heads = order.reachedIn(Mode.LONG_RANGE);
      List<State> kept = new ArrayList<>();
      for (int at = 0, shortAt = 0; at < heads.size(); at++) {
        State state = longRange.get(at);
        if (!heads.get(at).inShortRange() || longPays(state.cost, shortRange.get(shortAt++).cost)) {
          kept.add(state);
        }
      }
      return kept;
    }

    private boolean longPays(double longCost, double shortCost) {
      return shortCost - longCost > weights.shortRangeSaving(sites);
    }

    /** Makes one state of each run of heads that cost the same. */
    private static List<State> merged(List<State> members) {
      List<State> merged = new ArrayList<>();
      int from = 0;
      for (int to = 1; to <= members.size(); to++) {
        State first = members.get(from);
        if (to == members.size() || members.get(to).cost != first.cost) {
          ImmutableIntArray.Builder heads = ImmutableIntArray.builder(to - from);
          members.subList(from, to).forEach(state -> heads.addAll(state.heads));
          merged.add(new State(first.mode, heads.build(), first.cost));
          from = to;
        }
      }
      return merged;
    }

    private List<State> unserved(int site) {
      List<State> states = new ArrayList<>();
      if (problem.minServed() == sites) {
        return states;
      }
      if (allows(site, Mode.ASLEEP)) {
        states.add(unserved(site, Mode.ASLEEP));
      }
      if (straysMayPay) {
        // One more stray never lowers SORE, so it must pay by the other terms.
        State shortRange = unserved(site, Mode.SHORT_RANGE);
        State longRange = unserved(site, Mode.LONG_RANGE);
        if (strayOverSleep(site, Mode.SHORT_RANGE) < 0) {
          states.add(shortRange);
        }
        if (strayOverSleep(site, Mode.LONG_RANGE) < 0
            && longPays(longRange.cost, shortRange.cost)) {
          states.add(longRange);
        }
      }
      states.removeIf(state -> state.cost == Double.POSITIVE_INFINITY);
      return states;
    }

    private State unserved(int site, Mode mode) {
      return new State(mode, ImmutableIntArray.of(), costs.unserved(site, mode));
    }

    /** Each stray adds at least 1/n to SORE. If none pays for that, all do better to sleep. */
    private boolean anyStrayMayPay() {
      for (int site = 0; site < sites; site++) {
        for (Mode mode : List.of(Mode.SHORT_RANGE, Mode.LONG_RANGE)) {
          if (allows(site, mode) && strayOverSleep(site, mode) + weights.sore() / sites < 0) {
            return true;
          }
        }
      }
      return false;
    }

    /** Returns what a stray adds to F over sleeping, SORE aside: -∞ if it may not sleep. */
    private double strayOverSleep(int site, Mode mode) {
      double cost = costs.unserved(site, mode);
      if (cost == Double.POSITIVE_INFINITY) {
        return cost;
      } else if (!allows(site, Mode.ASLEEP)) {
        return Double.NEGATIVE_INFINITY;
      }
      return (cost - costs.unserved(site, Mode.ASLEEP)) + paperCost(weights, sites, mode, false);
    }

    private boolean allows(int site, Mode mode) {
      return problem.constraints().allows(site, mode);
    }
  }

  /** Returns what one of so many sites adds to FC and NE, over sleeping. */
  static double paperCost(LinearWeights weights, int sites, Mode mode, boolean served) {
    int energy =
        switch (mode) {
          case ASLEEP -> 0;
          case SHORT_RANGE -> 1;
          case LONG_RANGE -> 2;
          case HEAD -> 4;
        };
    int coverage = served ? 2 : mode.isMember() ? 1 : 0;
    return (coverage * weights.fc() + energy * weights.ne()) / sites;
  }

  /** Returns the cost as a head, and then that of each state. */
  DoubleStream costs() {
    return DoubleStream.concat(DoubleStream.of(headCost), states.stream().mapToDouble(State::cost));
  }
}
