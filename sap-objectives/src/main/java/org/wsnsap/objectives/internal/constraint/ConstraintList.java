package org.wsnsap.objectives.internal.constraint;

import java.util.ArrayList;
import java.util.List;
import org.wsnsap.model.Field;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.ObjectiveLimit;
import org.wsnsap.objectives.Problem;

/** Turns a problem's settings into constraints. All other code takes them from here. */
public final class ConstraintList {
  private ConstraintList() {}

  /** Returns a problem's constraints, in the order in which their violations are reported. */
  public static List<Constraint> of(Problem problem) {
    Constraints asked = problem.constraints();
    Field field = problem.field();
    List<Constraint> all = new ArrayList<>();
    all.add(new MinCoverage(field.size(), problem.minServed()));
    all.add(new HeadCount(field.size(), asked.maxHeads(), asked.heads().isPresent(), asked));
    all.add(new MaxClusterSize(field, asked.maxClusterSize()));
    all.add(new SiteRules(asked));
    all.add(new Redundancy(problem));
    if (asked.hasBackbone()) {
      all.add(new Connectivity(problem));
    }
    for (ObjectiveLimit limit : asked.limits()) {
      all.add(ValueLimit.of(problem, limit));
    }
    return all;
  }

  /** Returns those that some plan may break. */
  public static List<Constraint> binding(Problem problem) {
    return of(problem).stream().filter(Constraint::canBind).toList();
  }
}
