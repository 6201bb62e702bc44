package org.wsnsap.memetic.internal.backbone;

import static org.wsnsap.memetic.internal.backbone.WeightedCover.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.internal.backbone.LargestBackbones;

/**
 * Repairs a set of heads, so that it has the backbone and the redundancy that a problem asks for.
 * It never asks the objective. Immutable.
 */
public final class BackboneBuilder {
  private final Problem problem;
  private final Constraints constraints;
  private final Candidates candidates;

  /** Makes the builder for a problem that it {@link #appliesTo}. */
  public BackboneBuilder(Problem problem) {
    this.problem = problem;
    constraints = problem.constraints();
    candidates = new Candidates(problem);
  }

  /** Returns whether a problem asks for a backbone or for redundancy. */
  public static boolean appliesTo(Problem problem) {
    return problem.constraints().hasBackbone() || problem.constraints().redundancy() > 0;
  }

  /**
   * Adds heads until so many sites are served, and then relays. It ignores the limit on heads, and
   * leaves every site closed.
   */
  WeightedCover repair(int[] heads, int served) {
    WeightedCover cover = new WeightedCover(problem, candidates.near(heads));
    BitSet allowed = cover.candidates.heads();
    addAll(cover, IntStream.of(heads).filter(allowed::get).toArray());
    if (cover.count() == 0) {
      cover.add(allowed.nextSetBit(0));
    }
    cover.openAll();
    serve(cover, mostUnserved(cover, served));
    cover.closeAll();
    if (constraints.hasBackbone()) {
      addAll(cover, ShortestJoins.relays(problem, allowed, cover.heads()));
    }
    return cover;
  }

  /** Returns a cover's heads, after dropping the weakest of those beyond the limit. */
  int[] withinLimit(WeightedCover cover) {
    if (cover.count() <= constraints.maxHeads()) {
      return cover.heads();
    }
    dropDownTo(constraints.maxHeads(), cover);
    // The limit outranks the redundancy of the sites that must be awake.
    cover.openAll();
    while (cover.count() > constraints.maxHeads() && cover.weakestHead(0) != NONE) {
      cover.drop(cover.weakestHead(0));
    }
    return cover.heads();
  }

  /**
   * Drops the weakest heads until so many are left, and returns them in that order. It keeps those
   * that a site needs because it must be awake.
   */
  private static int[] dropDownTo(int count, WeightedCover cover) {
    cover.openAll();
    IntStream.Builder dropped = IntStream.builder();
    while (cover.count() > count && cover.weakestHead(0) != NONE) {
      int head = cover.weakestHead(0);
      int before = cover.unservedAgainstRules();
      cover.drop(head);
      if (cover.unservedAgainstRules() > before) {
        cover.add(head);
        cover.close(head);
      } else {
        dropped.add(head);
      }
    }
    return dropped.build().toArray();
  }

  private static void addAll(WeightedCover cover, int[] sites) {
    IntStream.of(sites).filter(site -> !cover.isHead(site)).forEach(cover::add);
  }

  /** Returns how many of a cover's servable sites may be left out, if so many are to be served. */
  static int mostUnserved(WeightedCover cover, int served) {
    return Math.max(0, cover.candidates.servable().cardinality() - served);
  }

  /** Serves the sites nearest to the heads first, by heads that need no relay if there are any. */
  private void serve(WeightedCover cover, int mostUnserved) {
    LargestBackbones.mustBeServed(constraints).forEach(site -> serveOne(cover, site));
    BreadthFirst order = new BreadthFirst(problem);
    IntStream.of(cover.heads()).forEach(order::include);
    for (int index = 0, unreached = 0; cover.unserved() > mostUnserved; index++) {
      while (index == order.size()) {
        if (!order.grow()) {
          order.include(unreached++);
        }
      }
      serveOne(cover, order.site(index));
    }
  }

  private static void serveOne(WeightedCover cover, int site) {
    while (cover.isUnserved(site)) {
      int linked = cover.bestHeadFor(site, 1, 0);
      cover.add(linked == NONE ? cover.bestHeadFor(site, 0, 0) : linked);
    }
  }

  /** Returns the plan that serves all it can, from some heads to begin with. */
  public Allocation complete(int[] heads) {
    return around(withinLimit(repair(heads, problem.field().size())));
  }

  /**
   * Drops the heads of a plan one by one, each time the one that is missed least and is no cut
   * vertex, and returns them in that order. Those that must stay are left out.
   */
  public int[] droppingOrder(int[] heads) {
    return dropDownTo(1, repair(heads, 0));
  }

  /** Adds heads to a plan until it has so many, each time the linked one that gains most. */
  public Allocation grow(int[] heads, int count) {
    WeightedCover cover = repair(heads, 0);
    cover.openAll();
    while (cover.count() < count) {
      int best = NONE;
      for (int site = 0; site < problem.field().size(); site++) {
        boolean possible = cover.isVacant(site) && cover.linksAt(site) > 0;
        best = possible && (best == NONE || cover.gain(site) > cover.gain(best)) ? site : best;
      }
      if (best == NONE) {
        break;
      }
      cover.add(best);
    }
    return around(cover.heads());
  }

  /**
   * Returns the plan in which each other site sends at the shortest range that has enough heads.
   */
  public Allocation around(int[] heads) {
    Neighbours neighbours = problem.field().neighbours();
    int sites = problem.field().size();
    int needed = Math.max(1, constraints.redundancy());
    int[] inLongRange = new int[sites];
    int[] inShortRange = new int[sites];
    for (int head : heads) {
      for (int link = neighbours.first(head); link < neighbours.end(head); link++) {
        inLongRange[neighbours.site(link)]++;
        inShortRange[neighbours.site(link)] += link < neighbours.shortEnd(head) ? 1 : 0;
      }
    }
    Mode[] modes = new Mode[sites];
    Arrays.setAll(
        modes,
        site ->
            inShortRange[site] >= needed
                ? Mode.SHORT_RANGE
                : inLongRange[site] >= needed || !constraints.allows(site, Mode.ASLEEP)
                    ? Mode.LONG_RANGE
                    : Mode.ASLEEP);
    IntStream.of(heads).forEach(head -> modes[head] = Mode.HEAD);
    return Allocation.of(sites, site -> modes[site]);
  }
}
