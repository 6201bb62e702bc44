package org.wsnsap.objectives;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Counts;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Network;
import org.wsnsap.model.NetworkView;
import org.wsnsap.objectives.internal.constraint.Constraint;
import org.wsnsap.objectives.internal.constraint.ConstraintList;
import org.wsnsap.objectives.internal.constraint.CountConstraint;
import org.wsnsap.objectives.internal.constraint.ViolationScale;
import org.wsnsap.objectives.internal.kernel.LiveNetwork;
import org.wsnsap.objectives.internal.term.CompositeState;
import org.wsnsap.objectives.internal.term.OwnState;
import org.wsnsap.objectives.internal.term.TermSum;

/**
 * The incremental scorer: a network whose score follows each change, at a cost that does not grow
 * with the field. Where a term sees clusters, a head's move costs as much as the clusters that it
 * touches, whatever the range. Price a change, apply it, then undo or commit it. Its numbers are
 * the {@link PlainScorer}'s to the last bit, unless an objective's own state rounds. It allocates
 * nothing in steady use, except to start such a state afresh, or to sort the neighbours of a site
 * that it has begun to visit often. For one thread at a time.
 *
 * <p>A network with no head has F = +∞ and the greatest violation, and no objective is asked.
 */
public final class Kernel {
  private final LiveNetwork network;
  private final CountScorer byCounts;
  private final ViolationScale scale;

  /** The constraints that can bind, and a state for each. */
  private final Constraint[] constraints;

  private final IncrementalState[] excesses;

  /** The state of F; null if the counts decide it. */
  private final @Nullable IncrementalState sum;

  /** The states that must be told of each change. */
  private final IncrementalState[] states;

  /** Those of the states that users wrote. */
  private final OwnState[] ownStates;

  private final IntConsumer loadSite = this::loadSite;
  private Allocation loading;

  /** F as it was last asked for, and the version of the network that it holds for. */
  private double objective;

  private long versionScored = -1;

  private long trialViolation;

  /** For each change not yet committed: 4 * site + its former digit. */
  private int[] journal = new int[64];

  private int pending;

  /** Makes a kernel that starts from an allocation. */
  public Kernel(Problem problem, Allocation allocation) {
    network = new LiveNetwork(new Network(problem.field(), allocation));
    loading = allocation;
    byCounts = new CountScorer(problem);
    scale = new ViolationScale(problem);
    sum = byCounts.coversObjective() ? null : new TermSum(problem.terms(), 0, network);
    constraints = ConstraintList.binding(problem).toArray(Constraint[]::new);
    excesses = new IncrementalState[constraints.length];
    List<IncrementalState> followers = new ArrayList<>(Stream.ofNullable(sum).toList());
    for (int i = 0; i < constraints.length; i++) {
      excesses[i] = constraints[i].follow(network);
      if (!(constraints[i] instanceof CountConstraint)) {
        followers.add(excesses[i]);
      }
    }
    states = followers.toArray(IncrementalState[]::new);
    ownStates =
        followers.stream()
            .flatMap(CompositeState::leaves)
            .filter(OwnState.class::isInstance)
            .toArray(OwnState[]::new);
  }

  /** Returns the network, as a view that follows every change. */
  public NetworkView network() {
    return network.view();
  }

  /** Returns the mode of a site. */
  public Mode mode(int site) {
    return network.mode(site);
  }

  /** Returns how many heads a site would reach in a mode: 0 unless it is a member's mode. */
  public int headsInReach(int site, Mode mode) {
    return network.counted().headsInReach(site, mode);
  }

  /** Returns the modes as they stand. */
  public Allocation allocation() {
    return network.allocation();
  }

  /** Returns F. */
  public double objective() {
    if (versionScored != network.version()) {
      objective =
          sum == null || network.counts().heads() == 0
              ? byCounts.objective(network.counts())
              : sum.value();
      versionScored = network.version();
    }
    return objective;
  }

  /** Returns what {@link Evaluation#violation()} would: 0 if every constraint holds. */
  public long violation() {
    if (network.counts().heads() == 0) {
      return Long.MAX_VALUE;
    }
    long violation = 0;
    for (int i = 0; i < constraints.length; i++) {
      violation += scale.of(constraints[i], excesses[i].value());
    }
    return violation;
  }

  /** Returns the number of the problem's constraints, without those that no plan can break. */
  public int constraintCount() {
    return constraints.length;
  }

  /**
   * Returns how far one of those constraints is broken, in its own unit: at most 0 if it holds. A
   * search can give each a penalty of its own. It is +∞ for a network with no head.
   */
  public double excess(int constraint) {
    return network.counts().heads() == 0 ? Double.POSITIVE_INFINITY : excesses[constraint].value();
  }

  /** Returns F as it would be if a site had another mode, and keeps nothing. */
  public double price(int site, Mode mode) {
    return sum == null
        ? byCounts.objective(network.counted().countsAfter(site, mode))
        : trial(site, mode);
  }

  /** Returns F plus a penalty for each unit of violation, as they would be after a change. */
  public double price(int site, Mode mode, double penalty) {
    double price = trial(site, mode);
    return price + penalty * (double) trialViolation;
  }

  /** Returns whether a change would lower the violation, or keep it and lower F. */
  public boolean improves(int site, Mode mode) {
    double now = objective();
    double price = trial(site, mode);
    long violation = violation();
    // The same order as Individual.beats in sap-evolution, on which this module does not depend.
    return trialViolation == violation ? price < now : trialViolation < violation;
  }

  /** Gives a site a mode. The change can be undone until the next {@link #commit}. */
  public void apply(int site, Mode mode) {
    if (pending == journal.length) {
      journal = Arrays.copyOf(journal, 2 * pending);
    }
    Mode from = network.mode(site);
    journal[pending++] = 4 * site + from.digit();
    change(site, from, mode);
  }

  /** Returns the number of changes applied, and neither undone nor committed. */
  public int pending() {
    return pending;
  }

  /** Undoes the latest pending change. */
  public void undo() {
    undoTo(pending - 1);
  }

  /** Undoes changes, the latest first, until so many are pending. */
  public void undoTo(int count) {
    while (pending > count) {
      if (pending == 0) {
        throw new IllegalStateException("there is no change to undo");
      }
      int site = journal[--pending] >>> 2;
      Mode from = Mode.ofDigit(journal[pending] & 3);
      Mode to = network.mode(site);
      if (from != to) {
        network.undo(site, from, count == 0);
        for (IncrementalState state : states) {
          state.undone(site, from, to);
        }
        network.undone();
      }
    }
  }

  /** Keeps the pending changes for good. */
  public void commit() {
    pending = 0;
    network.commit();
  }

  /**
   * Moves to another allocation by changing the sites that differ, and commits. Nothing that the
   * kernel did before affects its numbers from here on: the state of an {@link
   * Objective#incremental} objective is checked before and after the move, and then started afresh.
   *
   * @throws ObjectiveException if such a state differs from its definition by more than rounding
   */
  public void load(Allocation allocation) {
    for (OwnState state : ownStates) {
      state.check();
    }
    loading = allocation;
    network.forEachDifference(allocation, loadSite);
    commit();
    for (OwnState state : ownStates) {
      state.restart();
      versionScored = -1;
    }
  }

  private void loadSite(int site) {
    change(site, network.mode(site), loading.mode(site));
  }

  /** Returns F after a change, and leaves the violation after it in {@link #trialViolation}. */
  private double trial(int site, Mode mode) {
    if (states.length == 0) {
      Counts after = network.counted().countsAfter(site, mode);
      trialViolation = byCounts.violation(after);
      return byCounts.objective(after);
    }
    double before = objective;
    boolean known = versionScored == network.version();
    apply(site, mode);
    try {
      trialViolation = violation();
      return objective();
    } finally {
      undo();
      objective = before;
      versionScored = known ? network.version() : -1;
    }
  }

  private void change(int site, Mode from, Mode to) {
    if (from != to) {
      network.set(site, to);
      for (IncrementalState state : states) {
        state.changed(site, from, to);
      }
    }
  }
}
