package org.wsnsap.experiments.race;

import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.wsnsap.objectives.Problem;

/**
 * Textbook simulated annealing on one thread: a random move, the Metropolis rule, and geometric
 * cooling. It heats up again and again, each time for more moves, so that it arrives early on an
 * easy field. {@link Tuning} has its settings, and how they were found.
 */
final class PlainAnnealing {
  private static final int FIRST_MOVES_PER_SITE = 20;
  private static final double GROWTH = 1.5;
  private static final int MOVES_BETWEEN_LOOKS_AT_THE_CLOCK = 256;

  private final Encoding encoding;
  private final Tuning tuning;
  private final PeerMoves peerMoves;
  private final UniformRandomProvider random;
  private final Trace trace;
  private final int[] values;

  private PlainAnnealing(Problem problem, Encoding encoding, long seed, Trace trace) {
    this.encoding = encoding;
    tuning = Tuning.forAnnealing(problem);
    this.trace = trace;
    peerMoves = new PeerMoves(problem, encoding.values());
    random = new SplitMix64(seed);
    values = peerMoves.start(random);
  }

  static Contender contender(String name, Function<Problem, Encoding> encodingOf) {
    return Contender.onEachCore(
        name,
        (problem, seed, trace) ->
            new PlainAnnealing(problem, encodingOf.apply(problem), seed, trace).run());
  }

  private void run() {
    for (int site = 0; site < values.length; site++) {
      encoding.set(site, values[site]);
    }
    for (double moves = FIRST_MOVES_PER_SITE * values.length; !trace.isOver(); moves *= GROWTH) {
      cool((long) moves);
    }
  }

  private void cool(long moves) {
    double temperature = tuning.temperature();
    double factor = Math.pow(tuning.cooling(), -1.0 / (double) moves);
    double cost = encoding.cost(tuning.penalty(), trace);
    for (long move = 0; move < moves; move++, temperature *= factor) {
      if (move % MOVES_BETWEEN_LOOKS_AT_THE_CLOCK == 0 && trace.isOver()) {
        return;
      }
      PeerMoves.Change change = peerMoves.draw(site -> values[site], random);
      int value = values[change.site()];
      int otherValue = values[change.otherSite()];
      // The new head comes before the old one goes, so that few sites have to look for a head.
      set(change.otherSite(), change.otherValue());
      set(change.site(), change.value());
      double tried = encoding.cost(tuning.penalty(), trace);
      if (tried <= cost || random.nextDouble() < Math.exp((cost - tried) / temperature)) {
        cost = tried;
      } else {
        set(change.site(), value);
        set(change.otherSite(), otherValue);
      }
    }
  }

  private void set(int site, int value) {
    values[site] = value;
    encoding.set(site, value);
  }
}
