package org.wsnsap.memetic.internal.kernel;

import java.util.Collections;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.wsnsap.memetic.internal.RandomMode;
import org.wsnsap.memetic.internal.heads.HeadSet;

/** The moves that are priced on the kernel. Each starts from a random site, and may do nothing. */
enum Move {
  /** A head goes to a site in its short range. */
  SHIFT(6) {
    @Override
    void apply(KernelPlan plan, int site, Patch patch, UniformRandomProvider random) {
      int head = plan.anyHeadOf(site, random);
      plan.exchange(head, head == NONE ? site : plan.anyNearSite(head, random));
    }
  },

  /** A head goes to a site in its long range. */
  SWAP(4) {
    @Override
    void apply(KernelPlan plan, int site, Patch patch, UniformRandomProvider random) {
      plan.exchange(plan.anyHeadOf(site, random), site);
    }
  },

  /** A site becomes a head. */
  ADD(2) {
    @Override
    void apply(KernelPlan plan, int site, Patch patch, UniformRandomProvider random) {
      plan.exchange(NONE, site);
    }
  },

  /** A head stops being one. */
  DROP(2) {
    @Override
    void apply(KernelPlan plan, int site, Patch patch, UniformRandomProvider random) {
      plan.exchange(plan.anyHeadOf(site, random), NONE);
    }
  },

  /** A head goes to a site anywhere in the patch. */
  RELOCATE(1) {
    @Override
    void apply(KernelPlan plan, int site, Patch patch, UniformRandomProvider random) {
      plan.exchange(plan.anyHeadOf(patch.anySite(random), random), site);
    }
  },

  /** Two sites trade modes, which keeps the number in each. No other site follows. */
  TRADE_MODES(2) {
    @Override
    void apply(KernelPlan plan, int site, Patch patch, UniformRandomProvider random) {
      plan.tradeModes(site, patch.anySite(random));
    }
  },

  /** One site takes another mode. No other site follows. */
  CHANGE_MODE(3) {
    @Override
    void apply(KernelPlan plan, int site, Patch patch, UniformRandomProvider random) {
      plan.change(site, RandomMode.otherThan(plan.mode(site), random));
    }
  };

  private static final int NONE = HeadSet.NONE;

  private static final Move[] BY_WEIGHT =
      Stream.of(values())
          .flatMap(move -> Collections.nCopies(move.weight, move).stream())
          .toArray(Move[]::new);

  /** How often this move is drawn, relative to the others. */
  private final int weight;

  Move(int weight) {
    this.weight = weight;
  }

  /** Applies a random move within a patch. */
  static void applyAny(KernelPlan plan, Patch patch, UniformRandomProvider random) {
    BY_WEIGHT[random.nextInt(BY_WEIGHT.length)].apply(plan, patch.anySite(random), patch, random);
  }

  abstract void apply(KernelPlan plan, int site, Patch patch, UniformRandomProvider random);
}
