package org.wsnsap.objectives;

import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.model.NetworkView;
import org.wsnsap.objectives.internal.backbone.CutVertices;
import org.wsnsap.objectives.internal.backbone.RouteTree;

/**
 * A plan's heads as a network: their routes, and what the loss of one would cut off. Heads are
 * linked within the head range. Immutable, and built in time linear in the sites and links.
 *
 * <p>Streams are in site order. A method that takes a head throws {@link IllegalArgumentException}
 * for any other site.
 */
public final class Backbone {
  private final NetworkView network;
  private final BitSet gateways = new BitSet();
  private final BitSet withMembers = new BitSet();
  private final RouteTree tree;
  private final CutVertices cuts;

  Backbone(Problem problem, NetworkView network) {
    this.network = network;
    int sites = problem.field().size();
    IntPredicate isHead = site -> network.mode(site) == Mode.HEAD;
    problem.constraints().gateways().filter(isHead).forEach(gateways::set);
    IntStream.range(0, sites)
        .filter(isHead.negate())
        .map(network::headOf)
        .filter(head -> head != NetworkView.NO_HEAD)
        .forEach(withMembers::set);
    boolean toGateways = problem.constraints().gateways().findAny().isPresent();
    int[] roots =
        (toGateways ? gateways.stream() : IntStream.range(0, sites).filter(isHead).limit(1))
            .toArray();
    Neighbours links = problem.headLinks();
    tree = new RouteTree(links, sites, isHead, roots);
    cuts = new CutVertices(links, sites, isHead, roots, toGateways);
  }

  /**
   * Returns a head's route, if it has one. Every head does if the plan needs and has a backbone.
   */
  public Optional<Route> route(int head) {
    return tree.hops(checked(head)) == RouteTree.NONE
        ? Optional.empty()
        : Optional.of(new Route(tree, head));
  }

  /** Returns the route of each head that has one. */
  public Stream<Route> routes() {
    return heads().mapToObj(this::route).flatMap(Optional::stream);
  }

  /** Returns the route of the most hops, and of those the longest, unless no head has a route. */
  public Optional<Route> longestRoute() {
    return routes().max(Comparator.comparingInt(Route::hops).thenComparingDouble(Route::length));
  }

  /** Returns the heads that have no route. */
  public IntStream headsWithoutRoute() {
    return heads().filter(head -> tree.hops(head) == RouteTree.NONE);
  }

  /** Returns the gateways, but for any that an infeasible plan has not made a head. */
  public IntStream gateways() {
    return gateways.stream();
  }

  /** Returns whether a site is among the {@link #gateways}. */
  public boolean isGateway(int site) {
    return gateways.get(site);
  }

  /** Returns the pure relays: the heads that have no member and are not gateways. */
  public IntStream relays() {
    return heads().filter(this::isRelay);
  }

  /** Returns whether a site is among the {@link #relays}. */
  public boolean isRelay(int site) {
    return network.mode(site) == Mode.HEAD && !withMembers.get(site) && !gateways.get(site);
  }

  /** Returns the heads whose loss would cut others off, as {@link #cutOffBy} defines it. */
  public IntStream criticalHeads() {
    return heads().filter(head -> cuts.count(head) > 0);
  }

  /**
   * Returns the other heads that have a route, and that the loss of this head would cut off from
   * every gateway. Without gateways, they are those outside the largest part that would remain; of
   * equal parts, that with the first site remains.
   */
  public IntStream cutOffBy(int head) {
    return cuts.cutOffBy(checked(head));
  }

  /** Returns how many heads {@link #cutOffBy} has, without listing them. */
  public int countCutOffBy(int head) {
    return cuts.count(checked(head));
  }

  private IntStream heads() {
    return IntStream.range(0, network.field().size())
        .filter(site -> network.mode(site) == Mode.HEAD);
  }

  private int checked(int head) {
    if (head < 0 || head >= network.field().size()) {
      throw new IllegalArgumentException("the field has no site " + head);
    }
    if (network.mode(head) != Mode.HEAD) {
      throw new IllegalArgumentException("site " + network.field().id(head) + " is no head");
    }
    return head;
  }
}
