package org.wsnsap.memetic.internal.bound;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.SiteRule;
import org.wsnsap.objectives.internal.constraint.Constraint;
import org.wsnsap.objectives.internal.constraint.Requirements;
import org.wsnsap.objectives.internal.table.StopCheck;

/**
 * Best-first branch and bound on a table, in small steps. It looks for no plans: it is told a
 * cutoff, and raises the lowest bound of any subproblem until none is below that.
 *
 * <p>Invariant: every feasible plan with an F below the cutoff is in an open node, or has a head
 * count that is waiting for its root. Its F is at least the bound of that node or count.
 */
final class BranchAndBound {
  /** The limit on open nodes × sites, which caps the memory. A node takes about 25 bytes a site. */
  private static final int MOST_OPEN_SITES = 2_000_000;

  /** The work of looking for cuts, in array entries read. */
  private static final int WORK_PER_LINK_SEPARATED = 60;

  private final LevelTable table;
  private final Subproblem whole;

  private final List<Constraint> constraints;

  /**
   * The bound of each head count that is in no node yet, and +∞ for the others. SpCi makes F linear
   * only for a given count, so if it has weight, each count becomes a root of its own.
   */
  private final double[] waiting;

  private final PriorityQueue<Node> open =
      new PriorityQueue<>(
          Comparator.<Node>comparingDouble(node -> node.bound)
              .thenComparingLong(node -> -node.number));

  private @Nullable Node current;

  /** The last iterate of a root, from which the next root starts. */
  private Iterate lastOfRoot;

  private long lastRoot = -1;
  private int lowestWaiting;
  private long nodes;
  private double cutoff = Double.POSITIVE_INFINITY;
  private boolean hasSolvedNode;

  /** Whether the lowest bound cannot be raised, so that only a lower cutoff could settle it. */
  private boolean stuck;

  /**
   * @param table the problem's, complete
   * @param known a bound for each head count
   * @param start the plan near which to look for prices first
   */
  BranchAndBound(
      Problem problem,
      Requirements required,
      LevelTable table,
      IntToDoubleFunction known,
      Allocation start) {
    this.table = table;
    constraints = required.binding();
    BitSet opened = new BitSet();
    BitSet closed = new BitSet();
    for (int site = 0; site < table.sites; site++) {
      closed.set(site, !problem.constraints().allows(site, Mode.HEAD));
    }
    problem.constraints().sites(SiteRule.MUST_BE_HEAD).forEach(opened::set);
    Range unserved = new Range(0, table.sites - problem.minServed());
    int most = Math.min(table.sites, required.maxHeads());
    whole = new Subproblem(new Range(1, most), unserved, opened, closed);
    waiting = new double[most + 1];
    Arrays.setAll(
        waiting,
        heads ->
            heads < required.minHeads() ? Double.POSITIVE_INFINITY : known.applyAsDouble(heads));
    findLowestWaiting();
    lastOfRoot = Iterate.at(start, table);
  }

  /** Lowers the cutoff. Plans that are not below it need no better bound than that. */
  void cutOffAt(double value) {
    if (value < cutoff) {
      cutoff = value;
      stuck = false;
    }
  }

  /** Drops the head counts below one that every feasible plan is known to reach. */
  void requireHeads(int fewest) {
    Arrays.fill(waiting, 0, Math.min(fewest, waiting.length), Double.POSITIVE_INFINITY);
    findLowestWaiting();
    open.removeIf(node -> node.part.heads().most() < fewest);
    if (current != null && current.part.heads().most() < fewest) {
      current = null;
    }
    stuck = false;
  }

  /** Returns the head counts of the subproblem that is worked on next. */
  Range headsOfLowest() {
    if (current != null) {
      return current.part.heads();
    }
    return isRootNext() ? new Range(lowestWaiting, lowestWaiting) : open.element().part.heads();
  }

  private boolean isRootNext() {
    return open.isEmpty() || waiting[lowestWaiting] < open.element().bound;
  }

  LevelTable table() {
    return table;
  }

  double cutoff() {
    return cutoff;
  }

  double value() {
    double lowest = Math.min(cutoff, waiting[lowestWaiting]);
    lowest = open.isEmpty() ? lowest : Math.min(lowest, open.element().bound);
    return current == null ? lowest : Math.min(lowest, current.bound);
  }

  /** Returns the bound on the plans with a number of heads in a range. */
  double value(Range heads) {
    return nodes(heads)
        .mapToDouble(node -> node.bound)
        .reduce(Math.min(cutoff, lowestWaiting(heads)), Math::min);
  }

  /** Returns the sites that are heads, or that are none, in every such plan below the cutoff. */
  BitSet fixed(Range heads, boolean asHeads) {
    BitSet fixed = new BitSet();
    fixed.set(0, table.sites);
    Stream.concat(
            nodes(heads).map(node -> node.part),
            lowestWaiting(heads) < cutoff ? Stream.of(whole) : Stream.empty())
        .forEach(part -> fixed.and(asHeads ? part.opened() : part.closed()));
    return fixed;
  }

  private Stream<Node> nodes(Range heads) {
    return Stream.concat(open.stream(), Stream.ofNullable(current))
        .filter(node -> node.bound < cutoff && node.part.heads().overlaps(heads));
  }

  private double lowestWaiting(Range heads) {
    int end = Math.min(waiting.length, heads.most() + 1);
    return Arrays.stream(waiting, Math.min(heads.least(), end), end)
        .reduce(Double.POSITIVE_INFINITY, Math::min);
  }

  boolean canAdvance() {
    return !stuck && value() < cutoff;
  }

  /** Returns whether the first relaxation is solved, so that only branching is left. */
  boolean hasSolvedRoot() {
    return hasSolvedNode || !canAdvance();
  }

  /**
   * Takes one step, of a few passes over the table at most, and returns its work.
   *
   * @param solved is given the solution of a relaxation, if this step finished one
   */
  long step(StopCheck stop, Consumer<Iterate> solved) {
    if (current == null) {
      current = isRootNext() ? nextRoot() : open.remove();
    }
    Node node = current;
    if (node.bound >= cutoff) {
      current = null;
      return 1;
    } else if (!node.needsEvaluation()) {
      return node.improve(table, stop);
    }
    Lagrangian lagrangian = new Lagrangian(table, node.part, node.iterate, stop);
    if (node.number == lastRoot) {
      lastOfRoot = node.iterate;
      if (node.part.opened().equals(whole.opened()) && node.part.closed().equals(whole.closed())) {
        raiseWaiting(lagrangian);
      }
    }
    node.updateBound(lagrangian, cutoff);
    long work = lagrangian.work;
    if (node.bound < cutoff) {
      node.addCuts(constraints);
      work +=
          node.iterate.cuts().isEmpty() ? 0 : (long) WORK_PER_LINK_SEPARATED * table.head.length;
    }
    if (node.bound < cutoff && (node.isSolved() || node.reachedIterationLimit())) {
      hasSolvedNode = true;
      current = null;
      branch(node);
      solved.accept(node.iterate);
    }
    return work;
  }

  private Node nextRoot() {
    int fewest = lowestWaiting;
    int most = lowestWaiting;
    for (int heads = 1; table.spCi == 0 && heads < waiting.length; heads++) {
      fewest = waiting[heads] < cutoff ? Math.min(fewest, heads) : fewest;
      most = waiting[heads] < cutoff ? Math.max(most, heads) : most;
    }
    lastRoot = nodes++;
    Subproblem part = whole.withHeads(new Range(fewest, most));
    Node root = new Node(lastRoot, part, lastOfRoot, waiting[lowestWaiting], true);
    Arrays.fill(waiting, fewest, most + 1, Double.POSITIVE_INFINITY);
    findLowestWaiting();
    return root;
  }

  /** One head count's prices bound every other count. */
  private void raiseWaiting(Lagrangian lagrangian) {
    for (int heads = 1; heads < waiting.length; heads++) {
      if (waiting[heads] < cutoff) {
        waiting[heads] = Math.max(waiting[heads], lagrangian.withHeads(heads));
      }
    }
    findLowestWaiting();
  }

  private void findLowestWaiting() {
    for (int heads = 0; heads < waiting.length; heads++) {
      lowestWaiting = waiting[heads] < waiting[lowestWaiting] ? heads : lowestWaiting;
    }
  }

  private void branch(Node node) {
    List<Subproblem> halves =
        (open.size() + 2L) * table.sites > MOST_OPEN_SITES
            ? List.of()
            : Branching.split(
                table, node.part, node.iterate, !node.isSolved() || !node.iterate.cuts().isEmpty());
    for (Subproblem half : halves) {
      open.add(new Node(nodes++, half, node.iterate, node.bound, false));
    }
    if (halves.isEmpty()) {
      open.add(node);
      stuck = !node.refine() && node.bound <= value();
    }
  }
}
