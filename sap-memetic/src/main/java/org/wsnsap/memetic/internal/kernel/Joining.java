package org.wsnsap.memetic.internal.kernel;

import java.util.Comparator;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.wsnsap.memetic.internal.cover.IndexSet;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.internal.constraint.Requirements;
import org.wsnsap.objectives.internal.table.ModeRule;

/**
 * Chooses which sites of an {@link Assignment} join their nearest head. A site joins if that costs
 * it no more than a threshold, a full cluster keeps its cheapest members, and the threshold is the
 * least that meets the coverage. For given heads, no other choice costs less. For one thread.
 */
final class Joining {
  private final Assignment assignment;
  private final SiteState[] states;
  private final Neighbours neighbours;
  private final Requirements requirements;
  final boolean servesAll;

  /** If true, a site keeps its mode while the same range has enough heads for it. */
  private final boolean keepsModes;

  private final BiFunction<SiteState, SiteState, Mode> rule = this::modeAfterMove;
  private final IndexSet changedClusters;

  /** The multiplier of the coverage: the most that joining may cost a site. */
  double threshold;

  Joining(Assignment assignment, Field field, Requirements requirements, boolean keepsModes) {
    this.assignment = assignment;
    this.requirements = requirements;
    this.keepsModes = keepsModes;
    states = assignment.states;
    neighbours = field.neighbours();
    servesAll = requirements.minServed() == field.size();
    changedClusters = new IndexSet(requirements.limitsClusters() ? field.size() : 0);
  }

  /** Takes the threshold from the plan that the assignment has just loaded. */
  void adopt() {
    threshold = servesAll ? Double.MAX_VALUE : 0;
    if (assignment.served <= requirements.minServed()) {
      for (SiteState state : states) {
        threshold =
            state.joined && state.margin() < ModeRule.NEVER
                ? Math.max(threshold, state.margin())
                : threshold;
      }
    }
  }

  /** Makes the choice for every site. */
  void chooseAll() {
    threshold = Double.MAX_VALUE;
    for (int site = 0; site < states.length; site++) {
      if (states[site].mode != Mode.HEAD) {
        assignment.set(site, byThreshold(states[site]));
        assignment.commit();
      }
    }
    for (int site = 0; site < states.length && requirements.limitsClusters(); site++) {
      fitCluster(site);
      assignment.commit();
    }
    IntStream.range(0, servesAll ? 0 : states.length)
        .filter(site -> states[site].joined && states[site].margin() > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(site -> -states[site].margin()))
        .limit(Math.max(0, assignment.served - requirements.minServed()))
        .forEachOrdered(this::leave);
    assignment.commit();
  }

  /** Lets the sites around the heads that have just moved choose again, at the same threshold. */
  void follow() {
    assignment.refresh(rule);
    if (requirements.limitsClusters()) {
      changedClusters.clear();
      for (int index = 0; index < assignment.touched.size(); index++) {
        noteChange(assignment.before(index).head);
        noteChange(states[assignment.touched.get(index)].head);
      }
      for (int index = 0; index < changedClusters.size(); index++) {
        fitCluster(changedClusters.get(index));
      }
    }
  }

  private Mode modeAfterMove(SiteState before, SiteState after) {
    boolean unaffected =
        before.mode != Mode.HEAD
            && before.enough == after.enough
            && before.reaching == after.reaching;
    return keepsModes && unaffected ? before.mode : byThreshold(after);
  }

  private Mode byThreshold(SiteState state) {
    return state.margin() <= threshold ? state.joining : state.declining;
  }

  private void noteChange(int head) {
    if (head != Assignment.NONE && !changedClusters.contains(head)) {
      changedClusters.add(head);
    }
  }

  /** Gives a cluster its cheapest members, as many as it may have. */
  private void fitCluster(int head) {
    int most = requirements.maxClusterSize();
    while (states[head].mode == Mode.HEAD
        && (assignment.members[head] > most || assignment.waiting > 0)) {
      int dearest = Assignment.NONE;
      int cheapest = Assignment.NONE;
      for (int link = neighbours.first(head), end = neighbours.end(head); link < end; link++) {
        int site = neighbours.site(link);
        if (states[site].head == head) {
          dearest = dearer(site, dearest);
          cheapest = cheaper(site, cheapest);
        }
      }
      assignment.work += 3L * (neighbours.end(head) - neighbours.first(head));
      boolean wanted = cheapest != Assignment.NONE && margin(cheapest) <= threshold;
      if (assignment.members[head] > most && dearest != Assignment.NONE) {
        leave(dearest);
      } else if (wanted
          && (assignment.members[head] < most
              || (dearest != Assignment.NONE && margin(cheapest) < margin(dearest)))) {
        join(cheapest);
      } else {
        return;
      }
    }
  }

  /** Moves the threshold until the coverage is just met, by the choices of the sites in a patch. */
  void meetCoverage(Patch patch) {
    while (!servesAll && assignment.served < requirements.minServed() && assignment.waiting > 0) {
      int cheapest = Assignment.NONE;
      for (int index = 0; index < patch.size; index++) {
        int site = patch.site(index);
        if (states[site].isWaiting()
            && assignment.members[states[site].head] < requirements.maxClusterSize()) {
          cheapest = cheaper(site, cheapest);
        }
      }
      assignment.work += 3L * patch.size;
      if (cheapest == Assignment.NONE) {
        return;
      }
      threshold = Math.max(threshold, margin(cheapest));
      join(cheapest);
    }
    while (!keepsModes && assignment.served > requirements.minServed() && threshold > 0) {
      int dearest = Assignment.NONE;
      for (int index = 0; index < patch.size; index++) {
        dearest = dearer(patch.site(index), dearest);
      }
      assignment.work += 3L * patch.size;
      threshold =
          dearest == Assignment.NONE ? 0 : Math.max(0, Math.min(threshold, margin(dearest)));
      if (threshold > 0) {
        leave(dearest);
      }
    }
  }

  /** Returns a site if it is a member that may leave, and costs more than the dearest so far. */
  private int dearer(int site, int dearest) {
    SiteState state = states[site];
    return state.joined
            && state.decliningCost != ModeRule.NEVER
            && (dearest == Assignment.NONE || state.margin() >= margin(dearest))
        ? site
        : dearest;
  }

  /** Returns a site if it could join, and costs less than the cheapest so far. */
  private int cheaper(int site, int cheapest) {
    return states[site].isWaiting()
            && (cheapest == Assignment.NONE || margin(site) < margin(cheapest))
        ? site
        : cheapest;
  }

  private double margin(int site) {
    return states[site].margin();
  }

  private void join(int site) {
    assignment.set(site, states[site].joining);
  }

  private void leave(int site) {
    assignment.set(site, states[site].declining);
  }
}
