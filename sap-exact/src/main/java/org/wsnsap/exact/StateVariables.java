package org.wsnsap.exact;

import java.util.List;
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
    }
    addCoverage();
    addClusterLimits();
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
    program.charge(sites.get(site).headCost() + paperCost(Mode.HEAD, true), head[site]);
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

  /** Full coverage needs no row, as it leaves no site a state that is not served. */
  private void addCoverage() {
    int mostUnserved = head.length - scope.problem().minServed();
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
    int limit = scope.problem().constraints().maxClusterSize();
    for (int site = 0; site < head.length; site++) {
      if (Scope.canOverfill(scope.problem(), site) && !members.get(site).isEmpty()) {
        Sum excess = members.get(site).plus(-limit, head[site]);
        program.require("cluster_" + site, excess, Sense.SOFTLY_AT_MOST, 0);
      }
    }
  }
}
