package org.wsnsap.objectives.internal.backbone;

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

/**
 * The largest sets of heads that a problem's backbone allows, numbered from 0. Connected heads lie
 * within one component of the sites that may be heads, so each component is such a set. With
 * gateways alone there is one set: the components that have any. Immutable.
 */
public final class LargestBackbones {
  /** The number that stands for no backbone. */
  public static final int NONE = -1;

  private final Problem problem;
  private final List<int[]> backbones;
  private final int[] backboneOf;
  private final int[] served;
  private final int[] rulesBroken;

  /** Finds them from the components, under any head range, of the sites that may be heads. */
  public LargestBackbones(Problem problem, List<int[]> components) {
    this.problem = problem;
    Constraints constraints = problem.constraints();
    backbones = backbones(constraints, components);
    backboneOf = LeastHeadRange.componentOf(problem.field().size(), backbones);
    BitSet forced = toSet(constraints.sites(SiteRule.MUST_BE_HEAD));
    BitSet awake = toSet(mustBeServed(constraints));
    awake.andNot(forced);
    int rules = forced.cardinality() + awake.cardinality();
    served = new int[count()];
    rulesBroken = new int[count()];
    int[] counts = new int[backboneOf.length];
    for (int backbone = 0; backbone < count(); backbone++) {
      int[] sites = servedBy(backbone, counts);
      served[backbone] = sites.length;
      rulesBroken[backbone] = rules - countIn(forced, heads(backbone)) - countIn(awake, sites);
    }
  }

  /** Returns the components of the sites that may be heads: one, if heads need no links. */
  public static List<int[]> components(Problem problem) {
    Constraints constraints = problem.constraints();
    int sites = problem.field().size();
    return constraints.hasBackbone()
        ? PlainComponents.of(problem.headLinks(), sites, s -> constraints.allows(s, Mode.HEAD))
        : List.of(
            IntStream.range(0, sites).filter(s -> constraints.allows(s, Mode.HEAD)).toArray());
  }

  /** Returns the sites that may not sleep, if a member without its heads breaks the redundancy. */
  public static IntStream mustBeServed(Constraints constraints) {
    return constraints.redundancy() > 0
        ? constraints.sites(SiteRule.MUST_BE_AWAKE)
        : IntStream.empty();
  }

  private static List<int[]> backbones(Constraints constraints, List<int[]> components) {
    BitSet roots = toSet(constraints.gateways());
    if (roots.isEmpty()) {
      constraints.sites(SiteRule.MUST_BE_HEAD).forEach(roots::set);
    }
    List<int[]> rooted =
        components.stream().filter(sites -> roots.isEmpty() || countIn(roots, sites) > 0).toList();
    return constraints.connected()
        ? rooted
        : List.of(rooted.stream().flatMapToInt(IntStream::of).sorted().toArray());
  }

  /** Returns how many there are: at least one. */
  public int count() {
    return backbones.size();
  }

  /** Returns the sites of one. The array must not be changed. */
  public int[] heads(int backbone) {
    return backbones.get(backbone);
  }

  /** Returns the one that holds a site, or {@link #NONE}. */
  public int backboneOf(int site) {
    return backboneOf[site];
  }

  /** Returns how many sites one serves, its heads included. */
  public int served(int backbone) {
    return served[backbone];
  }

  /** Returns how many forced heads one lacks, plus the sites that it must serve and cannot. */
  public int rulesBroken(int backbone) {
    return rulesBroken[backbone];
  }

  /** Returns the one that serves most, of those that break the fewest rules. */
  public int best() {
    return Collections.max(
        IntStream.range(0, count()).boxed().toList(),
        Comparator.<Integer>comparingInt(i -> -rulesBroken[i]).thenComparingInt(i -> served[i]));
  }

  /** Returns whether one keeps the site rules and reaches the minimum coverage. */
  public boolean anyIsEnough() {
    int best = best();
    return rulesBroken[best] == 0 && served[best] >= problem.minServed();
  }

  /** Returns the sites that one serves, its heads included. */
  public BitSet servedBy(int backbone) {
    return toSet(IntStream.of(servedBy(backbone, new int[backboneOf.length])));
  }

  /** Counts heads in an array that has a zero for each site, before and afterwards. */
  private int[] servedBy(int backbone, int[] counts) {
    Neighbours neighbours = problem.field().neighbours();
    int needed = Math.max(1, problem.constraints().redundancy());
    IntStream.Builder sites = IntStream.builder();
    for (int head : heads(backbone)) {
      sites.add(head);
      for (int link = neighbours.first(head); link < neighbours.end(head); link++) {
        int site = neighbours.site(link);
        if (backboneOf[site] != backbone && ++counts[site] == needed) {
          sites.add(site);
        }
      }
    }
    for (int head : heads(backbone)) {
      for (int link = neighbours.first(head); link < neighbours.end(head); link++) {
        counts[neighbours.site(link)] = 0;
      }
    }
    return sites.build().toArray();
  }

  private static int countIn(BitSet set, int[] sites) {
    return set.isEmpty() ? 0 : (int) IntStream.of(sites).filter(set::get).count();
  }

  private static BitSet toSet(IntStream sites) {
    return sites.collect(BitSet::new, BitSet::set, BitSet::or);
  }
}
