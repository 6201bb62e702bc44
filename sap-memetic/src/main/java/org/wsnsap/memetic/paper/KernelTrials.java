package org.wsnsap.memetic.paper;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wsnsap.evolution.Individual;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.CountScorer;
import org.wsnsap.objectives.Kernel;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.internal.term.OwnState;

/**
 * Prices trials on the kernel, and remembers which have failed on recent allocations. A population
 * soon consists of a few allocations, so most trials are repeats. If the score depends only on the
 * counts, one failed change of a member also rules out all others with the same effect on the
 * counts.
 */
final class KernelTrials implements Trials {
  /** These two limit the memory for failed trials. More of it saves more repeats. */
  private static final int MOST_MEMOS = 1 << 10;

  private static final int MOST_SITES_REMEMBERED = 1 << 22;

  /** An allocation's score. Bit s of untried[4w + d] says that site 64w + s may gain by digit d. */
  private static final class Memo {
    final Individual<Allocation> scored;
    final long[] untried;

    Memo(Individual<Allocation> scored, long[] untried) {
      this.scored = scored;
      this.untried = untried;
    }
  }

  private final Kernel kernel;
  private final int sites;
  private final @Nullable Memo[] memos;
  private final boolean countsDecide;

  /**
   * Whether each trial leaves rounding errors in a user's state. Skipping the trials that this
   * thread happens to remember would then make the plan depend on the threads.
   */
  private final boolean trialsLeaveRoundingErrors;

  /**
   * For the current allocation, a bit for each kind of change: two modes, and the heads reached.
   */
  private final long[] failedKinds = new long[4];

  private Memo current;
  private boolean loaded;

  KernelTrials(Problem problem) {
    sites = problem.field().size();
    Allocation asleep = Allocation.of(sites, site -> Mode.ASLEEP);
    kernel = new Kernel(problem, asleep);
    countsDecide = new CountScorer(problem).coversProblem();
    trialsLeaveRoundingErrors = !OwnState.termsOf(problem).isEmpty();
    memos =
        new Memo[Integer.highestOneBit(Math.min(MOST_MEMOS, 1 + MOST_SITES_REMEMBERED / sites))];
    current = new Memo(new Individual<>(asleep, 0), new long[0]);
  }

  /** Scores an allocation by applying its differences from the last one that the kernel held. */
  static Individual<Allocation> score(Kernel kernel, Allocation allocation) {
    kernel.load(allocation);
    return new Individual<>(allocation, kernel.objective(), (double) kernel.violation());
  }

  @Override
  public Individual<Allocation> begin(Allocation allocation) {
    if (trialsLeaveRoundingErrors || !current.scored.genome().equals(allocation)) {
      int slot = ((allocation.hashCode() * 0x9E3779B9) >>> 16) & (memos.length - 1);
      Memo memo = trialsLeaveRoundingErrors ? null : memos[slot];
      loaded = memo == null || !memo.scored.genome().equals(allocation);
      if (memo == null || loaded) {
        memo = new Memo(score(kernel, allocation), everyChange(allocation));
        memos[slot] = memo;
      }
      current = memo;
      Arrays.fill(failedKinds, 0);
    }
    return current.scored;
  }

  private long[] everyChange(Allocation allocation) {
    long[] changes = new long[4 * ((sites + 63) >>> 6)];
    for (int at = 0; at < changes.length; at++) {
      changes[at] = ~allocation.bits(Mode.ofDigit(at & 3), at >>> 2);
    }
    return changes;
  }

  @Override
  public int nextWorthTrying(int from) {
    long[] untried = current.untried;
    long wanted = -1L << from;
    for (int at = 4 * (from >>> 6); at < untried.length; at += 4, wanted = -1L) {
      long found = wanted & (untried[at] | untried[at + 1] | untried[at + 2] | untried[at + 3]);
      if (found != 0) {
        return 16 * at + Long.numberOfTrailingZeros(found);
      }
    }
    return sites;
  }

  @Override
  public @Nullable Individual<Allocation> attempt(int site, Mode mode) {
    int at = 4 * (site >>> 6) + mode.digit();
    if ((current.untried[at] & (1L << site)) == 0) {
      return null;
    }
    if (!loaded) {
      kernel.load(current.scored.genome());
      loaded = true;
    }
    Mode own = kernel.mode(site);
    long kind = kind(site, own, mode);
    if ((failedKinds[own.digit()] & kind) != 0 || !kernel.improves(site, mode)) {
      failedKinds[own.digit()] |= kind;
      current.untried[at] &= ~(1L << site);
      return null;
    }
    loaded = false;
    Individual<Allocation> changed = score(kernel, current.scored.genome().with(site, mode));
    // The gain may have been a rounding error, which loading has removed.
    return changed.beats(current.scored) ? changed : null;
  }

  /** Returns the bit for a change's kind, or 0 if it must be priced by itself. */
  private long kind(int site, Mode from, Mode to) {
    int before = kernel.headsInReach(site, from);
    int after = kernel.headsInReach(site, to);
    boolean alike = countsDecide && from != Mode.HEAD && to != Mode.HEAD && (before | after) < 4;
    return alike ? 1L << (16 * to.digit() + 4 * before + after) : 0;
  }
}
