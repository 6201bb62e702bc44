package org.wsnsap.memetic.paper;

import org.wsnsap.evolution.Evaluator;
import org.wsnsap.evolution.Individual;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.model.internal.Tally;
import org.wsnsap.objectives.CountScorer;
import org.wsnsap.objectives.Problem;

/**
 * Scores a whole allocation 64 sites at a time, by intersecting each head's neighbour masks with
 * the members. Unlike the kernel's, its time does not depend on what it scored before, which suits
 * the children of a crossover; {@code ChildScoringBenchmark} compares the two. Its masks form a
 * dense matrix, unlike the model's, so that it can combine all heads one word at a time.
 */
final class BitScorer implements Evaluator<Allocation> {
  /** The masks grow with the square of the field, and past this they fall out of the cache. */
  private static final int MOST_SITES = 1024;

  private final CountScorer scorer;
  private final int words;

  /** At 2 * (site * words + word) the site's neighbours in long range; next, those in short. */
  private final long[] masks;

  private final Tally tally = new Tally();

  BitScorer(Problem problem) {
    scorer = new CountScorer(problem);
    int sites = problem.field().size();
    words = (sites + 63) >>> 6;
    masks = new long[2 * sites * words];
    Neighbours neighbours = problem.field().neighbours();
    for (int site = 0; site < sites; site++) {
      for (int link = neighbours.first(site); link < neighbours.end(site); link++) {
        int other = neighbours.site(link);
        int at = 2 * (site * words + (other >>> 6));
        masks[at] |= 1L << other;
        masks[at + 1] |= link < neighbours.shortEnd(site) ? 1L << other : 0;
      }
    }
  }

  static boolean supports(Problem problem) {
    return problem.field().size() <= MOST_SITES && new CountScorer(problem).coversProblem();
  }

  @Override
  public Individual<Allocation> evaluate(Allocation allocation) {
    int[] rows = new int[allocation.count(Mode.HEAD)];
    for (int word = 0, count = 0; word < words; word++) {
      for (long heads = allocation.bits(Mode.HEAD, word); heads != 0; heads &= heads - 1) {
        rows[count++] = 2 * words * (64 * word + Long.numberOfTrailingZeros(heads));
      }
    }
    int longRange = 0;
    int shortRange = 0;
    int clustered = 0;
    int reaches = 0;
    for (int word = 0; word < words; word++) {
      long far = allocation.bits(Mode.LONG_RANGE, word);
      long near = allocation.bits(Mode.SHORT_RANGE, word);
      long reached = 0;
      for (int row : rows) {
        long members = (masks[row + 2 * word] & far) | (masks[row + 2 * word + 1] & near);
        reached |= members;
        reaches += Long.bitCount(members);
      }
      longRange += Long.bitCount(far);
      shortRange += Long.bitCount(near);
      clustered += Long.bitCount(reached);
    }
    int members = longRange + shortRange;
    int asleep = allocation.size() - rows.length - members;
    tally.set(rows.length, longRange, shortRange, asleep, members - clustered, reaches - clustered);
    return new Individual<>(allocation, scorer.objective(tally), (double) scorer.violation(tally));
  }
}
