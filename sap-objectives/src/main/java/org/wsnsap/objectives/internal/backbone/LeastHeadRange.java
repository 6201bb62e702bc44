package org.wsnsap.objectives.internal.backbone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.wsnsap.model.Field;
import org.wsnsap.model.Link;
import org.wsnsap.model.MeasuredLink;
import org.wsnsap.objectives.Problem;

/**
 * Finds the least head range under which a backbone is large enough. As the range grows, components
 * merge at the links of their minimum spanning forest, and a backbone only gains by that. So a
 * binary search over those links finds it.
 */
public final class LeastHeadRange {
  private LeastHeadRange() {}

  /**
   * Returns the range, if any will do.
   *
   * @param components those of the sites that may be heads, under a range that is too short
   */
  public static OptionalDouble of(Problem problem, List<int[]> components) {
    int[] componentOf = componentOf(problem.field().size(), components);
    List<MeasuredLink> forest = problem.field().spanningForest(componentOf);
    int tooFew = 0;
    int enough = forest.size() + 1;
    while (tooFew + 1 < enough) {
      int middle = (tooFew + enough) >>> 1;
      List<int[]> merged = merge(components, componentOf, forest.subList(0, middle));
      if (new LargestBackbones(problem, merged).anyIsEnough()) {
        enough = middle;
      } else {
        tooFew = middle;
      }
    }
    return enough > forest.size()
        ? OptionalDouble.empty()
        : OptionalDouble.of(forest.get(enough - 1).distance());
  }

  /** Returns each site's place in a list of components, or -1. */
  public static int[] componentOf(int sites, List<int[]> components) {
    int[] componentOf = new int[sites];
    Arrays.fill(componentOf, -1);
    for (int component = 0; component < components.size(); component++) {
      for (int site : components.get(component)) {
        componentOf[site] = component;
      }
    }
    return componentOf;
  }

  private static List<int[]> merge(
      List<int[]> components, int[] componentOf, List<MeasuredLink> joins) {
    List<Link> links = new ArrayList<>();
    joins.forEach(join -> links.add(new Link(componentOf[join.from()], componentOf[join.to()])));
    Field graph = Field.graph(components.size(), links, 1, 1);
    return PlainComponents.of(graph.neighbours(), graph.size(), component -> true).stream()
        .map(parts -> IntStream.of(parts).flatMap(i -> IntStream.of(components.get(i))).toArray())
        .toList();
  }
}
