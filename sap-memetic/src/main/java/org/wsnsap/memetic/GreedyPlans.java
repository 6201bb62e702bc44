package org.wsnsap.memetic;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wsnsap.memetic.internal.backbone.BackboneBuilder;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Network;
import org.wsnsap.model.NetworkView;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.SiteRule;
import org.wsnsap.objectives.internal.table.FirstFit;

/**
 * Turns the heads that {@link GreedyCover} chooses into plans, for {@link Tradeoff} to start from.
 * It never asks the objective, and leaves no cluster too large unless the rules keep its members
 * awake.
 */
final class GreedyPlans {
  /**
   * A plan's heads, the most useful first.
   *
   * @param fewest how many of them every plan of the curve must have
   */
  @SuppressWarnings("ArrayRecordComponent") // Orders are never compared.
  record Order(int[] heads, int fewest) {}

  private final Problem problem;
  private final Field field;
  private final Constraints constraints;
  private final int[] mayBeHeads;
  private final @Nullable BackboneBuilder builder;

  GreedyPlans(Problem problem) {
    this.problem = problem;
    field = problem.field();
    builder = BackboneBuilder.appliesTo(problem) ? new BackboneBuilder(problem) : null;
    constraints = problem.constraints();
    mayBeHeads =
        IntStream.range(0, field.size()).filter(s -> constraints.allows(s, Mode.HEAD)).toArray();
  }

  /**
   * Returns a plan that serves as many sites as it can with few heads. Under a limit on cluster
   * size that takes several rounds, and no more are begun once a condition holds.
   */
  Allocation cover(BooleanSupplier outOfTime) {
    GreedyCover greedy = withDemandedHeads();
    greedy.extend(mayBeHeads, constraints.maxHeads(), 1);
    Allocation plan = around(greedy.heads());
    while (limitsClusters() && plan.count(Mode.ASLEEP) > 0 && !outOfTime.getAsBoolean()) {
      Allocation wider = around(continuing(plan, constraints.maxHeads()).heads());
      if (wider.count(Mode.HEAD) == plan.count(Mode.HEAD)) {
        break;
      }
      plan = wider;
    }
    return repaired(plan);
  }

  /** Returns an allocation's heads: those that the rules demand, then the most useful first. */
  Order headsByUsefulness(Allocation allocation) {
    int[] heads = allocation.sites(Mode.HEAD).toArray();
    if (builder != null) {
      // The reverse of an order in which they can be dropped, so that each prefix is a backbone
      // too.
      List<Integer> dropped = Ints.asList(builder.droppingOrder(heads));
      List<Integer> order = new ArrayList<>(Ints.asList(heads));
      order.removeAll(Set.copyOf(dropped));
      order.addAll(Lists.reverse(dropped));
      return new Order(Ints.toArray(order), order.size() - dropped.size());
    }
    GreedyCover greedy = withDemandedHeads();
    greedy.extend(heads, heads.length, 0);
    return new Order(greedy.heads(), (int) constraints.sites(SiteRule.MUST_BE_HEAD).count());
  }

  /** Returns an allocation with heads added, where the rules allow, until it has so many. */
  Allocation grow(Allocation allocation, int count) {
    if (builder != null) {
      return around(builder.grow(allocation.sites(Mode.HEAD).toArray(), count));
    }
    Allocation trimmed = withinClusterSize(allocation);
    if (trimmed.count(Mode.HEAD) >= count) {
      return trimmed;
    }
    GreedyCover greedy = continuing(trimmed, count);
    greedy.extend(mayBeHeads, count, 0);
    return around(greedy.heads());
  }

  /**
   * Returns the plan with these heads, in which every other site joins one if it can and there is
   * room.
   */
  Allocation around(int[] heads) {
    return withinClusterSize(FirstFit.around(problem, IntStream.of(heads)));
  }

  /** Returns a plan that is made to keep every constraint but the coverage and the limits. */
  Allocation repaired(Allocation plan) {
    return builder == null
        ? withinClusterSize(plan)
        : around(builder.complete(plan.sites(Mode.HEAD).toArray()));
  }

  /**
   * Puts to sleep the members beyond the limit on cluster size. To a solver, such a member and an
   * unserved site are each one violation. But a plan on the curve may only have unserved sites.
   */
  private Allocation withinClusterSize(Allocation allocation) {
    if (!limitsClusters()) {
      return allocation;
    }
    Network network = new Network(field, allocation);
    int[] sizes = new int[field.size()];
    BitSet sleepers = new BitSet();
    // Members that must stay awake take their places first, then those in short range.
    for (boolean maySleep : List.of(false, true)) {
      for (Mode mode : List.of(Mode.SHORT_RANGE, Mode.LONG_RANGE)) {
        for (int site : allocation.sites(mode).toArray()) {
          if (constraints.allows(site, Mode.ASLEEP) == maySleep) {
            int head = network.headOf(site);
            if (head != NetworkView.NO_HEAD && ++sizes[head] > constraints.maxClusterSize()) {
              sleepers.set(site, maySleep);
            }
          }
        }
      }
    }
    return Allocation.of(
        field.size(), site -> sleepers.get(site) ? Mode.ASLEEP : allocation.mode(site));
  }

  private boolean limitsClusters() {
    return constraints.maxClusterSize() < field.size();
  }

  private GreedyCover withDemandedHeads() {
    GreedyCover greedy = new GreedyCover(problem);
    constraints.sites(SiteRule.MUST_BE_HEAD).forEach(greedy::add);
    return greedy;
  }

  /**
   * Returns a cover that goes on from a plan. Under a limit on cluster size it adds heads among the
   * sleeping sites: a head elsewhere may reach them without being their nearest.
   */
  private GreedyCover continuing(Allocation plan, int mostHeads) {
    GreedyCover greedy = new GreedyCover(problem);
    if (!limitsClusters()) {
      plan.sites(Mode.HEAD).forEach(greedy::add);
      return greedy;
    }
    for (int site = 0; site < field.size(); site++) {
      if (plan.mode(site) != Mode.ASLEEP) {
        greedy.keep(site, plan.mode(site) == Mode.HEAD);
      }
    }
    int[] asleep = IntStream.of(mayBeHeads).filter(s -> plan.mode(s) == Mode.ASLEEP).toArray();
    greedy.extend(asleep, mostHeads, 1);
    return greedy;
  }
}
