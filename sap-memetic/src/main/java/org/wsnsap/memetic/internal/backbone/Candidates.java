package org.wsnsap.memetic.internal.backbone;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.SiteRule;
import org.wsnsap.objectives.internal.backbone.PlainComponents;

/**
 * The sites from which a plan can take its heads. A connected backbone lies within one component of
 * the sites that may be heads, and one with gateways within the components that have any.
 * Immutable.
 */
final class Candidates {
  /**
   * The sets of candidates to choose from, each in order. There are several only if none is forced.
   */
  private final List<int[]> choices;

  /** For each choice, the sites that it can serve. */
  private final int[] servable;

  /** For each site, the choice that it is in, or -1. */
  private final int[] choiceOf;

  private final Problem problem;

  Candidates(Problem problem) {
    this.problem = problem;
    choices = choices(problem);
    choiceOf = new int[problem.field().size()];
    Arrays.fill(choiceOf, -1);
    for (int choice = 0; choice < choices.size(); choice++) {
      for (int site : choices.get(choice)) {
        choiceOf[site] = choice;
      }
    }
    int[] counts = new int[choiceOf.length];
    servable = IntStream.range(0, choices.size()).map(i -> servedBy(i, counts).length).toArray();
  }

  private static List<int[]> choices(Problem problem) {
    Constraints constraints = problem.constraints();
    int sites = problem.field().size();
    if (!constraints.hasBackbone()) {
      return List.of(
          IntStream.range(0, sites).filter(s -> constraints.allows(s, Mode.HEAD)).toArray());
    }
    List<int[]> components =
        PlainComponents.of(problem.headLinks(), sites, site -> constraints.allows(site, Mode.HEAD));
    if (!constraints.connected()) {
      BitSet gateways = toSet(constraints.gateways().toArray());
      return List.of(
          components.stream()
              .filter(component -> IntStream.of(component).anyMatch(gateways::get))
              .flatMapToInt(IntStream::of)
              .sorted()
              .toArray());
    }
    // If the forced heads lie in several components, no plan is feasible, and the first will do.
    int[] forced =
        IntStream.concat(constraints.gateways(), constraints.sites(SiteRule.MUST_BE_HEAD))
            .limit(1)
            .toArray();
    return components.stream()
        .filter(component -> forced.length == 0 || Arrays.binarySearch(component, forced[0]) >= 0)
        .toList();
  }

  /**
   * Returns the sites that are served if all of a choice are heads.
   *
   * @param counts a zero for each site, as it is again afterwards
   */
  private int[] servedBy(int choice, int[] counts) {
    Neighbours neighbours = problem.field().neighbours();
    int needed = Math.max(1, problem.constraints().redundancy());
    IntStream.Builder served = IntStream.builder();
    for (int head : choices.get(choice)) {
      served.add(head);
      for (int link = neighbours.first(head); link < neighbours.end(head); link++) {
        int site = neighbours.site(link);
        if (choiceOf[site] != choice && ++counts[site] == needed) {
          served.add(site);
        }
      }
    }
    for (int head : choices.get(choice)) {
      for (int link = neighbours.first(head); link < neighbours.end(head); link++) {
        counts[neighbours.site(link)] = 0;
      }
    }
    return served.build().toArray();
  }

  /**
   * The candidates of one plan.
   *
   * @param heads the sites that may be heads
   * @param servable the sites that those can serve
   */
  record Choice(BitSet heads, BitSet servable) {}

  /**
   * Returns the choice that comes nearest to the coverage. Of several that reach it, it returns the
   * one that has most of some heads.
   */
  Choice near(int[] heads) {
    int[] held = new int[choices.size()];
    IntStream.of(heads).filter(head -> choiceOf[head] >= 0).forEach(head -> held[choiceOf[head]]++);
    int best =
        Collections.max(
            IntStream.range(0, choices.size()).boxed().toList(),
            Comparator.<Integer>comparingInt(i -> Math.min(problem.minServed(), servable[i]))
                .thenComparingInt(i -> held[i])
                .thenComparingInt(i -> servable[i]));
    return new Choice(toSet(choices.get(best)), toSet(servedBy(best, new int[choiceOf.length])));
  }

  private static BitSet toSet(int[] sites) {
    BitSet set = new BitSet();
    IntStream.of(sites).forEach(set::set);
    return set;
  }
}
