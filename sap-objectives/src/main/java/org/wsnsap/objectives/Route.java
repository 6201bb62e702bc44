package org.wsnsap.objectives;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wsnsap.objectives.internal.backbone.RouteTree;

/**
 * A head's shortest path through linked heads to a gateway, or without gateways to the first head:
 * by hops, then by length, then by the site order of the next hop. Immutable.
 */
public final class Route {
  private final RouteTree tree;
  private final int head;

  Route(RouteTree tree, int head) {
    this.tree = tree;
    this.head = head;
  }

  /** Returns the head at which the route starts. */
  public int head() {
    return head;
  }

  /** Returns the head to which this one sends, unless the route ends where it starts. */
  public OptionalInt nextHop() {
    return hops() == 0 ? OptionalInt.empty() : OptionalInt.of(tree.next(head));
  }

  /** Returns the number of links between heads. */
  public int hops() {
    return tree.hops(head);
  }

  /** Returns the sum of the links' distances, in the field's unit. */
  public double length() {
    return tree.length(head);
  }

  /** Returns the heads on the route, from its start to its end: one more than its hops. */
  public List<Integer> sites() {
    return IntStream.iterate(head, site -> site != RouteTree.NONE, tree::next).boxed().toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Route that
        && Double.compare(length(), that.length()) == 0
        && sites().equals(that.sites());
  }

  @Override
  public int hashCode() {
    return 31 * head + hops();
  }

  @Override
  public String toString() {
    return "Route[sites=" + sites() + ", length=" + length() + "]";
  }
}
