package org.wsnsap.memetic.internal.bound;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.internal.constraint.Constraint;
import org.wsnsap.objectives.internal.constraint.Cut;
import org.wsnsap.objectives.internal.constraint.Fractional;

/**
 * An approximate solution of a linear relaxation and of its dual, by site. Never changed.
 *
 * @param head with {@code unserved}, how far each site is so, from 0 to 1
 * @param prices the multiplier of "this site is in exactly one state"
 * @param priceScale the size of a typical price above its site's least cost
 * @param primalWeight the balance between the dual steps and the primal ones
 * @param multipliers one for each of the cuts that the relaxation has
 */
@SuppressWarnings("ArrayRecordComponent") // Iterates are never compared.
record Iterate(
    double[] head,
    double[] unserved,
    double[] prices,
    double priceScale,
    double primalWeight,
    List<Cut> cuts,
    double[] multipliers) {
  /** A cut counts as broken if its two sides differ by this share of their size. */
  private static final double BROKEN = 1e-4;

  /** Returns a plan's heads, with each site priced at its least cost. */
  static Iterate at(Allocation plan, LevelTable table) {
    double[] head = new double[table.sites];
    double[] prices = new double[table.sites];
    double excess = Math.abs(table.spCi) * table.sites / Math.max(1, plan.count(Mode.HEAD));
    for (int site = 0; site < table.sites; site++) {
      head[site] = plan.mode(site) == Mode.HEAD ? 1 : 0;
    }
    for (int site = 0; site < table.sites; site++) {
      int level = table.firstLevel[site];
      double least = Math.min(table.asHead[site], table.unserved[site]);
      least = level < table.firstLevel[site + 1] ? Math.min(least, table.levelCost[level]) : least;
      prices[site] = Double.isFinite(least) ? least : 0;
      double paid = head[site] == 1 ? table.asHead[site] : cheapestState(site, head, table);
      excess += Double.isFinite(paid) ? paid - least : 0;
    }
    double scale = excess > 0 ? excess / table.sites : 1;
    return new Iterate(head, new double[table.sites], prices, scale, 1, List.of(), new double[0]);
  }

  /**
   * Returns this iterate with the cuts that it breaks added, and without those that have gone
   * slack. If it breaks no new cut, it returns itself.
   */
  Iterate separated(List<Constraint> constraints) {
    double[] values = Doubles.concat(head, unserved);
    Map<Cut, Double> kept = new LinkedHashMap<>();
    for (int i = 0; i < cuts.size(); i++) {
      if (multipliers[i] > 0 || cuts.get(i).shortfall(values) > 0) {
        kept.put(cuts.get(i), multipliers[i]);
      }
    }
    int old = kept.size();
    for (Constraint constraint : constraints) {
      constraint.separate(
          new Fractional(values),
          cut -> {
            double size = Math.abs(cut.least() - cut.shortfall(values)) + Math.abs(cut.least());
            if (cut.shortfall(values) > BROKEN * size) {
              kept.putIfAbsent(cut, 0.0);
            }
          });
    }
    return kept.size() == old
        ? this
        : new Iterate(
            head,
            unserved,
            prices,
            priceScale,
            primalWeight,
            List.copyOf(kept.keySet()),
            Doubles.toArray(kept.values()));
  }

  /** Returns the sites that are heads the most, as many as the heads add up to. */
  int[] rounded() {
    return IntStream.range(0, head.length)
        .filter(site -> head[site] > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(site -> -head[site]))
        .limit(Math.round(Arrays.stream(head).sum()))
        .mapToInt(Integer::intValue)
        .sorted()
        .toArray();
  }

  /** Returns what a site pays for its cheapest head, or else for having none. */
  private static double cheapestState(int site, double[] head, LevelTable table) {
    for (int level = table.firstLevel[site]; level < table.firstLevel[site + 1]; level++) {
      for (int at = table.firstHead[level]; at < table.firstHead[level + 1]; at++) {
        if (head[table.head[at]] == 1) {
          return Math.min(table.levelCost[level], table.unserved[site]);
        }
      }
    }
    return table.unserved[site];
  }
}
