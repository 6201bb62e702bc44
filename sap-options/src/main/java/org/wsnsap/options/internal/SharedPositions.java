package org.wsnsap.options.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Problem;

/**
 * Finds positions with more sites than a cluster may have. Members there all join one head, the
 * first of the nearest, so further heads at that position take none of them.
 */
public final class SharedPositions {
  private static final int SITES_NAMED = 8;
  private static final int POSITIONS_NAMED = 3;

  private SharedPositions() {}

  /** Returns a warning that names the sites, if there are any. */
  public static Optional<String> warning(Problem problem) {
    List<int[]> crowded = crowded(problem);
    if (crowded.isEmpty()) {
      return Optional.empty();
    }
    String groups =
        crowded.stream()
            .limit(POSITIONS_NAMED)
            .map(sites -> describe(problem.field(), sites))
            .collect(Collectors.joining("; "));
    int more = crowded.size() - POSITIONS_NAMED;
    return Optional.of(
        (groups + (more > 0 ? "; likewise at " + Phrases.count(more, "more position") : ""))
            + ". Members at one position all join the same head, so under --max-cluster-size "
            + problem.constraints().maxClusterSize()
            + " the rest must be heads or go unserved: move the sites apart, or raise the limit");
  }

  private static List<int[]> crowded(Problem problem) {
    Field field = problem.field();
    Constraints constraints = problem.constraints();
    int limit = constraints.maxClusterSize();
    List<int[]> crowded = new ArrayList<>();
    if (limit == 0 || limit >= field.size()) {
      return crowded;
    }
    BitSet seen = new BitSet();
    for (int site = 0; site < field.size(); site = seen.nextClearBit(site + 1)) {
      int[] group = atPositionOf(site, field.neighbours());
      IntStream.of(group).forEach(seen::set);
      boolean mayHaveHead = IntStream.of(group).anyMatch(s -> constraints.allows(s, Mode.HEAD));
      if (group.length - (mayHaveHead ? 1 : 0) > limit) {
        crowded.add(group);
      }
    }
    return crowded;
  }

  private static int[] atPositionOf(int site, Neighbours neighbours) {
    IntStream others =
        IntStream.range(neighbours.first(site), neighbours.shortEnd(site))
            .filter(link -> neighbours.distance(site, link) == 0)
            .map(neighbours::site);
    return IntStream.concat(IntStream.of(site), others).sorted().toArray();
  }

  private static String describe(Field field, int[] sites) {
    int more = sites.length - SITES_NAMED;
    return IntStream.of(sites)
        .limit(SITES_NAMED)
        .mapToObj(site -> Phrases.excerpt(field.id(site)))
        .collect(
            Collectors.joining(
                ", ",
                sites.length + " sites share a position (",
                more > 0 ? " and " + more + " more)" : ")"));
  }
}
