package org.wsnsap.lifetime;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;

/**
 * The elections of LEACH (Heinzelman, Chandrakasan and Balakrishnan 2000). Each site is elected
 * once in an epoch. A site with no elected head in range is its own head for the round.
 */
final class Leach implements Protocol {
  private final Neighbours neighbours;
  private final long epoch;
  private final UniformRandomProvider random;
  private final boolean[] hasLed;

  Leach(Field field, double headShare, long seed) {
    neighbours = field.neighbours();
    epoch = Math.round(1 / headShare);
    random = new SplitMix64(seed);
    hasLed = new boolean[field.size()];
  }

  @Override
  public Allocation plan(long round, IntToDoubleFunction joulesLeft) {
    if (round % epoch == 0) {
      Arrays.fill(hasLed, false);
    }
    Mode[] modes = new Mode[hasLed.length];
    for (int site = 0; site < modes.length; site++) {
      if (!hasLed[site] && random.nextLong(epoch - round % epoch) == 0) {
        hasLed[site] = true;
        lead(site, modes);
      }
    }
    return Allocation.of(modes.length, site -> modes[site] == null ? Mode.HEAD : modes[site]);
  }

  private void lead(int head, Mode[] modes) {
    modes[head] = Mode.HEAD;
    for (int link = neighbours.first(head); link < neighbours.end(head); link++) {
      int site = neighbours.site(link);
      if (modes[site] == null || modes[site] == Mode.LONG_RANGE) {
        modes[site] = link < neighbours.shortEnd(head) ? Mode.SHORT_RANGE : Mode.LONG_RANGE;
      }
    }
  }
}
