package org.wsnsap.memetic.internal.kernel;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wsnsap.memetic.internal.cover.IndexSet;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.internal.table.CostTable;
import org.wsnsap.objectives.internal.table.ModeRule;
import org.wsnsap.objectives.internal.table.StateSum;

/**
 * Who is a head and who joins whom, under a table of costs. A move is made here first, where it is
 * cheap to price and to undo, and only a promising one reaches the kernel. For one thread.
 */
final class Assignment {
  // Invariant, after refresh(): near and inReach count the heads in each site's two ranges, each
  // SiteState is up to date, and members, served and waiting count what the states say. The sites
  // whose state has changed since the last commit are in `touched`, and their old states in
  // `saved`.

  static final int NONE = -1;

  /** The work of renewing one site's state, in array entries read, and of a head's neighbour. */
  private static final int WORK_PER_STATE = 100;

  private static final int WORK_PER_NEIGHBOUR = 12;

  final SiteState[] states;
  final int[] members;
  final IndexSet touched;
  int heads;
  int served;
  int waiting;

  /** The rise in the table's total since the last commit. */
  double rise;

  long work;

  private final Neighbours neighbours;
  private final int needed;
  private final boolean[] isHead;
  private final int[] near;
  private final int[] inReach;
  private final List<SiteState> saved = new ArrayList<>();
  private final double[] dearest;
  private @Nullable CostTable costs;

  Assignment(Field field, int redundancy) {
    neighbours = field.neighbours();
    needed = Math.max(1, redundancy);
    states = Stream.generate(SiteState::new).limit(field.size()).toArray(SiteState[]::new);
    members = new int[field.size()];
    isHead = new boolean[field.size()];
    near = new int[field.size()];
    inReach = new int[field.size()];
    touched = new IndexSet(field.size());
    dearest = new double[field.size()];
  }

  /** Starts again from some modes, under a table. */
  void load(IntFunction<Mode> modes, CostTable table) {
    costs = table;
    long before = work;
    for (int site = 0; site < states.length; site++) {
      states[site].mode = modes.apply(site);
      setHead(site, states[site].mode == Mode.HEAD);
    }
    // What that took depends on the plan before, so it must not be counted.
    work = before;
    Arrays.fill(members, 0);
    Arrays.fill(dearest, Double.NaN);
    served = 0;
    waiting = 0;
    for (int site = 0; site < states.length; site++) {
      findChoices(site, true);
      price(site);
      count(states[site], 1);
    }
    commit();
  }

  /** Gives a site a mode. If a head comes or goes, {@link #refresh} must follow. */
  void set(int site, Mode mode) {
    SiteState state = touch(site);
    boolean headMoves = (mode == Mode.HEAD) != isHead[site];
    if (headMoves) {
      setHead(site, mode == Mode.HEAD);
      touchAround(site);
    }
    count(state, -1);
    state.mode = mode;
    if (headMoves) {
      state.joined = false;
    } else {
      price(site);
    }
    count(state, 1);
  }

  private void setHead(int site, boolean head) {
    if (isHead[site] != head) {
      isHead[site] = head;
      int step = head ? 1 : -1;
      heads += step;
      int shortEnd = neighbours.shortEnd(site);
      for (int link = neighbours.first(site), end = neighbours.end(site); link < end; link++) {
        inReach[neighbours.site(link)] += step;
        near[neighbours.site(link)] += link < shortEnd ? step : 0;
      }
      work += (long) WORK_PER_NEIGHBOUR * (neighbours.end(site) - neighbours.first(site));
    }
  }

  /** Touches the sites whose nearest head, or whose choices, a head has changed. */
  private void touchAround(int head) {
    for (int link = neighbours.first(head), end = neighbours.end(head); link < end; link++) {
      int site = neighbours.site(link);
      SiteState state = states[site];
      if (state.head == head
          || state.enough != rangeWith(site, needed)
          || (isHead[head] && isNearer(head, neighbours.distance(head, link), state))) {
        touch(site);
      }
    }
  }

  private static boolean isNearer(int head, double distance, SiteState state) {
    return head < state.head
        ? distance <= state.distance * (1 + Field.TOLERANCE)
        : distance * (1 + Field.TOLERANCE) < state.distance;
  }

  private Mode rangeWith(int site, int count) {
    return near[site] >= count
        ? Mode.SHORT_RANGE
        : inReach[site] >= count ? Mode.LONG_RANGE : Mode.ASLEEP;
  }

  /**
   * Brings the touched sites up to date, and lets a rule choose the mode of each that is no head.
   */
  void refresh(BiFunction<SiteState, SiteState, Mode> modeFromOldAndNew) {
    for (int index = 0; index < touched.size(); index++) {
      int site = touched.get(index);
      SiteState state = states[site];
      count(state, -1);
      findChoices(site, false);
      state.mode = isHead[site] ? Mode.HEAD : modeFromOldAndNew.apply(saved.get(index), state);
      price(site);
      count(state, 1);
    }
  }

  private void findChoices(int site, boolean afresh) {
    SiteState state = states[site];
    CostTable table = requireNonNull(costs);
    state.head = NONE;
    state.link = StateSum.NO_LINK;
    state.distance = Double.POSITIVE_INFINITY;
    int link = neighbours.first(site);
    for (int left = inReach[site]; left > 0; link++) {
      int other = neighbours.site(link);
      if (isHead[other]) {
        left--;
        double distance = neighbours.distance(site, link);
        if (isNearer(other, distance, state)) {
          state.head = other;
          state.link = link;
          state.distance = distance;
        }
      }
    }
    work += WORK_PER_STATE + link - neighbours.first(site);
    state.enough = rangeWith(site, needed);
    boolean mayJoin = state.enough != Mode.ASLEEP || (state.head != NONE && !table.maySleep(site));
    state.joiningCost =
        mayJoin
            ? table.joining(site, state.link, state.enough == Mode.SHORT_RANGE)
            : ModeRule.NEVER;
    state.joining = table.mode();
    if (afresh || state.reaching != rangeWith(site, 1)) {
      state.reaching = rangeWith(site, 1);
      state.decliningCost = table.unserved(site, state.reaching);
      state.declining = table.mode();
    }
  }

  /** Works out whether a site's mode joins its head, and what it costs. */
  private void price(int site) {
    SiteState state = states[site];
    Mode mode = state.mode;
    state.joined = mode.isMember() && (mode == Mode.LONG_RANGE ? inReach : near)[site] > 0;
    double known =
        mode == (state.joined ? state.joining : state.declining)
            ? (state.joined ? state.joiningCost : state.decliningCost)
            : ModeRule.NEVER;
    double cost =
        known != ModeRule.NEVER
            ? known
            : requireNonNull(costs).cost(site, state.joined ? state.link : StateSum.NO_LINK, mode);
    rise += cost - state.cost;
    state.cost = cost;
  }

  private void count(SiteState state, int step) {
    if (state.joined) {
      members[state.head] += step;
    }
    served += state.isServed() ? step : 0;
    waiting += state.isWaiting() ? step : 0;
  }

  private SiteState touch(int site) {
    if (!touched.contains(site)) {
      if (saved.size() == touched.size()) {
        saved.add(new SiteState());
      }
      saved.get(touched.size()).copy(states[site]);
      touched.add(site);
    }
    return states[site];
  }

  /**
   * Returns the most that a site can cost in a cluster, or its cost as a head if it has no link.
   */
  double dearestJoining(int site) {
    if (Double.isNaN(dearest[site])) {
      CostTable table = requireNonNull(costs);
      dearest[site] =
          IntStream.range(neighbours.first(site), neighbours.end(site))
              .mapToDouble(link -> table.joining(site, link, link < neighbours.shortEnd(site)))
              .max()
              .orElseGet(() -> table.asHead(site));
    }
    return dearest[site];
  }

  /** Returns the state that the touched site at an index had at the last commit. */
  SiteState before(int index) {
    return saved.get(index);
  }

  void commit() {
    touched.clear();
    rise = 0;
  }

  /** Returns to the last commit. */
  void undo() {
    for (int index = 0; index < touched.size(); index++) {
      int site = touched.get(index);
      count(states[site], -1);
      states[site].copy(saved.get(index));
      count(states[site], 1);
      setHead(site, states[site].mode == Mode.HEAD);
    }
    commit();
  }
}
