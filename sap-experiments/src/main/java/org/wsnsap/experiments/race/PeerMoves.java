package org.wsnsap.experiments.race;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.PermutationSampler;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.Problem;

/**
 * The moves that all the peers use. They include moving a head to a neighbour, which the peers'
 * libraries do not provide. Under a limit on heads, the peers start with that many and keep that
 * number, which suits the listed costs.
 */
final class PeerMoves {
  private static final int HEAD = 1;

  /** Of every ten draws over heads, so many are shifts. One more is the loss of a head. */
  private static final int SHIFTS = 8;

  /** The outcomes of a draw where a site has two values. With four, most go to changes of mode. */
  private static final int OUTCOMES_OF_HEADS = 10;

  private static final int OUTCOMES_OF_MODES = 40;

  /** The share of the shifts that keep within the short range. Both annealers gain much by it. */
  private static final double SHORT_SHIFTS = 0.75;

  private static final int MOST_TRIES_FOR_A_HEAD = 100;

  /** Sets one site to a value and another to another. The two sites may be the same. */
  record Change(int site, int value, int otherSite, int otherValue) {}

  private final Neighbours neighbours;
  private final int sites;
  private final int values;
  private final int maxHeads;

  /** Makes the changes for sites that take so many values. */
  PeerMoves(Problem problem, int values) {
    neighbours = problem.field().neighbours();
    sites = problem.field().size();
    maxHeads = problem.constraints().maxHeads();
    this.values = values;
  }

  /** Returns the values to start from: one head, or at random as many as the limit. */
  int[] start(UniformRandomProvider random) {
    int[] start = new int[sites];
    Arrays.fill(start, values - 2);
    int[] heads =
        keepsCount() ? new PermutationSampler(random, sites, maxHeads).sample() : new int[] {0};
    for (int head : heads) {
      start[head] = HEAD;
    }
    return start;
  }

  /**
   * Draws a shift of a head, the loss of one, or another value for any site. Where the number of
   * heads is kept, a move of a head to any site takes the place of the last two.
   */
  Change draw(IntUnaryOperator valueOf, UniformRandomProvider random) {
    int kind = random.nextInt(values == 2 ? OUTCOMES_OF_HEADS : OUTCOMES_OF_MODES);
    int site = kind <= SHIFTS || keepsCount() ? someHead(valueOf, random) : random.nextInt(sites);
    int value = valueOf.applyAsInt(site);
    int first = neighbours.first(site);
    if (kind < SHIFTS && value == HEAD && first < neighbours.end(site)) {
      boolean near = first < neighbours.shortEnd(site) && random.nextDouble() < SHORT_SHIFTS;
      int end = near ? neighbours.shortEnd(site) : neighbours.end(site);
      return exchange(site, neighbours.site(random.nextInt(first, end)), valueOf);
    }
    if (keepsCount()) {
      return exchange(site, random.nextInt(sites), valueOf);
    }
    int changed = (value + 1 + random.nextInt(values - 1)) % values;
    return new Change(site, changed, site, changed);
  }

  private boolean keepsCount() {
    return maxHeads < sites;
  }

  private int someHead(IntUnaryOperator valueOf, UniformRandomProvider random) {
    int site = random.nextInt(sites);
    for (int tries = 0;
        tries < MOST_TRIES_FOR_A_HEAD && valueOf.applyAsInt(site) != HEAD;
        tries++) {
      site = random.nextInt(sites);
    }
    return site;
  }

  private static Change exchange(int site, int other, IntUnaryOperator valueOf) {
    return new Change(site, valueOf.applyAsInt(other), other, valueOf.applyAsInt(site));
  }
}
