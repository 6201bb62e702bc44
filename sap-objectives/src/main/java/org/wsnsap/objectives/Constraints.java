package org.wsnsap.objectives;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;

/** What a plan must satisfy. A plan that does beats every plan that does not. Immutable. */
public final class Constraints {
  private static final int UNLIMITED = Integer.MAX_VALUE;
  private static final Constraints NONE =
      new Constraints(
          new Sizes(0, UNLIMITED, 0, UNLIMITED),
          Map.of(),
          new Topology(false, new BitSet(), 0, 0),
          List.of());

  /** A higher redundancy could overflow the violation of a large field. */
  private static final int MOST_REDUNDANCY = 1000;

  /** A head range or a redundancy of 0 is none. The set of gateways is never changed. */
  private record Topology(boolean connected, BitSet gateways, double headRange, int redundancy) {}

  /** An exact number of heads of 0 is none. */
  private record Sizes(double minCoverage, int maxHeads, int heads, int maxClusterSize) {}

  private final Sizes sizes;
  private final Map<SiteRule, BitSet> rules;
  private final Topology topology;
  private final List<ObjectiveLimit> limits;

  private Constraints(
      Sizes sizes, Map<SiteRule, BitSet> rules, Topology topology, List<ObjectiveLimit> limits) {
    if (sizes.heads > sizes.maxHeads) {
      throw new IllegalArgumentException(
          "a plan cannot have exactly " + sizes.heads + " heads and at most " + sizes.maxHeads);
    }
    this.sizes = sizes;
    this.rules = rules;
    this.topology = topology;
    this.limits = limits;
  }

  /** Returns no constraints but the paper's own: at least one head. */
  public static Constraints none() {
    return NONE;
  }

  /** Requires that a share of the sites, from 0 to 1, be a head or in a cluster. */
  public Constraints withMinCoverage(double share) {
    if (!(share >= 0 && share <= 1)) {
      throw new IllegalArgumentException("the minimum coverage must be from 0 to 1, not " + share);
    }
    return with(new Sizes(Math.abs(share), sizes.maxHeads, sizes.heads, sizes.maxClusterSize));
  }

  /** Limits the number of heads. */
  public Constraints withMaxHeads(int heads) {
    if (heads < 1) {
      throw new IllegalArgumentException("the most heads must be at least 1, not " + heads);
    }
    return with(new Sizes(sizes.minCoverage, heads, sizes.heads, sizes.maxClusterSize));
  }

  /** Requires exactly so many heads. */
  public Constraints withHeads(int heads) {
    if (heads < 1) {
      throw new IllegalArgumentException("the number of heads must be at least 1, not " + heads);
    }
    return with(new Sizes(sizes.minCoverage, sizes.maxHeads, heads, sizes.maxClusterSize));
  }

  /** Adds the limit that an objective be at most a value, within a relative 1e-9. */
  public Constraints withAtMost(Objective objective, double value) {
    return with(new ObjectiveLimit(objective, true, value));
  }

  /** Adds the limit that an objective be at least a value, within a relative 1e-9. */
  public Constraints withAtLeast(Objective objective, double value) {
    return with(new ObjectiveLimit(objective, false, value));
  }

  /** Limits the members of a cluster, its head not counted. */
  public Constraints withMaxClusterSize(int members) {
    if (members < 0) {
      throw new IllegalArgumentException("the largest cluster must be at least 0, not " + members);
    }
    return with(new Sizes(sizes.minCoverage, sizes.maxHeads, sizes.heads, members));
  }

  /** Puts more sites under a rule. */
  public Constraints with(SiteRule rule, int... sites) {
    BitSet ruled = new BitSet();
    sites(rule).forEach(ruled::set);
    for (int site : sites) {
      if (site < 0 || site >= Field.MAX_SITES) {
        throw new IllegalArgumentException("a rule names site " + site + ", which no field has");
      }
      ruled.set(site);
    }
    Map<SiteRule, BitSet> more = new EnumMap<>(SiteRule.class);
    more.putAll(rules);
    if (!ruled.isEmpty()) {
      more.put(rule, ruled);
    }
    return new Constraints(sizes, more, topology, limits);
  }

  /**
   * Requires that the heads form one component, in which heads within the head range are linked.
   */
  public Constraints withConnected() {
    return with(new Topology(true, topology.gateways, topology.headRange, topology.redundancy));
  }

  /**
   * Adds gateways: sites that must be heads. Every head then needs a route through linked heads to
   * some gateway. The gateways need not reach each other, unless {@link #withConnected} is asked
   * for too.
   */
  public Constraints withGateways(int... sites) {
    Constraints ruled = with(SiteRule.MUST_BE_HEAD, sites);
    BitSet gateways = new BitSet();
    IntStream.concat(gateways(), IntStream.of(sites)).forEach(gateways::set);
    return ruled.with(
        new Topology(topology.connected, gateways, topology.headRange, topology.redundancy));
  }

  /**
   * Sets the distance within which two heads are linked, in place of the field's long range. It may
   * be infinite, and matters only with {@link #withConnected} or {@link #withGateways}.
   */
  public Constraints withHeadRange(double range) {
    if (!(range > 0)) {
      throw new IllegalArgumentException("the head range must be a positive number, not " + range);
    }
    return with(new Topology(topology.connected, topology.gateways, range, topology.redundancy));
  }

  /** Requires that every member reach at least so many heads, from 1 to 1,000, in its own mode. */
  public Constraints withRedundancy(int heads) {
    if (heads < 1 || heads > MOST_REDUNDANCY) {
      throw new IllegalArgumentException(
          "the redundancy must be from 1 to " + MOST_REDUNDANCY + ", not " + heads);
    }
    return with(new Topology(topology.connected, topology.gateways, topology.headRange, heads));
  }

  private Constraints with(Topology other) {
    return new Constraints(sizes, rules, other, limits);
  }

  private Constraints with(Sizes other) {
    return new Constraints(other, rules, topology, limits);
  }

  private Constraints with(ObjectiveLimit limit) {
    return new Constraints(
        sizes, rules, topology, Stream.concat(limits.stream(), Stream.of(limit)).toList());
  }

  /** Returns the share of the sites that must be served: 0 if none was asked for. */
  public double minCoverage() {
    return sizes.minCoverage;
  }

  /**
   * Returns the most heads, or their exact number: {@link Integer#MAX_VALUE} if there is no limit.
   */
  public int maxHeads() {
    return heads().orElse(sizes.maxHeads);
  }

  /** Returns the exact number of heads, if one is required. */
  public OptionalInt heads() {
    return sizes.heads == 0 ? OptionalInt.empty() : OptionalInt.of(sizes.heads);
  }

  /** Returns the limits on objectives, in the order in which they were added. */
  public List<ObjectiveLimit> limits() {
    return limits;
  }

  /** Returns the most members in a cluster: {@link Integer#MAX_VALUE} if there is no limit. */
  public int maxClusterSize() {
    return sizes.maxClusterSize;
  }

  /** Returns whether the heads must form one component. */
  public boolean connected() {
    return topology.connected;
  }

  /** Returns the gateways, in order. They are also under {@link SiteRule#MUST_BE_HEAD}. */
  public IntStream gateways() {
    return topology.gateways.stream();
  }

  /** Returns whether the heads must be connected, or must reach gateways. */
  public boolean hasBackbone() {
    return topology.connected || !topology.gateways.isEmpty();
  }

  /** Returns the distance within which heads are linked, if it is not just the long range. */
  public OptionalDouble headRange() {
    return topology.headRange == 0 ? OptionalDouble.empty() : OptionalDouble.of(topology.headRange);
  }

  /** Returns how many heads each member must reach: 0 if none was asked for. */
  public int redundancy() {
    return topology.redundancy;
  }

  /** Returns the sites under a rule, in order. */
  public IntStream sites(SiteRule rule) {
    BitSet sites = rules.get(rule);
    return sites == null ? IntStream.empty() : sites.stream();
  }

  /** Returns whether the rules let a site have a mode. */
  public boolean allows(int site, Mode mode) {
    if (rules.isEmpty()) {
      return true;
    }
    return keeps(SiteRule.MUST_BE_HEAD, site, mode)
        && keeps(SiteRule.NEVER_HEAD, site, mode)
        && keeps(SiteRule.MUST_BE_AWAKE, site, mode);
  }

  private boolean keeps(SiteRule rule, int site, Mode mode) {
    BitSet sites = rules.get(rule);
    return sites == null || !sites.get(site) || rule.allows(mode);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Constraints that
        && sizes.equals(that.sizes)
        && limits.equals(that.limits)
        && rules.equals(that.rules)
        && topology.equals(that.topology);
  }

  @Override
  public int hashCode() {
    return Objects.hash(sizes, rules, topology, limits);
  }

  @Override
  public String toString() {
    return "Constraints[minCoverage="
        + sizes.minCoverage
        + ", maxHeads="
        + sizes.maxHeads
        + (sizes.heads == 0 ? "" : ", heads=" + sizes.heads)
        + ", maxClusterSize="
        + sizes.maxClusterSize
        + ", rules="
        + rules
        + (topology.equals(NONE.topology) ? "" : ", " + topology)
        + (limits.isEmpty() ? "" : ", limits=" + limits)
        + "]";
  }
}
