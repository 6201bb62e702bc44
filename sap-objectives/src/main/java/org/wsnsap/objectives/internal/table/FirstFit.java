package org.wsnsap.objectives.internal.table;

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

  /** Returns the plan that makes a head of each site, in turn, that no head reaches yet. */
  public static Allocation cover(Problem problem) {
    Constraints constraints = problem.constraints();
    Tally tally = new Tally(problem.field());
    constraints.sites(SiteRule.MUST_BE_HEAD).forEach(tally::add);
    for (int site = 0;
        site < tally.inReach.length && tally.count < constraints.maxHeads();
        site++) {
      if (tally.inReach[site] == 0 && !tally.isHead[site] && constraints.allows(site, Mode.HEAD)) {
        tally.add(site);
      }
    }
    return tally.plan(constraints);
  }

  /** Returns the plan with these heads, in which every other site joins one if it can. */
  public static Allocation around(Problem problem, IntStream heads) {
    Tally tally = new Tally(problem.field());
    heads.forEach(tally::add);
    return tally.plan(problem.constraints());
  }

  /** The heads in either range of each site. */
  private static final class Tally {
    private final Neighbours neighbours;
    private final boolean[] isHead;
    private final int[] near;
    private final int[] inReach;
    private int count;

    Tally(Field field) {
      neighbours = field.neighbours();
      isHead = new boolean[field.size()];
      near = new int[field.size()];
      inReach = new int[field.size()];
    }

    void add(int head) {
      isHead[head] = true;
      count++;
      for (int link = neighbours.first(head); link < neighbours.end(head); link++) {
        inReach[neighbours.site(link)]++;
        near[neighbours.site(link)] += link < neighbours.shortEnd(head) ? 1 : 0;
      }
    }

    Allocation plan(Constraints rules) {
      int needed = Math.max(1, rules.redundancy());
      return Allocation.of(
          isHead.length,
          site ->
              isHead[site]
                  ? Mode.HEAD
                  : ModeRule.atEqualCosts(
                      near[site], inReach[site], needed, rules.allows(site, Mode.ASLEEP)));
    }
  }
}
