package org.wsnsap.memetic.internal.backbone;

import static org.wsnsap.memetic.internal.backbone.WeightedCover.NONE;

import org.apache.commons.rng.UniformRandomProvider;
import org.wsnsap.evolution.Context;
import org.wsnsap.memetic.internal.cover.BreadthFirst;
import org.wsnsap.memetic.internal.support.LogUniform;
import org.wsnsap.objectives.Problem;

/**
 * Looks for a backbone with fewer heads, by vertex weighting local search on one patch of the field
 * after another. A step raises the weight of an unserved site, adds the best head for it that is
 * linked to the backbone, and drops the head of least loss that is no cut vertex.
 *
 * <p>A patch is first searched with one head fewer. If that fails, the head is given back, and the
 * search goes on until the patch is served again. The plan is then as good as before but differs,
 * so the backbone's shape keeps changing.
 */
final class PatchWeighting {
  /** The range of the heads in a patch. A large patch can change more, and settles less often. */
  private static final double FEWEST_HEADS = 10;

  private static final double MOST_HEADS = 60;

  /** The steps for each head of a patch: with one head fewer, and at most with it given back. */
  private static final int STEPS_WITH_FEWER = 30;

  private static final int STEPS_TO_SETTLE = 100;

  /**
   * A site may not undo its move within a number of moves, drawn from this many above the least.
   */
  private static final int TENURE_SPREAD = 5;

  private static final int LEAST_TENURE_OUT = 2;
  private static final int LEAST_TENURE_IN = 1;

  /** One step in so many adds a head that closes a cycle, which lets a pure relay be dropped. */
  private static final int STEPS_PER_CYCLE = 50;

  /** The sites tried in a step before the patch is given up. */
  private static final int MOST_TRIES = 30;

  /** The work of opening and closing a site, in array entries read. */
  private static final int WORK_PER_SITE = 50;

  private final WeightedCover cover;
  private final int mostUnserved;
  private final BreadthFirst patch;

  /** For each site of the patch, whether it was a head when the patch was last served. */
  private final boolean[] wasHead;

  private final Context context;
  private final UniformRandomProvider random;
  private long patchWork;

  /**
   * Prepares to improve a cover whose sites are closed, and that leaves at most so many unserved.
   */
  PatchWeighting(Problem problem, WeightedCover cover, int mostUnserved, Context context) {
    this.cover = cover;
    this.mostUnserved = mostUnserved;
    this.context = context;
    random = context.random();
    patch = new BreadthFirst(problem);
    wasHead = new boolean[problem.field().size()];
  }

  /** Searches until it has done an amount of work, and returns the work done. */
  long run(long budget) {
    long before = cover.work();
    int[] centres = cover.heads();
    while (patchWork + cover.work() - before < budget && !context.stopRequested()) {
      search(openPatch(centres[random.nextInt(centres.length)]));
      for (int index = 0; index < patch.size(); index++) {
        cover.close(patch.site(index));
      }
      if (!isServed()) {
        restore();
      }
      cover.forget();
      patchWork += (long) WORK_PER_SITE * patch.size();
    }
    return patchWork;
  }

  /** Opens the sites around a centre, and returns the heads among them. */
  private int openPatch(int centre) {
    double wanted = LogUniform.draw(FEWEST_HEADS, MOST_HEADS, random);
    patch.clear();
    patch.include(centre);
    int heads = 0;
    int opened = 0;
    do {
      for (; opened < patch.size(); opened++) {
        cover.open(patch.site(opened));
        heads += cover.isHead(patch.site(opened)) ? 1 : 0;
      }
    } while (heads < wanted && patch.grow());
    return heads;
  }

  private void search(int heads) {
    for (int left = STEPS_WITH_FEWER * heads; isServed() || (left-- > 0 && step()); ) {
      if (isServed() && !dropOne()) {
        return;
      }
    }
    int site = cover.anyUnserved(random);
    int head = site == NONE ? NONE : cover.bestHeadFor(site, 1, 0);
    if (head != NONE) {
      cover.add(head);
    }
    int left = STEPS_TO_SETTLE * heads;
    while (!isServed() && left > 0 && step()) {
      left--;
    }
  }

  private boolean isServed() {
    return cover.unserved() <= mostUnserved && cover.unservedAgainstRules() == 0;
  }

  /** Remembers the patch as it is, and then drops a head if there is one to drop. */
  private boolean dropOne() {
    for (int index = 0; index < patch.size(); index++) {
      wasHead[index] = cover.isHead(patch.site(index));
    }
    int head = cover.weakestHead(0);
    if (head != NONE) {
      cover.drop(head);
    }
    return head != NONE;
  }

  /** Swaps one head, and returns whether it found one to add. */
  private boolean step() {
    int added = random.nextInt(STEPS_PER_CYCLE) == 0 ? closingACycle() : NONE;
    for (int tries = 0; added == NONE && tries < MOST_TRIES; tries++) {
      int site = cover.anyUnserved(random);
      if (site != NONE) {
        cover.raiseWeight(site);
        added = cover.bestHeadFor(site, 1, LEAST_TENURE_OUT + random.nextInt(TENURE_SPREAD));
      }
    }
    if (added == NONE || context.stopRequested()) {
      return false;
    }
    cover.add(added);
    int dropped = cover.weakestHead(LEAST_TENURE_IN + random.nextInt(TENURE_SPREAD));
    cover.drop(dropped == NONE ? added : dropped);
    return true;
  }

  private int closingACycle() {
    for (int tries = 0; tries < MOST_TRIES; tries++) {
      int site = patch.site(random.nextInt(patch.size()));
      if (cover.isVacant(site) && cover.linksAt(site) > 1) {
        return site;
      }
    }
    return NONE;
  }

  private void restore() {
    for (int index = 0; index < patch.size(); index++) {
      int site = patch.site(index);
      if (wasHead[index] && !cover.isHead(site)) {
        cover.add(site);
      } else if (!wasHead[index] && cover.isHead(site)) {
        cover.drop(site);
      }
    }
  }
}
