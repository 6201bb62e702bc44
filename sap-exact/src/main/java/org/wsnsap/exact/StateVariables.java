package org.wsnsap.exact;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.wsnsap.exact.Program.Sense;
import org.wsnsap.exact.Program.Sum;
import org.wsnsap.exact.SiteStates.State;
import org.wsnsap.model.Mode;

/**
 * The modes where it matters which head a member joins: the assignment model of facility location.
 * Each site is a head or in exactly one of its {@link SiteStates}, and joins only a head.
 */
final class StateVariables implements ModeVariables {
  /** More than the scorer's rounding errors in a sum over sites, as a share of its terms' sizes. */
  private static final double ROUNDING = 1e-14;

  private final Scope scope;
  private final List<SiteStates> sites;
  private final Program program;
  private final int[] head;

  /** The variable of each site's first state. Those of its other states follow in order. */
  private final int[] first;

  /** Adds the variables to a program. */
  StateVariables(Scope scope, Program program, int[] head, Stop stop) {
    this.scope = scope;
    this.program = program;
    this.head = head;
    sites = scope.table().sites();
    first = new int[head.length];
    for (int site = 0; site < head.length; site++) {
      stop.abandonIfDue(site);
      addStates(site);
      new NearestHeadRows(program, head, site).add(sites.get(site), first[site]);
      addRedundancy(site, Mode.SHORT_RANGE);
      addRedundancy(site, Mode.LONG_RANGE);
    }
    addCoverage();
    addClusterLimits();
    for (int limit = 0; limit < scope.requirements().sums().size(); limit++) {
      addLimit(limit);
    }
  }

  @Override
  public void addServed(Sum sum, int factor, int site) {
    add(sum.plus(factor, head[site]), factor, site, State::isServed);
  }

  @Override
  public void addMember(Sum sum, int factor, int site, Mode range) {
    boolean anyMode = range == Mode.SHORT_RANGE;
    add(sum, factor, site, state -> state.isServed() && (anyMode || state.mode() == range));
  }

  @Override
  public void addStray(Sum sum, int factor, int site) {
    add(sum, factor, site, State::isStray);
  }

  @Override
  public Mode mode(int site, long[] values) {
    int at = 0;
    while (values[first[site] + at] == 0) {
      at++;
    }
    return sites.get(site).states().get(at).mode();
  }

  private void add(Sum sum, int factor, int site, Predicate<State> included) {
    List<State> states = sites.get(site).states();
    for (int at = 0; at < states.size(); at++) {
      if (included.test(states.get(at))) {
        sum.plus(factor, first[site] + at);
      }
    }
  }

  private void addStates(int site) {
    program.charge(sites.get(site).asHead().cost() + paperCost(Mode.HEAD, true), head[site]);
    first[site] = program.variables().size();
    Sum all = new Sum().plus(1, head[site]);
    for (State state : sites.get(site).states()) {
      String name = name(site, state);
      int variable = program.variable(name, 0, 1);
      program.charge(state.cost() + paperCost(state.mode(), state.isServed()), variable);
      all.plus(1, variable);
      if (state.isServed()) {
        Sum sum = new Sum().plus(1, variable);
        state.heads().forEach(other -> sum.plus(-1, head[other]));
        program.require("head_of_" + name, sum, Sense.AT_MOST, 0);
      }
    }
    program.require("one_state_" + site, all, Sense.EQUAL, 1);
  }

  static String name(int site, State state) {
    if (state.mode() == Mode.ASLEEP) {
      return "asleep_" + site;
    }
    String range = state.mode() == Mode.SHORT_RANGE ? "short_" : "long_";
    return range + site + "_" + (state.isServed() ? state.heads().get(0) : "stray");
  }

  private double paperCost(Mode mode, boolean served) {
    return SiteStates.paperCost(scope.weights(), head.length, mode, served);
  }

  /** A member that sends no farther than a range has enough heads within that range. */
  private void addRedundancy(int site, Mode range) {
    int needed = scope.requirements().redundancy();
    if (needed <= 1) {
      return;
    }
    Sum lacking = new Sum();
    boolean anyMode = range == Mode.LONG_RANGE;
    add(lacking, needed, site, state -> state.isServed() && (anyMode || state.mode() == range));
    if (!lacking.isEmpty()) {
      sites.get(site).order().reachedIn(range).forEach(to -> lacking.plus(-1, head[to.head()]));
      program.require(
          (anyMode ? "long" : "short") + "_redundancy_" + site, lacking, Sense.AT_MOST, 0);
    }
  }

  /** The usage of all states is at most the limit, plus what the scorer may lose to rounding. */
  private void addLimit(int limit) {
    double most = scope.requirements().sums().get(limit).most();
    double negative =
        sites.stream()
            .mapToDouble(
                site ->
                    site.all().mapToDouble(state -> state.usage().get(limit)).min().orElseThrow())
            .filter(least -> least < 0)
            .sum();
    // In a plan that meets the limit, the sizes of the terms add up to no more than this.
    double size = Math.abs(most) - 2 * negative;
    // A larger term breaks the limit by any amount, and would only take precision from the rest.
    DoubleUnaryOperator capped = usage -> usage <= 2 * size ? usage : size > 0 ? 2 * size : 1;
    Sum sum = new Sum();
    for (int site = 0; site < head.length; site++) {
      sum.plus(capped.applyAsDouble(sites.get(site).asHead().usage().get(limit)), head[site]);
      int variable = first[site];
      for (State state : sites.get(site).states()) {
        sum.plus(capped.applyAsDouble(state.usage().get(limit)), variable++);
      }
    }
    if (!sum.isEmpty()) {
      program.require("limit_" + limit, sum, Sense.SOFTLY_AT_MOST, most + ROUNDING * size);
    } else if (most < 0) {
      // No plan meets the limit, and a model file can have no row without a variable.
      program.require("limit_" + limit, sum.plus(1, head[0]), Sense.SOFTLY_AT_MOST, -1);
    }
  }

  /** Full coverage needs no row, as it leaves no site a state that is not served. */
  private void addCoverage() {
    int mostUnserved = head.length - scope.requirements().minServed();
    Sum unserved = new Sum();
    for (int site = 0; site < head.length; site++) {
      add(unserved, 1, site, state -> !state.isServed());
    }
    if (mostUnserved < head.length && !unserved.isEmpty()) {
      program.require("coverage", unserved, Sense.SOFTLY_AT_MOST, mostUnserved);
    }
  }

  /** A site in range of a head that can overfill has a state of its own for that head. */
  private void addClusterLimits() {
    List<Sum> members = Stream.generate(Sum::new).limit(head.length).toList();
    for (int site = 0; site < head.length; site++) {
      List<State> states = sites.get(site).states();
      for (int at = 0; sites.get(site).needsNearestRule() && at < states.size(); at++) {
        if (states.get(at).isServed()) {
          members.get(states.get(at).heads().get(0)).plus(1, first[site] + at);
        }
      }
    }
    int limit = scope.requirements().maxClusterSize();
    for (int site = 0; site < head.length; site++) {
      if (scope.canOverfill(site) && !members.get(site).isEmpty()) {
        Sum excess = members.get(site).plus(-limit, head[site]);
        program.require("cluster_" + site, excess, Sense.SOFTLY_AT_MOST, 0);
      }
    }
  }
}
