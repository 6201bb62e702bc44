package org.wsnsap.memetic.internal.backbone;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.wsnsap.memetic.Fixtures;
import org.wsnsap.model.Field;
import org.wsnsap.model.Neighbours;
import org.wsnsap.model.Samples;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.PlainScorer;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.SiteRule;
import org.wsnsap.objectives.WeightedSum;
import org.wsnsap.objectives.internal.table.FirstFit;

/** The incremental scores and cut vertices, against counting and searching from scratch. */
class WeightedCoverTest {
  @Provide
  Arbitrary<Field> fields() {
    return Samples.fields(30);
  }

  @Property(seed = "1", tries = 100)
  void dropsTheWeakestHeadThatIsNoCutVertex(@ForAll("fields") Field field, @ForAll long seed) {
    UniformRandomProvider random = new SplitMix64(seed);
    Problem problem =
        new Problem(
            field,
            WeightedSum.paper(),
            Fixtures.withAnyBackbone(field, Constraints.none(), random));
    BackboneBuilder builder = new BackboneBuilder(problem);
    WeightedCover cover = builder.repair(new int[0], field.size());
    PlainScorer scorer = new PlainScorer(problem);
    // Gateways that nothing can connect stay a violation.
    long unavoidable =
        scorer.evaluate(FirstFit.around(problem, IntStream.of(cover.heads()))).violation();
    int[] weights = new int[field.size()];
    cover.candidates.servable().stream()
        .forEach(site -> weights[site] = WeightedCover.FIRST_WEIGHT);
    assertThat(penalty(problem, cover.heads(), weights)).isZero();
    cover.openAll();

    for (int step = 0; step < 40; step++) {
      int site = random.nextInt(field.size());
      int[] heads = cover.heads();
      int before = penalty(problem, heads, weights);
      if (random.nextBoolean() && cover.isVacant(site) && cover.linksAt(site) > 0) {
        int gain = cover.gain(site);
        cover.add(site);
        assertThat(penalty(problem, cover.heads(), weights)).isEqualTo(before - gain);
      } else if (cover.isUnserved(site)) {
        cover.raiseWeight(site);
        weights[site]++;
      } else if (heads.length > 1) {
        int least =
            IntStream.of(heads)
                .filter(
                    head ->
                        problem
                            .constraints()
                            .sites(SiteRule.MUST_BE_HEAD)
                            .noneMatch(s -> s == head))
                .mapToObj(head -> IntStream.of(heads).filter(other -> other != head).toArray())
                .filter(
                    rest ->
                        scorer.evaluate(FirstFit.around(problem, IntStream.of(rest))).violation()
                            == unavoidable)
                .mapToInt(rest -> penalty(problem, rest, weights))
                .min()
                .orElse(-1);
        int weakest = cover.weakestHead(0);
        assertThat(weakest == WeightedCover.NONE ? -1 : before + cover.loss(weakest))
            .isEqualTo(least);
        if (weakest != WeightedCover.NONE) {
          cover.drop(weakest);
          assertThat(penalty(problem, cover.heads(), weights)).isEqualTo(least);
        }
      }
      assertThat(scorer.evaluate(FirstFit.around(problem, IntStream.of(cover.heads()))).violation())
          .isEqualTo(unavoidable);
    }
  }

  private static int penalty(Problem problem, int[] heads, int[] weights) {
    Neighbours neighbours = problem.field().neighbours();
    int[] lacking =
        IntStream.of(weights).map(w -> Math.max(1, problem.constraints().redundancy())).toArray();
    for (int head : heads) {
      lacking[head] = 0;
      IntStream.range(neighbours.first(head), neighbours.end(head))
          .forEach(link -> lacking[neighbours.site(link)]--);
    }
    return IntStream.range(0, weights.length).map(s -> weights[s] * Math.max(0, lacking[s])).sum();
  }
}
