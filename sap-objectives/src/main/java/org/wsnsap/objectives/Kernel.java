package org.wsnsap.objectives;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Counts;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Network;
import org.wsnsap.model.NetworkView;
import org.wsnsap.objectives.internal.backbone.Components;
import org.wsnsap.objectives.internal.kernel.Clusters;
import org.wsnsap.objectives.internal.kernel.MissingHeads;
import org.wsnsap.objectives.internal.term.OwnState;
import org.wsnsap.objectives.internal.term.Term;

/**
 * The incremental scorer: a network whose score follows each change, at a cost that does not grow
 * with the field. Price a change, apply it, then undo or commit it. Its numbers are the {@link
 * PlainScorer}'s to the last bit, unless an objective's own state rounds. It allocates nothing in
 * steady use, except to start such a state afresh. For one thread at a time.
 *
 * <p>A network with no head has F = +∞ and the greatest violation, and no objective is asked.
 */
public final class Kernel {
  private final Network network;
  private final Constraints constraints;
  private final CountScorer byCounts;
  private final List<WeightedSum.Entry> terms;

  /** One for each term; none if the counts decide them all. */
  private final IncrementalState[] states;

  /** Those of the states that users wrote. */
  private final OwnState[] ownStates;

  private final IntConsumer loadSite = this::loadSite;
  private Allocation loading;
  private @Nullable Clusters clusters;
  private final @Nullable Components components;
  private final @Nullable MissingHeads missingHeads;
  private int againstRules;

  /** F as the network stands, or NaN until it is asked for. */
  private double objective = Double.NaN;

  private long trialViolation;

  /** For each change not yet committed: 4 * site + its former digit. */
  private int[] journal = new int[64];

  private int pending;

  /** Makes a kernel that starts from an allocation. */
  public Kernel(Problem problem, Allocation allocation) {
    network = new Network(problem.field(), allocation);
    loading = allocation;
    constraints = problem.constraints();
    byCounts = new CountScorer(problem);
    terms = problem.terms().weighted();
    states = new IncrementalState[byCounts.coversObjective() ? 0 : terms.size()];
    for (int i = 0; i < states.length; i++) {
      states[i] = ((Term) terms.get(i).objective()).follow(network, this::keepClusters);
    }
    ownStates = Arrays.stream(states).filter(OwnState.class::isInstance).toArray(OwnState[]::new);
    if (constraints.limitsClusters()) {
      keepClusters();
    }
    components = constraints.hasBackbone() ? new Components(problem) : null;
    if (components != null) {
      allocation.sites(Mode.HEAD).forEach(components::add);
    }
    missingHeads =
        constraints.redundancy() > 0 ? new MissingHeads(network, constraints.redundancy()) : null;
    for (int site = 0; site < allocation.size(); site++) {
      againstRules += breaksRule(site, allocation.mode(site));
    }
  }

  private Clusters keepClusters() {
    if (clusters == null) {
      clusters = new Clusters(network, constraints.maxClusterSize());
    }
    return clusters;
  }

  /** Returns the network, as a view that follows every change. */
  public NetworkView network() {
    return clusters == null ? network : clusters;
  }

  /** Returns the mode of a site. */
  public Mode mode(int site) {
    return network.mode(site);
  }

  /** Returns how many heads a site would reach in a mode: 0 unless it is a member's mode. */
  public int headsInReach(int site, Mode mode) {
    return network.headsInReach(site, mode);
  }

  /** Returns the modes as they stand. */
  public Allocation allocation() {
    return network.allocation();
  }

  /** Returns F. */
  public double objective() {
    if (Double.isNaN(objective)) {
      objective = states.length == 0 ? byCounts.objective(network.counts()) : sumOfStates();
    }
    return objective;
  }

  /** Returns what {@link Evaluation#violation()} would: 0 if every constraint holds. */
  public long violation() {
    long others = clusters == null ? 0 : clusters.excess();
    others += components == null ? 0 : components.violation();
    others += missingHeads == null ? 0 : missingHeads.total();
    return byCounts.violation(network.counts(), others, againstRules);
  }

  /** Returns F as it would be if a site had another mode, and keeps nothing. */
  public double price(int site, Mode mode) {
    return states.length == 0
        ? byCounts.objective(network.countsAfter(site, mode))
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
    change(site, from, mode, false);
  }

  /** Returns the number of changes applied, and neither undone nor committed. */
  public int pending() {
    return pending;
  }

  /** Undoes the latest pending change. */
  public void undo() {
    if (pending == 0) {
      throw new IllegalStateException("there is no change to undo");
    }
    int entry = journal[--pending];
    change(entry >>> 2, network.mode(entry >>> 2), Mode.ofDigit(entry & 3), true);
  }

  /** Undoes changes, the latest first, until so many are pending. */
  public void undoTo(int count) {
    while (pending > count) {
      undo();
    }
  }

  /** Keeps the pending changes for good. */
  public void commit() {
    pending = 0;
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
      objective = Double.NaN;
    }
  }

  private void loadSite(int site) {
    change(site, network.mode(site), loading.mode(site), false);
  }

  /** Returns F after a change, and leaves the violation after it in {@link #trialViolation}. */
  private double trial(int site, Mode mode) {
    if (states.length == 0 && clusters == null && components == null && missingHeads == null) {
      Counts after = network.countsAfter(site, mode);
      int rules = againstRules + breaksRule(site, mode) - breaksRule(site, network.mode(site));
      trialViolation = byCounts.violation(after, 0, rules);
      return byCounts.objective(after);
    }
    double before = objective;
    apply(site, mode);
    try {
      trialViolation = violation();
      return objective();
    } finally {
      undo();
      objective = before;
    }
  }

  private void change(int site, Mode from, Mode to, boolean undoing) {
    if (from == to) {
      return;
    }
    objective = Double.NaN;
    network.set(site, to);
    againstRules += breaksRule(site, to) - breaksRule(site, from);
    if (clusters != null) {
      clusters.changed(site, from, to);
    }
    if (missingHeads != null) {
      missingHeads.changed(site, from, to);
    }
    if (components != null && to == Mode.HEAD) {
      components.add(site);
    } else if (components != null && from == Mode.HEAD) {
      components.drop(site);
    }
    for (IncrementalState state : states) {
      if (undoing) {
        state.undone(site, to, from);
      } else {
        state.changed(site, from, to);
      }
    }
  }

  private double sumOfStates() {
    if (network.counts().heads() == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double sum = 0;
    for (int i = 0; i < states.length; i++) {
      WeightedSum.Entry term = terms.get(i);
      sum += Term.check(term.objective(), term.weight() * states[i].value());
    }
    return sum;
  }

  private int breaksRule(int site, Mode mode) {
    return constraints.allows(site, mode) ? 0 : 1;
  }
}
