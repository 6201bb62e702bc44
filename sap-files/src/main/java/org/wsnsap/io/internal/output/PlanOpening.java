package org.wsnsap.io.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wsnsap.draw.internal.text.Decimals;
import org.wsnsap.draw.internal.text.FieldValues;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.evolution.StopReason;
import org.wsnsap.memetic.Plan;
import org.wsnsap.model.Counts;
import org.wsnsap.model.NetworkView;
import org.wsnsap.model.SiteData;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Evaluation;
import org.wsnsap.objectives.TermValue;

/** The sentences that open a plan's summary and report: what was asked, and how well it is met. */
final class PlanOpening {
  /** A gap up to this share of the bound is given as a percentage. */
  private static final double WIDEST_TIGHT_GAP = 0.05;

  /** A bound this close to an F of 0 differs from it by rounding, though their ratio is large. */
  private static final double ROUNDING = 1e-9;

  static final String STOPPED = "The search was stopped, so a longer one may do better.";

  private final ScoredPlan scored;
  private final Evaluation evaluation;

  /** The only term that has a weight, if there is one. Its value is then shown in place of F. */
  private final Optional<TermValue> onlyTerm;

  PlanOpening(ScoredPlan scored) {
    this.scored = scored;
    evaluation = scored.evaluation();
    List<TermValue> weighted = scored.weightedTerms();
    onlyTerm = weighted.size() == 1 ? Optional.of(weighted.get(0)) : Optional.empty();
  }

  /** Returns whether any plan can be feasible, and each constraint that this one breaks. */
  List<String> faults() {
    List<String> faults = new ArrayList<>();
    scored.plan().filter(plan -> !plan.feasible()).map(PlanOpening::failure).ifPresent(faults::add);
    evaluation.violations().forEach(fault -> faults.add("INFEASIBLE: " + fault.message()));
    return faults;
  }

  private static String failure(Plan plan) {
    Optional<String> why = plan.whyInfeasible();
    return plan.proven() || why.isPresent()
        ? "No plan can meet all the constraints" + why.map(text -> ": " + text).orElse("") + "."
        : "No plan that meets all the constraints was found, but a longer search may find one.";
  }

  /** Returns what the plan serves, the value of what was minimised, and what is proven of it. */
  List<String> sentences() {
    boolean failed = scored.plan().isPresent() && !evaluation.feasible();
    List<String> sentences = new ArrayList<>();
    sentences.add(
        (failed ? "In the closest plan found, " : "") + service(evaluation.counts()) + ".");
    FieldValues.demand(scored.field()).map(this::demand).ifPresent(sentences::add);
    if (!countsHeads()) {
      sentences.add(value());
    }
    evaluation.problem().constraints().heads().ifPresent(heads -> sentences.add(exactly(heads)));
    LimitValue.of(evaluation).forEach(limit -> sentences.add(limit.sentence(", and is ")));
    if (evaluation.feasible()) {
      sentences.addAll(scored.plan().map(this::standing).orElseGet(this::compliance));
      if (scored.plan().filter(PlanOpening::wasStopped).isPresent()) {
        sentences.add(STOPPED);
      }
    }
    return sentences;
  }

  static String exactly(int heads) {
    return "Limit: there must be exactly " + Phrases.count(heads, "head") + ".";
  }

  /** Returns, for one, "29 heads serve all 362 sites". */
  static String service(Counts counts) {
    String heads = counts.heads() == 1 ? "1 head serves " : counts.heads() + " heads serve ";
    if (counts.served() < counts.sites()) {
      return (heads + counts.served() + " of the " + counts.sites() + " sites")
          + (" (" + Decimals.percent(counts.coverage()) + ")");
    }
    return heads
        + switch (counts.sites()) {
          case 1 -> "the only site";
          case 2 -> "both sites";
          default -> "all " + counts.sites() + " sites";
        };
  }

  private String demand(SiteData demand) {
    double all = demand.stream().sum();
    double served =
        IntStream.range(0, scored.field().size())
            .filter(site -> scored.network().headOf(site) != NetworkView.NO_HEAD)
            .mapToDouble(demand::at)
            .sum();
    return ("That is " + Decimals.percent(served / all) + " of the demand")
        + (" (" + PlanSummary.number(served) + " of " + PlanSummary.number(all) + ").");
  }

  private boolean countsHeads() {
    return onlyTerm
        .filter(term -> term.name().equals("heads") && term.weight() > 0)
        .filter(term -> term.value() == evaluation.counts().heads())
        .isPresent();
  }

  private String value() {
    if (onlyTerm.isEmpty()) {
      return ("The score, the objective F, is " + PlanSummary.number(evaluation.objective()))
          + "; lower is better.";
    }
    TermValue term = onlyTerm.get();
    String meaning = PlanSummary.meaning(term.name());
    return ("The " + (meaning.isEmpty() ? "value of " + Phrases.excerpt(term.name()) : meaning))
        + (" is " + PlanSummary.number(term.value()) + ".");
  }

  private static boolean wasStopped(Plan plan) {
    return !plan.proven() && plan.stopReason() != StopReason.STALL;
  }

  private List<String> compliance() {
    return evaluation.problem().constraints().equals(Constraints.none())
        ? List.of()
        : List.of("This plan meets every constraint.");
  }

  private List<String> standing(Plan plan) {
    if (plan.proven()) {
      return List.of(
          "This plan is optimal: no other "
              + (countsHeads() ? "does it with fewer heads." : "does better."));
    }
    double bound = plan.lowerBound().orElse(Double.NaN);
    if (!Double.isFinite(bound)) {
      return List.of("This is the best plan found. This run has no proof of how good it is.");
    }
    double gap = (plan.objective() - bound) / Math.abs(bound);
    if (plan.objective() == 0 && bound > -ROUNDING) {
      return List.of("No plan lowers F by more than " + Decimals.brief(-bound, 2) + ".");
    }
    if (gap <= WIDEST_TIGHT_GAP) {
      return List.of(
          ("This plan is within " + roundedUp(gap) + " of the best possible: ")
              + ("none " + beats(bound) + "."));
    }
    return List.of(
        "This is the best plan found. A better one may exist, but none " + beats(bound) + ".");
  }

  /** Puts a bound on F in the unit of what was asked. */
  private String beats(double bound) {
    double weight = onlyTerm.map(TermValue::weight).orElse(1.0);
    if (countsHeads()) {
      // A bound that rounding left just above a whole number must not gain a head.
      int heads = (int) Math.ceil(bound / weight - 1e-6);
      return "has fewer than " + Phrases.count(Math.max(1, heads), "head");
    }
    return (weight > 0 ? "gets below " : "gets above ") + PlanSummary.number(bound / weight);
  }

  /** "Within" must stay true, so the share goes up to a hundredth of a per cent. */
  private static String roundedUp(double share) {
    return Decimals.brief(Math.max(1, Math.ceil(share * 10_000)) / 100, 3) + " %";
  }
}
