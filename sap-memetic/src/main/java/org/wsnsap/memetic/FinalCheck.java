package org.wsnsap.memetic;

import java.util.List;
import java.util.stream.Collectors;
import org.wsnsap.evolution.Individual;
import org.wsnsap.evolution.Limits;
import org.wsnsap.evolution.StopReason;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.objectives.Evaluation;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.ObjectiveException;
import org.wsnsap.objectives.PlainScorer;
import org.wsnsap.objectives.TermValue;
import org.wsnsap.objectives.WeightedSum;
import org.wsnsap.objectives.internal.term.OwnState;
import org.wsnsap.objectives.internal.term.Term;
import org.wsnsap.objectives.verify.ObjectiveVerifier;

/** Compares what an algorithm says of its answer with the plain scorer's evaluation of it. */
final class FinalCheck {
  /**
   * Few rounds are enough: the verifier only has to tell which objective is at fault, and the field
   * may be large.
   */
  private static final int VERIFIER_ROUNDS = 3;

  private final Outcome outcome;
  private final Individual<Allocation> reported;
  private final Evaluation scored;
  private final Field field;
  private final List<WeightedSum.Entry> withOwnState;

  FinalCheck(Outcome outcome, Evaluation scored) {
    this.outcome = outcome;
    this.scored = scored;
    reported = outcome.last().best();
    field = scored.problem().field();
    withOwnState = OwnState.termsOf(scored.problem());
  }

  /**
   * Returns the outcome without the claims that the final plan does not bear out.
   *
   * @param plan the algorithm's answer, or the start if that is better
   * @throws ObjectiveException if the two scores differ, and an objective can be the cause
   */
  Outcome confirmed(Evaluation plan, Limits limits) {
    boolean sameCost = sameCost();
    if (!sameCost) {
      refuseUnstableTerms();
      refuseOwnStates();
    }
    boolean sameScore = sameCost && (reported.violation() == 0) == scored.feasible();
    double bound = outcome.lowerBound().orElse(Double.NEGATIVE_INFINITY);
    boolean boundRefuted = !sameScore && plan.feasible() && plan.objective() < bound;
    Outcome kept = boundRefuted ? outcome.withoutBound() : outcome;
    boolean holds =
        switch (outcome.stopReason()) {
          case TARGET -> limits.target().stream().allMatch(target -> reaches(plan, target));
          case PROVEN -> kept.lowerBound().isPresent() ? kept.proves(plan) : sameScore;
          default -> true;
        };
    return holds ? kept : kept.withStopReason(StopReason.STALL);
  }

  private static boolean reaches(Evaluation plan, double target) {
    return plan.feasible() && plan.objective() <= target + Limits.TARGET_TOLERANCE;
  }

  /** Returns whether the reported cost is F, but for rounding. */
  private boolean sameCost() {
    double error = Math.abs(reported.cost() - scored.objective());
    double scale =
        scored.terms().stream().mapToDouble(term -> Math.abs(term.weight() * term.value())).sum();
    if (error > OwnState.TOLERANCE * scale) {
      for (WeightedSum.Entry entry : withOwnState) {
        scale += Math.abs(entry.weight()) * OwnState.magnitude((Term) entry.objective(), field);
      }
    }
    return error <= OwnState.TOLERANCE * scale;
  }

  private void refuseUnstableTerms() {
    List<TermValue> again = new PlainScorer(scored.problem()).evaluate(scored.allocation()).terms();
    for (int i = 0; i < again.size(); i++) {
      TermValue first = scored.terms().get(i);
      if (first.weight() != 0 && first.value() != again.get(i).value()) {
        throw new ObjectiveException(
            ("the objective '" + first.name() + "' gave " + first.value() + " and then ")
                + (again.get(i).value() + " for the same plan. " + OwnState.ADVICE));
      }
    }
  }

  private void refuseOwnStates() {
    if (withOwnState.isEmpty()) {
      return;
    }
    List<Objective> suspects = withOwnState.stream().map(WeightedSum.Entry::objective).toList();
    ObjectiveVerifier verifier = ObjectiveVerifier.on(field).rounds(VERIFIER_ROUNDS);
    List<Objective> faulty =
        suspects.stream()
            .filter(term -> suspects.size() > 1 && verifier.findDiscrepancy(term).isPresent())
            .toList();
    String names =
        (faulty.isEmpty() ? suspects : faulty)
            .stream().map(term -> "'" + term.name() + "'").collect(Collectors.joining(" or "));
    throw new ObjectiveException(
        ("the search scored its plan " + reported.cost() + ", but F is " + scored.objective())
            + (": the likely cause is the incremental state of the objective " + names + ". ")
            + OwnState.ADVICE);
  }
}
