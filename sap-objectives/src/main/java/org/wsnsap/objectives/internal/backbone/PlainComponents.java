package org.wsnsap.objectives.internal.backbone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.model.NetworkView;
import org.wsnsap.objectives.Problem;

/** The components of some sites under a set of links, by a plain search of the graph. */
public final class PlainComponents {
  private PlainComponents() {}

  /** Returns the components in the order of their first sites, each with its sites in order. */
  public static List<int[]> of(Neighbours links, int sites, IntPredicate included) {
    List<int[]> components = new ArrayList<>();
    boolean[] found = new boolean[sites];
    int[] queue = new int[sites];
    for (int first = 0; first < sites; first++) {
      if (!found[first] && included.test(first)) {
        found[first] = true;
        queue[0] = first;
        int end = 1;
        for (int next = 0; next < end; next++) {
          for (int link = links.first(queue[next]); link < links.end(queue[next]); link++) {
            int other = links.site(link);
            if (!found[other] && included.test(other)) {
              found[other] = true;
              queue[end++] = other;
            }
          }
        }
        Arrays.sort(queue, 0, end);
        components.add(Arrays.copyOf(queue, end));
      }
    }
    return components;
  }

  /** Returns the components of a network's heads: none if the problem asks for no backbone. */
  public static List<int[]> ofHeads(Problem problem, NetworkView network) {
    return problem.constraints().hasBackbone()
        ? of(problem.headLinks(), problem.field().size(), site -> network.mode(site) == Mode.HEAD)
        : List.of();
  }

  /** Returns the components that need a gateway and have none. */
  public static List<int[]> withoutGateway(Problem problem, List<int[]> components) {
    int[] gateways = problem.constraints().gateways().toArray();
    IntPredicate isGateway = site -> Arrays.binarySearch(gateways, site) >= 0;
    return components.stream()
        .filter(heads -> gateways.length > 0 && IntStream.of(heads).noneMatch(isGateway))
        .toList();
  }
}
