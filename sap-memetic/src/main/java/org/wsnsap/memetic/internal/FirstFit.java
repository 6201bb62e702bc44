package org.wsnsap.memetic.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.SiteRule;

/** Plans that take one pass over the field and never ask the objective. */
public final class FirstFit {
  private FirstFit() {}

  /** Returns the plan that makes a head of each site, in turn, that no head serves yet. */
  public static Allocation cover(Problem problem) {
    Constraints constraints = problem.constraints();
    Mode[] modes = joining(problem.field(), constraints.sites(SiteRule.MUST_BE_HEAD));
    long heads = constraints.sites(SiteRule.MUST_BE_HEAD).count();
    for (int site = 0; site < modes.length && heads < constraints.maxHeads(); site++) {
      if (modes[site] == Mode.ASLEEP && constraints.allows(site, Mode.HEAD)) {
        makeHead(site, modes, problem.field().neighbours());
        heads++;
      }
    }
    return wakingByRule(modes, constraints);
  }

  /**
   * Returns the plan with these heads, in which every other site joins one at the shortest range
   * that reaches it, and otherwise sleeps if the rules allow.
   */
  public static Allocation around(Problem problem, IntStream heads) {
    return wakingByRule(joining(problem.field(), heads), problem.constraints());
  }

  private static Mode[] joining(Field field, IntStream heads) {
    Mode[] modes = new Mode[field.size()];
    Arrays.fill(modes, Mode.ASLEEP);
    heads.forEach(head -> makeHead(head, modes, field.neighbours()));
    return modes;
  }

  private static void makeHead(int head, Mode[] modes, Neighbours neighbours) {
    modes[head] = Mode.HEAD;
    for (int link = neighbours.first(head); link < neighbours.end(head); link++) {
      int site = neighbours.site(link);
      if (modes[site] == Mode.ASLEEP || modes[site] == Mode.LONG_RANGE) {
        modes[site] = link < neighbours.shortEnd(head) ? Mode.SHORT_RANGE : Mode.LONG_RANGE;
      }
    }
  }

  private static Allocation wakingByRule(Mode[] modes, Constraints constraints) {
    return Allocation.of(
        modes.length,
        site -> constraints.allows(site, modes[site]) ? modes[site] : Mode.SHORT_RANGE);
  }
}
