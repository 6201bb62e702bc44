package org.wsnsap.objectives.internal.constraint;

import java.util.ArrayList;
import java.util.List;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Problem;

/**
 * A problem's constraints as those of a facility location problem, which is how the search, the
 * lower bound and the exact solver read them. The site rules are in {@link Constraints#allows}.
 *
 * @param redundancy the heads that each member must reach: 0 if it may reach none
 * @param maxClusterSize the most members of a head: {@link Integer#MAX_VALUE} if any number will do
 * @param sums the limits on plain sums over sites
 * @param binding the constraints that some plan may break, in the kernel's order
 * @param unstated those of them that the numbers and sums here do not state in full
 */
public record Requirements(
    int minHeads,
    int maxHeads,
    int minServed,
    int redundancy,
    int maxClusterSize,
    List<ValueLimit> sums,
    List<Constraint> binding,
    List<Constraint> unstated) {

  /** Returns a problem's requirements. With a limit on a sum, it may take a pass over the links. */
  public static Requirements of(Problem problem) {
    Builder all = new Builder();
    List<Constraint> binding = ConstraintList.binding(problem);
    List<Constraint> unstated = new ArrayList<>();
    for (Constraint constraint : binding) {
      if (!constraint.stateIn(all)) {
        unstated.add(constraint);
      }
    }
    return new Requirements(
        all.minHeads,
        all.maxHeads,
        all.minServed,
        all.redundancy,
        all.maxClusterSize,
        List.copyOf(all.sums),
        binding,
        List.copyOf(unstated));
  }

  /** Returns these requirements with any number of heads allowed. */
  public Requirements withAnyHeads() {
    return new Requirements(
        1, Integer.MAX_VALUE, minServed, redundancy, maxClusterSize, sums, binding, unstated);
  }

  /** Returns whether the size of a cluster is limited. */
  public boolean limitsClusters() {
    return maxClusterSize != Integer.MAX_VALUE;
  }

  /** Collects what each constraint requires. Of two requirements of a kind, the stricter holds. */
  public static final class Builder {
    private int minHeads = 1;
    private int maxHeads = Integer.MAX_VALUE;
    private int minServed;
    private int redundancy;
    private int maxClusterSize = Integer.MAX_VALUE;
    private final List<ValueLimit> sums = new ArrayList<>();

    private Builder() {}

    /** Requires a number of heads between two limits. */
    public void heads(int least, int most) {
      minHeads = Math.max(minHeads, least);
      maxHeads = Math.min(maxHeads, most);
    }

    /** Requires that so many sites be served. */
    public void served(int least) {
      minServed = Math.max(minServed, least);
    }

    /** Requires that each member reach so many heads. */
    public void redundancy(int heads) {
      redundancy = Math.max(redundancy, heads);
    }

    /** Requires that no head have more members. */
    public void clusterSize(int most) {
      maxClusterSize = Math.min(maxClusterSize, most);
    }

    void sum(ValueLimit limit) {
      sums.add(limit);
    }
  }
}
