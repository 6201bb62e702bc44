package org.wsnsap.memetic.internal.bound;

import org.wsnsap.model.Allocation;
import org.wsnsap.model.Mode;

/** An approximate solution of a linear relaxation and of its dual, by site. Never changed. */
final class Iterate {
  /** From 0 to 1: how far each site is a head, and how far unserved. */
  final double[] head;

  final double[] unserved;

  /** The multiplier of "this site is in exactly one state". */
  final double[] prices;

  /** The size of a typical price above its site's least cost. */
  final double priceScale;

  /** The balance between the dual steps and the primal ones. */
  final double primalWeight;

  Iterate(
      double[] head, double[] unserved, double[] prices, double priceScale, double primalWeight) {
    this.head = head;
    this.unserved = unserved;
    this.prices = prices;
    this.priceScale = priceScale;
    this.primalWeight = primalWeight;
  }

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
    return new Iterate(head, new double[table.sites], prices, scale, 1);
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
