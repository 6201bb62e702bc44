package org.wsnsap.objectives;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.internal.backbone.LargestBackbones;
import org.wsnsap.objectives.internal.backbone.LeastHeadRange;
import org.wsnsap.objectives.internal.backbone.ReachReport;

/**
 * What a problem's heads can serve at best, given its backbone, redundancy and site rules. It takes
 * no search, and leaves aside the limits on heads and on cluster size. Immutable.
 *
 * <pre>{@code
 * Reach.of(problem).whyNotEnough().ifPresent(System.err::println);
 * }</pre>
 */
public final class Reach {
  private final Problem problem;
  private final List<int[]> components;
  private final LargestBackbones backbones;
  private final int best;

  private Reach(Problem problem) {
    this.problem = problem;
    components = LargestBackbones.components(problem);
    backbones = new LargestBackbones(problem, components);
    best = backbones.best();
  }

  /** Examines a problem, in time linear in its links. */
  public static Reach of(Problem problem) {
    return new Reach(problem);
  }

  /**
   * Returns whether some plan meets every constraint but the limits on heads and on cluster size.
   * If not, no plan is feasible.
   */
  public boolean isEnough() {
    return backbones.anyIsEnough();
  }

  /** Returns the most sites served by a backbone that keeps as many site rules as any can. */
  public int mostServed() {
    return backbones.served(best);
  }

  /**
   * Returns the sites that this backbone cannot serve, and the forced heads that it cannot hold.
   * They are grouped by the heads that could serve them, the largest group first. The {@link
   * #unservable} sites are not among them.
   */
  public List<List<Integer>> cutOff() {
    int[] componentOf = LeastHeadRange.componentOf(problem.field().size(), components);
    BitSet served = backbones.servedBy(best);
    problem.constraints().sites(SiteRule.MUST_BE_HEAD).filter(this::isApart).forEach(served::clear);
    Map<Integer, List<Integer>> groups = new LinkedHashMap<>();
    for (int site = 0; site < componentOf.length; site++) {
      if (!served.get(site) && isServable(site)) {
        int head =
            mayBeHead(site)
                ? site
                : possibleHeads(site).filter(this::isApart).findFirst().orElseThrow();
        groups.computeIfAbsent(componentOf[head], component -> new ArrayList<>()).add(site);
      }
    }
    return groups.values().stream()
        .sorted(Comparator.comparingInt(group -> -group.size()))
        .map(List::copyOf)
        .toList();
  }

  /**
   * Returns the sites that no head range would help: they may not be heads, and have fewer possible
   * heads in range than a member needs.
   */
  public List<Integer> unservable() {
    return IntStream.range(0, problem.field().size()).filter(s -> !isServable(s)).boxed().toList();
  }

  /**
   * Returns the least head range that is {@linkplain #isEnough enough}. It is empty if the
   * problem's own is enough, or if none is. Each call works it out, in near-linear time.
   */
  public OptionalDouble leastHeadRange() {
    return isEnough() || components.size() == 1
        ? OptionalDouble.empty()
        : LeastHeadRange.of(problem, components);
  }

  /** Returns all this in words, with the head range rounded up, unless the reach is enough. */
  public Optional<String> whyNotEnough() {
    return isEnough() ? Optional.empty() : Optional.of(ReachReport.of(problem, this));
  }

  private boolean isApart(int site) {
    return backbones.backboneOf(site) != best;
  }

  private boolean mayBeHead(int site) {
    return problem.constraints().allows(site, Mode.HEAD);
  }

  private boolean isServable(int site) {
    return mayBeHead(site)
        || possibleHeads(site).count() >= Math.max(1, problem.constraints().redundancy());
  }

  private IntStream possibleHeads(int site) {
    Neighbours neighbours = problem.field().neighbours();
    return IntStream.range(neighbours.first(site), neighbours.end(site))
        .map(neighbours::site)
        .filter(this::mayBeHead);
  }
}
