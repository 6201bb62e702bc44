package org.wsnsap.io.internal.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wsnsap.memetic.Plan;
import org.wsnsap.model.Field;
import org.wsnsap.model.NetworkView;
import org.wsnsap.objectives.Evaluation;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.PaperTerms;
import org.wsnsap.objectives.TermValue;

/**
 * A scored allocation, as the writers take it.
 *
 * @param plan how it was found, unless it was only scored
 * @param nextSteps what to try if it is infeasible
 */
public record ScoredPlan(Evaluation evaluation, Optional<Plan> plan, List<NextStep> nextSteps) {
  /** Returns a solver's plan. */
  public static ScoredPlan of(Plan plan) {
    return new ScoredPlan(plan.evaluation(), Optional.of(plan), List.of());
  }

  /** Returns an allocation that was only scored. */
  public static ScoredPlan of(Evaluation evaluation) {
    return new ScoredPlan(evaluation, Optional.empty(), List.of());
  }

  /** Returns the same plan with these next steps. */
  public ScoredPlan with(List<NextStep> steps) {
    return new ScoredPlan(evaluation, plan, List.copyOf(steps));
  }

  /** Returns the field. */
  public Field field() {
    return evaluation.problem().field();
  }

  /** Returns the network. */
  public NetworkView network() {
    return evaluation.network();
  }

  /** Returns the terms that count towards F. */
  List<TermValue> weightedTerms() {
    return evaluation.terms().stream().filter(term -> term.weight() != 0).toList();
  }

  /** Returns the paper's five terms, of weight 0 if the objective lacks them, and then its own. */
  List<TermValue> terms() {
    Map<String, TermValue> terms = new LinkedHashMap<>();
    for (Objective term : PaperTerms.ALL) {
      terms.put(term.name(), new TermValue(term.name(), 0, evaluation.valueOf(term)));
    }
    evaluation.terms().forEach(term -> terms.put(term.name(), term));
    return List.copyOf(terms.values());
  }
}
