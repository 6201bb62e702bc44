package org.wsnsap.memetic.internal.backbone;

import static org.wsnsap.memetic.internal.backbone.WeightedCover.NONE;

import java.util.BitSet;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.wsnsap.evolution.Context;
import org.wsnsap.memetic.internal.cover.BreadthFirst;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.internal.backbone.Candidates;
import org.wsnsap.objectives.internal.backbone.LargestBackbones;
import org.wsnsap.objectives.internal.backbone.PlainComponents;
import org.wsnsap.objectives.internal.backbone.ShortestJoins;
import org.wsnsap.objectives.internal.constraint.Connectivity;
import org.wsnsap.objectives.internal.constraint.Requirements;
import org.wsnsap.objectives.internal.table.FirstFit;

/**
 * Repairs a set of heads, so that it has the backbone and the redundancy that a problem asks for.
 * It never asks the objective. Immutable.
 */
public final class BackboneBuilder {
  /**
   * The work of weighting for each head, which grows by the first amount in each generation up to
   * the second. Longer runs lose less time to setting up, and share their gains later.
   */
  private static final long WORK_PER_HEAD_AND_GENERATION = 50_000;

  private static final long MOST_WORK_PER_HEAD = 2_000_000;

  /**
   * Where other costs matter too, weighting gets at most this for each head, to leave them time.
   */
  private static final long MOST_SHARED_WORK_PER_HEAD = 300_000;

  /** The work of a repair, for each link. */
  private static final long WORK_PER_LINK_REPAIRED = 10;

  private final Problem problem;
  private final Constraints constraints;
  private final Candidates candidates;

  /** Makes the builder for a problem that it {@link #appliesTo}. */
  public BackboneBuilder(Problem problem) {
    this.problem = problem;
    constraints = problem.constraints();
    candidates = new Candidates(problem);
  }

  /** Returns whether a problem asks for a backbone or for redundancy. */
  public static boolean appliesTo(Problem problem) {
    return problem.constraints().hasBackbone() || problem.constraints().redundancy() > 0;
  }

  /** Returns whether a table's plans may lack what a problem asks for, so that they need repair. */
  public static boolean isNeeded(Problem problem, Requirements requirements) {
    return requirements.unstated().stream().anyMatch(Connectivity.class::isInstance)
        || requirements.redundancy() > 1
        || LargestBackbones.mustBeServed(problem.constraints()).findAny().isPresent();
  }

  /** Returns the plan of a run that is stopped before it can search. */
  public static Allocation quickPlan(Problem problem) {
    Allocation cover = FirstFit.cover(problem);
    if (!appliesTo(problem)) {
      return cover;
    }
    int[] heads = new BackboneBuilder(problem).complete(cover.sites(Mode.HEAD).toArray());
    return FirstFit.around(problem, IntStream.of(heads));
  }

  /**
   * Repairs some heads as a whole and, if the coverage may allow that, one of their components
   * alone.
   *
   * @param served the sites that the heads serve as they are
   */
  public List<int[]> repairs(int[] heads, int served, UniformRandomProvider random) {
    int[] whole = withinLimit(repair(heads, toServe(served, random)));
    int sites = problem.field().size();
    if (!constraints.hasBackbone() || problem.minServed() == sites) {
      return List.of(whole);
    }
    BitSet isHead = new BitSet();
    IntStream.of(heads).forEach(isHead::set);
    List<int[]> components = PlainComponents.of(problem.headLinks(), sites, isHead::get);
    int[] one = components.get(random.nextInt(components.size()));
    return List.of(whole, withinLimit(repair(one, problem.minServed())));
  }

  /** Returns the work of one repair, in array entries read. */
  public long workOfRepair() {
    return WORK_PER_LINK_REPAIRED * (problem.field().neighbours().links() + problem.field().size());
  }

  /**
   * Repairs some heads, and looks for fewer by {@link PatchWeighting}.
   *
   * @param onlyCountMatters whether F depends on nothing but the number of heads
   * @param work is told the work done
   */
  public int[] saveHeads(
      int[] heads, int served, boolean onlyCountMatters, Context context, LongConsumer work) {
    int target = toServe(served, context.random());
    WeightedCover cover = repair(heads, target);
    long most = onlyCountMatters ? MOST_WORK_PER_HEAD : MOST_SHARED_WORK_PER_HEAD;
    long perHead = Math.min(most, WORK_PER_HEAD_AND_GENERATION * context.generation());
    long before = cover.work();
    long own =
        new PatchWeighting(problem, cover, mostUnserved(cover, target), context)
            .run(perHead * cover.count());
    work.accept(workOfRepair() + own + cover.work() - before);
    context.countEvaluations(cover.priced());
    return withinLimit(cover);
  }

  /** Draws whether to serve as many sites as a plan does, or only as many as the coverage asks. */
  private int toServe(int served, UniformRandomProvider random) {
    return Math.max(problem.minServed(), random.nextBoolean() ? served : 0);
  }

  /**
   * Adds heads until so many sites are served, and then relays. It ignores the limit on heads, and
   * leaves every site closed.
   */
  WeightedCover repair(int[] heads, int served) {
    WeightedCover cover = new WeightedCover(problem, candidates.near(heads));
    BitSet allowed = cover.candidates.heads();
    addAll(cover, IntStream.of(heads).filter(allowed::get).toArray());
    if (cover.count() == 0) {
      cover.add(allowed.nextSetBit(0));
    }
    cover.openAll();
    serve(cover, mostUnserved(cover, served));
    cover.closeAll();
    if (constraints.hasBackbone()) {
      addAll(cover, ShortestJoins.relays(problem, allowed, cover.heads()));
    }
    return cover;
  }

  /** Returns a cover's heads, after dropping the weakest of those beyond the limit. */
  private int[] withinLimit(WeightedCover cover) {
    if (cover.count() <= constraints.maxHeads()) {
      return cover.heads();
    }
    dropDownTo(constraints.maxHeads(), cover);
    // The limit outranks the redundancy of the sites that must be awake.
    cover.openAll();
    while (cover.count() > constraints.maxHeads() && cover.weakestHead(0) != NONE) {
      cover.drop(cover.weakestHead(0));
    }
    return cover.heads();
  }

  /**
   * Drops the weakest heads until so many are left, and returns them in that order. It keeps those
   * that a site needs because it must be awake.
   */
  private static int[] dropDownTo(int count, WeightedCover cover) {
    cover.openAll();
    IntStream.Builder dropped = IntStream.builder();
    while (cover.count() > count && cover.weakestHead(0) != NONE) {
      int head = cover.weakestHead(0);
      int before = cover.unservedAgainstRules();
      cover.drop(head);
      if (cover.unservedAgainstRules() > before) {
        cover.add(head);
        cover.close(head);
      } else {
        dropped.add(head);
      }
    }
    return dropped.build().toArray();
  }

  private static void addAll(WeightedCover cover, int[] sites) {
    IntStream.of(sites).filter(site -> !cover.isHead(site)).forEach(cover::add);
  }

  /** Returns how many of a cover's servable sites may be left out, if so many are to be served. */
  static int mostUnserved(WeightedCover cover, int served) {
    return Math.max(0, cover.candidates.servable().cardinality() - served);
  }

  /** Serves the sites nearest to the heads first, by heads that need no relay if there are any. */
  private void serve(WeightedCover cover, int mostUnserved) {
    LargestBackbones.mustBeServed(constraints).forEach(site -> serveOne(cover, site));
    BreadthFirst order = new BreadthFirst(problem);
    IntStream.of(cover.heads()).forEach(order::include);
    for (int index = 0, unreached = 0; cover.unserved() > mostUnserved; index++) {
      while (index == order.size()) {
        if (!order.grow()) {
          order.include(unreached++);
        }
      }
      serveOne(cover, order.site(index));
    }
  }

  private static void serveOne(WeightedCover cover, int site) {
    while (cover.isUnserved(site)) {
      int linked = cover.bestHeadFor(site, 1, 0);
      cover.add(linked == NONE ? cover.bestHeadFor(site, 0, 0) : linked);
    }
  }

  /** Returns the heads that serve all they can, from some to begin with. */
  public int[] complete(int[] heads) {
    return withinLimit(repair(heads, problem.field().size()));
  }

  /**
   * Drops the heads of a plan one by one, each time the one that is missed least and is no cut
   * vertex, and returns them in that order. Those that must stay are left out.
   */
  public int[] droppingOrder(int[] heads) {
    return dropDownTo(1, repair(heads, 0));
  }

  /** Adds heads to a plan until it has so many, each time the linked one that gains most. */
  public int[] grow(int[] heads, int count) {
    WeightedCover cover = repair(heads, 0);
    cover.openAll();
    while (cover.count() < count) {
      int best = NONE;
      for (int site = 0; site < problem.field().size(); site++) {
        boolean possible = cover.isVacant(site) && cover.linksAt(site) > 0;
        best = possible && (best == NONE || cover.gain(site) > cover.gain(best)) ? site : best;
      }
      if (best == NONE) {
        break;
      }
      cover.add(best);
    }
    return cover.heads();
  }
}
