package org.wsnsap.objectives.internal.backbone;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wsnsap.model.Neighbours;

/**
 * What the loss of each head would cut off, by the low points of one depth-first search (Hopcroft
 * and Tarjan, 1973). Immutable.
 *
 * <p>Heads are numbered in the order of their discovery, so a subtree is a range of numbers. The
 * loss of a head separates each child's subtree that has no link to a lower number than the head's.
 * Gateways count as linked to a common root, whose number is below all others.
 */
public final class CutVertices {
  private static final int NONE = -1;
  private static final int COMMON_ROOT = -1;

  private final boolean toGateways;

  /** By site. */
  private final int[] number;

  // By number: the head itself; and its subtree's size, low point and first site.
  private final int[] site;
  private final int[] size;
  private final int[] low;
  private final int[] firstSite;

  private final int found;

  /**
   * Searches the heads that the roots reach.
   *
   * @param roots the gateways in order if {@code toGateways}, and otherwise the first head
   */
  public CutVertices(
      Neighbours links, int sites, IntPredicate isHead, int[] roots, boolean toGateways) {
    this.toGateways = toGateways;
    int heads = (int) IntStream.range(0, sites).filter(isHead).count();
    number = new int[sites];
    Arrays.fill(number, NONE);
    site = new int[heads];
    size = new int[heads];
    low = new int[heads];
    firstSite = new int[heads];
    int[] parent = new int[heads];
    int[] nextLink = new int[heads];
    int count = 0;
    for (int root : roots) {
      if (number[root] == NONE) {
        count = search(links, isHead, root, count, parent, nextLink);
      }
    }
    found = count;
    if (toGateways) {
      IntStream.of(roots).forEach(gateway -> low[number[gateway]] = COMMON_ROOT);
    }
    for (int child = found - 1; child >= 0; child--) {
      int above = parent[child];
      if (above != NONE) {
        size[above] += size[child];
        low[above] = Math.min(low[above], low[child]);
        firstSite[above] = Math.min(firstSite[above], firstSite[child]);
      }
    }
  }

  /** Numbers a component from {@code start}, and returns the next free number. */
  private int search(
      Neighbours links, IntPredicate isHead, int root, int start, int[] parent, int[] nextLink) {
    int count = start;
    int at = discover(root, count++);
    parent[at] = NONE;
    nextLink[at] = links.first(root);
    while (at != NONE) {
      if (nextLink[at] == links.end(site[at])) {
        at = parent[at];
        continue;
      }
      int other = links.site(nextLink[at]++);
      if (number[other] != NONE) {
        low[at] = Math.min(low[at], number[other]);
      } else if (isHead.test(other)) {
        parent[count] = at;
        nextLink[count] = links.first(other);
        at = discover(other, count++);
      }
    }
    return count;
  }

  private int discover(int head, int at) {
    number[head] = at;
    site[at] = head;
    size[at] = 1;
    low[at] = at;
    firstSite[at] = head;
    return at;
  }

  /** Returns how many heads the loss of a head would cut off, in the time of its own links. */
  public int count(int head) {
    int at = number[head];
    if (at == NONE) {
      return 0;
    }
    int kept = keptSubtree(at);
    return kept == NONE ? separated(at).map(child -> size[child]).sum() : found - 1 - size[kept];
  }

  /** Returns the heads that the loss of a head would cut off, in site order. */
  public IntStream cutOffBy(int head) {
    int at = number[head];
    if (at == NONE) {
      return IntStream.empty();
    }
    int kept = keptSubtree(at);
    IntStream numbers =
        kept == NONE
            ? separated(at).flatMap(child -> IntStream.range(child, child + size[child]))
            : IntStream.concat(IntStream.range(0, kept), IntStream.range(kept + size[kept], found));
    return numbers.filter(other -> other != at).map(other -> site[other]).sorted();
  }

  /** Returns the children whose subtrees hang on this head alone. */
  private IntStream separated(int at) {
    return IntStream.iterate(at + 1, child -> child < at + size[at], child -> child + size[child])
        .filter(child -> low[child] >= at);
  }

  /**
   * Without gateways the largest part counts as what remains, or of equal parts that with the first
   * site. Returns the child whose subtree that is, or NONE for the part that has the root.
   */
  private int keptSubtree(int at) {
    if (toGateways) {
      return NONE;
    }
    int kept = NONE;
    int rest = found - 1;
    for (int child : separated(at).toArray()) {
      rest -= size[child];
      if (kept == NONE
          || size[child] > size[kept]
          || (size[child] == size[kept] && firstSite[child] < firstSite[kept])) {
        kept = child;
      }
    }
    return kept != NONE && size[kept] > rest ? kept : NONE;
  }
}
