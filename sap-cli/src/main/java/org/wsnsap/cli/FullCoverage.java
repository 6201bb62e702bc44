package org.wsnsap.cli;

import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.PaperTerms;
import org.wsnsap.objectives.PlainScorer;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.SiteRule;

/**
 * Looks for a plan that serves every site within a problem's other constraints. The question is
 * NP-hard, so only a plan that is found settles it.
 */
final class FullCoverage {
  /** A site that may be a head, and at most how many sites it would add. */
  private record Candidate(int site, int gain) {}

  private final Problem problem;
  private final Neighbours neighbours;
  private final int sites;

  private FullCoverage(Problem given) {
    problem =
        new Problem(
            given.field(), PaperTerms.FIELD_COVERAGE, given.constraints().withMinCoverage(1));
    neighbours = given.field().neighbours();
    sites = given.field().size();
  }

  /**
   * Tries the most heads, which suit a limit on cluster size, and then few, by greedy set cover.
   */
  static boolean isFound(Problem problem) {
    FullCoverage search = new FullCoverage(problem);
    BitSet all = new BitSet();
    search.candidates().forEach(all::set);
    return search.isFeasible(all) || search.isFeasible(search.greedyCover());
  }

  private IntStream candidates() {
    return IntStream.range(0, sites).filter(site -> problem.constraints().allows(site, Mode.HEAD));
  }

  private BitSet greedyCover() {
    BitSet heads = new BitSet();
    BitSet served = new BitSet();
    problem.constraints().sites(SiteRule.MUST_BE_HEAD).forEach(heads::set);
    heads.stream().flatMap(this::reach).forEach(served::set);
    PriorityQueue<Candidate> queue =
        new PriorityQueue<>(
            Comparator.comparingInt(Candidate::gain).reversed().thenComparingInt(Candidate::site));
    candidates().forEach(site -> queue.add(new Candidate(site, gain(site, served))));
    boolean exactly = problem.constraints().heads().isPresent();
    for (int count = heads.cardinality();
        count < problem.constraints().maxHeads() && !queue.isEmpty(); ) {
      Candidate best = queue.remove();
      int gain = gain(best.site, served);
      if (gain > 0 && gain < best.gain) {
        queue.add(new Candidate(best.site, gain));
      } else if (gain > 0 || (exactly && !heads.get(best.site))) {
        heads.set(best.site);
        reach(best.site).forEach(served::set);
        count++;
      }
    }
    return heads;
  }

  private int gain(int head, BitSet served) {
    return (int) reach(head).filter(site -> !served.get(site)).count();
  }

  /** Returns a site and those within its long range. */
  private IntStream reach(int head) {
    return IntStream.concat(
        IntStream.of(head),
        IntStream.range(neighbours.first(head), neighbours.end(head)).map(neighbours::site));
  }

  private boolean isFeasible(BitSet heads) {
    Allocation plan = Allocation.of(sites, site -> heads.get(site) ? Mode.HEAD : Mode.LONG_RANGE);
    return new PlainScorer(problem).evaluate(plan).feasible();
  }
}
