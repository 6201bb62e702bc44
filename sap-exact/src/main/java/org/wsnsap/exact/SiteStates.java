package org.wsnsap.exact;

import com.google.common.collect.Streams;
import com.google.common.primitives.ImmutableDoubleArray;
import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.wsnsap.exact.HeadOrder.Candidate;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.internal.constraint.Requirements;
import org.wsnsap.objectives.internal.table.LinearWeights;
import org.wsnsap.objectives.internal.term.SiteCosts;

/**
 * One site's entries in the table of costs: as a head, and in each other state that an optimal plan
 * may need. A state is left out only if another can always replace it, at no more cost and with no
 * more usage of any limit.
 *
 * @param asHead costs and uses nothing if the site may not be a head
 * @param needsNearestRule whether the model must force the site to its nearest head. If not, no
 *     farther head costs or uses less, and the optimum takes the nearest by itself.
 */
record SiteStates(State asHead, List<State> states, HeadOrder order, boolean needsNearestRule) {
  /**
   * A site's mode, with its cost from the objective's sums over sites.
   *
   * @param heads those of which a member joins one; empty if the site is no member in range
   * @param usage what it adds to each sum that has a limit
   */
  record State(Mode mode, ImmutableIntArray heads, double cost, ImmutableDoubleArray usage) {
    boolean isServed() {
      return mode == Mode.HEAD || !heads.isEmpty();
    }

    boolean isStray() {
      return mode.isMember() && heads.isEmpty();
    }

    /** Returns whether this uses less of some limit than another state. */
    boolean usesLessThan(State other) {
      for (int limit = 0; limit < usage.length(); limit++) {
        if (usage.get(limit) < other.usage.get(limit)) {
          return true;
        }
      }
      return false;
    }

    boolean tiesWith(State other) {
      return cost == other.cost && !usesLessThan(other) && !other.usesLessThan(this);
    }
  }

  /** Lists the states of the sites of one problem. */
  static final class Builder {
    private final Scope scope;
    private final LinearWeights weights;
    private final SiteCosts costs;
    private final List<SiteCosts> limitedSums;
    private final int sites;
    private final boolean servesAll;
    private final boolean straysMayPay;

    /** Whether a member needs more heads than the one that it joins. */
    private final boolean needsSpares;

    Builder(Scope scope) {
      this.scope = scope;
      weights = scope.weights();
      costs = SiteCosts.of(scope.problem());
      Requirements required = scope.requirements();
      limitedSums =
          required.sums().stream()
              .map(limit -> SiteCosts.of(scope.problem().field(), limit.sum()))
              .toList();
      sites = scope.sites();
      servesAll = required.minServed() == sites;
      needsSpares = required.redundancy() > 1;
      straysMayPay = !servesAll && required.redundancy() == 0 && anyStrayMayPay();
    }

    SiteStates of(int site) {
      State asHead =
          state(
              Mode.HEAD,
              ImmutableIntArray.of(),
              sum -> allows(site, Mode.HEAD) ? sum.asHead(site) : 0);
      if (!allows(site, Mode.SHORT_RANGE)) {
        return new SiteStates(asHead, List.of(), new HeadOrder(List.of()), false);
      }
      HeadOrder order = HeadOrder.of(scope.problem(), site);
      List<State> shortRange = members(site, order, Mode.SHORT_RANGE);
      List<State> longRange = members(site, order, Mode.LONG_RANGE);
      boolean nearestRule =
          order.hasChainOfTies()
              || !costsRise(shortRange)
              || !costsRise(longRange)
              || longRange.stream().anyMatch(state -> scope.canOverfill(state.heads.get(0)));
      if ((!nearestRule && rangeIsFree(shortRange, longRange))
          || (needsSpares && !order.hasChainOfTies() && joinsAlike(shortRange, longRange))) {
        shortRange = List.of();
      } else if (!needsSpares) {
        longRange = withoutDominated(longRange, shortRange, order);
      }
      List<State> states = new ArrayList<>(nearestRule ? shortRange : merged(shortRange));
      states.addAll(nearestRule ? longRange : merged(longRange));
      states.addAll(unserved(site));
      return new SiteStates(asHead, List.copyOf(states), order, nearestRule);
    }

    private State state(Mode mode, ImmutableIntArray heads, ToDoubleFunction<SiteCosts> entry) {
      ImmutableDoubleArray.Builder usage = ImmutableDoubleArray.builder(limitedSums.size());
      limitedSums.forEach(sum -> usage.add(entry.applyAsDouble(sum)));
      return new State(mode, heads, entry.applyAsDouble(costs), usage.build());
    }

    /** Returns one state for each head in reach, in the order of joining. */
    private List<State> members(int site, HeadOrder order, Mode mode) {
      return order.reachedIn(mode).stream()
          .map(
              to ->
                  state(
                      mode,
                      ImmutableIntArray.of(to.head()),
                      sum -> sum.asMember(site, to.link(), mode)))
          .toList();
    }

    private static boolean costsRise(List<State> members) {
      for (int at = 1; at < members.size(); at++) {
        State nearer = members.get(at - 1);
        if (members.get(at).cost < nearer.cost || members.get(at).usesLessThan(nearer)) {
          return false;
        }
      }
      return true;
    }

    private boolean paperIgnoresRange() {
      return weights.ne() == 0 && weights.opCiE() == 0;
    }

    /** If either mode ties with any head, one state stands for every member. */
    private boolean rangeIsFree(List<State> shortRange, List<State> longRange) {
      return paperIgnoresRange()
          && Stream.concat(shortRange.stream(), longRange.stream())
              .allMatch(state -> state.tiesWith(longRange.get(0)));
    }

    /** Returns whether a short-range member would join the same head at long range, and tie. */
    private boolean joinsAlike(List<State> shortRange, List<State> longRange) {
      return paperIgnoresRange()
          && Streams.zip(
                  shortRange.stream(),
                  longRange.stream(),
                  (near, far) -> near.heads.equals(far.heads) && near.tiesWith(far))
              .allMatch(alike -> alike);
    }

    /**
     * Drops long range to a head that short range reaches as cheaply. This does not hold for a
     * member that needs spare heads, which short range may not reach.
     */
    private List<State> withoutDominated(
        List<State> longRange, List<State> shortRange, HeadOrder order) {
      List<Candidate> heads = order.reachedIn(Mode.LONG_RANGE);
      List<State> kept = new ArrayList<>();
      for (int at = 0, shortAt = 0; at < heads.size(); at++) {
        State state = longRange.get(at);
        if (!heads.get(at).inShortRange() || longPays(state, shortRange.get(shortAt++))) {
          kept.add(state);
        }
      }
      return kept;
    }

    private boolean longPays(State longRange, State shortRange) {
      return shortRange.cost - longRange.cost > weights.shortRangeSaving(sites)
          || longRange.usesLessThan(shortRange);
    }

    /** Makes one state of each run of heads that tie. */
    private static List<State> merged(List<State> members) {
      List<State> merged = new ArrayList<>();
      int from = 0;
      for (int to = 1; to <= members.size(); to++) {
        State first = members.get(from);
        if (to == members.size() || !members.get(to).tiesWith(first)) {
          ImmutableIntArray.Builder heads = ImmutableIntArray.builder(to - from);
          members.subList(from, to).forEach(state -> heads.addAll(state.heads));
          merged.add(new State(first.mode, heads.build(), first.cost, first.usage));
          from = to;
        }
      }
      return merged;
    }

    private List<State> unserved(int site) {
      List<State> states = new ArrayList<>();
      if (servesAll) {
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
        if (strayOverSleep(site, Mode.LONG_RANGE) < 0 && longPays(longRange, shortRange)) {
          states.add(longRange);
        }
      }
      states.removeIf(state -> state.cost == Double.POSITIVE_INFINITY);
      return states;
    }

    private State unserved(int site, Mode mode) {
      return state(mode, ImmutableIntArray.of(), sum -> sum.unserved(site, mode));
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

    /**
     * Returns what a stray adds to F over sleeping, SORE aside: -∞ if it may not sleep, or if sleep
     * uses more of a limit.
     */
    private double strayOverSleep(int site, Mode mode) {
      State stray = unserved(site, mode);
      if (stray.cost == Double.POSITIVE_INFINITY) {
        return stray.cost;
      } else if (!allows(site, Mode.ASLEEP)) {
        return Double.NEGATIVE_INFINITY;
      }
      State asleep = unserved(site, Mode.ASLEEP);
      return stray.usesLessThan(asleep)
          ? Double.NEGATIVE_INFINITY
          : (stray.cost - asleep.cost) + paperCost(weights, sites, mode, false);
    }

    private boolean allows(int site, Mode mode) {
      return scope.problem().constraints().allows(site, mode);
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

  /** Returns the site as a head, and then in each other state. */
  Stream<State> all() {
    return Stream.concat(Stream.of(asHead), states.stream());
  }

  /** Returns the costs of {@link #all} states. */
  DoubleStream costs() {
    return all().mapToDouble(State::cost);
  }
}
