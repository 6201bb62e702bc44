package org.wsnsap.lifetime;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.internal.table.FirstFit;

/**
 * The elections of LEACH (Heinzelman, Chandrakasan and Balakrishnan 2000). Each site is elected
 * once in an epoch. A site with no elected head in range is its own head for the round.
 */
final class Leach implements Protocol {
  private final Problem unconstrained;
  private final long epoch;
  private final UniformRandomProvider random;
  private final boolean[] hasLed;

  Leach(Field field, double headShare, long seed) {
    unconstrained = Problem.paper(field);
    epoch = Math.round(1 / headShare);
    random = new SplitMix64(seed);
    hasLed = new boolean[field.size()];
  }

  @Override
  public Allocation plan(long round, IntToDoubleFunction joulesLeft) {
    if (round % epoch == 0) {
      Arrays.fill(hasLed, false);
    }
    IntStream.Builder elected = IntStream.builder();
    for (int site = 0; site < hasLed.length; site++) {
      if (!hasLed[site] && random.nextLong(epoch - round % epoch) == 0) {
        hasLed[site] = true;
        elected.add(site);
      }
    }
    Allocation joined = FirstFit.around(unconstrained, elected.build());
    return Allocation.of(
        hasLed.length, site -> joined.mode(site) == Mode.ASLEEP ? Mode.HEAD : joined.mode(site));
  }
}
