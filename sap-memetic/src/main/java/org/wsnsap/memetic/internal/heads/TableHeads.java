package org.wsnsap.memetic.internal.heads;

import static java.util.Objects.requireNonNull;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wsnsap.memetic.internal.cover.SetCover;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.internal.constraint.Requirements;
import org.wsnsap.objectives.internal.table.LinearObjective;
import org.wsnsap.objectives.internal.table.NearestFirst;
import org.wsnsap.objectives.internal.table.SortedTable;

/** Heads under any table of costs. */
final class TableHeads extends HeadSet {
  /** The sums in this class drift by less than this share of their largest terms. */
  private static final double ROUNDING = 1e-12;

  /** The sites among which {@link #addNear} looks for the one that pays most. */
  private static final int SITES_COMPARED = 16;

  private final int[] first;
  private final int[] headOf;
  private final NearestHeads sites;
  private final double[] weightUnit;

  /** The swap being priced: what each site would save the cluster beyond its gain. */
  private final SparseSums extra;

  private @Nullable SortedTable table;

  private double[] asHead = {};
  private double coveragePrice;
  private double total;
  private double highestCost;

  TableHeads(Problem problem, Requirements requirements, NearestFirst rows) {
    super(
        problem,
        requirements,
        (int) IntStream.range(0, rows.size).filter(s -> rows.lastRank(s) > 0).count());
    first = rows.first;
    headOf = rows.head;
    sites = new NearestHeads(this, rows);
    weightUnit = new double[size];
    extra = new SparseSums(size);
  }

  private SortedTable table() {
    return requireNonNull(table);
  }

  @Override
  void adopt(LinearObjective objective) {
    table = requireNonNull(objective.table());

    asHead = table.asHead;
    coveragePrice = 0;
  }

  @Override
  void rebuild() {
    sites.findAll();
    setCoveragePrice(coveragePrice);
  }

  @Override
  void setCoveragePrice(double price) {
    SortedTable costs = table();
    coveragePrice = price;
    total = 0;
    for (int site = 0; site < size; site++) {
      double served = Math.min(costs.joining[sites.entry(site)], costs.declining[site] + price);
      total += sites.isInReach(site) ? served : costs.outOfReach[site];
      total += isHead(site) ? Math.abs(asHead[site]) : 0;
    }
    highestCost = total > 0 ? COST_CAP_FACTOR * total : Double.POSITIVE_INFINITY;
    for (int site = 0; site < size; site++) {
      sites.costCap[site] = Math.min(costs.declining[site] + price, highestCost);
      sites.unserved[site] = Math.min(costs.outOfReach[site], highestCost) + price;
    }
    sites.reprice(costs.joining);
  }

  @Override
  void added(int head) {
    sites.added(head);
  }

  @Override
  void dropped(int head) {
    sites.dropped(head);
  }

  @Override
  boolean leavingOutNeverPays() {
    return table().leavingOutNeverPays();
  }

  @Override
  void relaxCoverage() {
    setCoveragePrice(0);
    for (int site = 0; site < size; site++) {
      if (!mustServeAll && sites.isInReach(site)) {
        sites.unserved[site] = Math.min(sites.unserved[site], table().farthestLinkCost(site));
      }
    }
  }

  @Override
  void startWeights(TemperatureScale scale, double penalty) {
    for (int site = 0; site < size; site++) {
      // A site that is out of reach takes its unit from its nearest candidate head.
      int head = headOf[first[site] + (sites.isInReach(site) ? sites.nearest[site] : 0)];
      weightUnit[site] = head == size ? 0 : scale.at(asHead[head]);
      sites.unserved[site] += sites.isInReach(site) ? penalty * weightUnit[site] : 0;
    }
    raiseWeights(penalty);
  }

  @Override
  void raiseWeights(double step) {
    for (int site = 0; sites.inReach() < size && site < size; site++) {
      if (!sites.isInReach(site)) {
        sites.unserved[site] += step * weightUnit[site];
        sites.reassign(site, sites.nearest[site]);
      }
    }
    work += size;
  }

  @Override
  int inReach() {
    return sites.inReach();
  }

  @Override
  double headCost(int site) {
    return asHead[site];
  }

  @Override
  double gain(int site) {
    return sites.saved[site] - asHead[site];
  }

  @Override
  double loss(int head) {
    return sites.riseWithout(head, null) - asHead[head];
  }

  @Override
  int swapOrDrop(int head, double dropThreshold, GumbelNoise noise) {

    double stay = sites.riseWithout(head, extra) - asHead[head];
    // A swap must gain more than rounding can, or a descent would wander among equals.
    double most = stay + rounding() + noise.next();
    int best = head;
    double without = dropThreshold + noise.next();
    if (without > most) {
      most = without;
      best = NONE;
    }
    int listed = extra.size();
    for (int i = 0; i < listed; i++) {
      int site = extra.site(i);
      double gain = gain(site) + extra.sum(site) + noise.next();
      if (gain > most && site != head) {
        most = gain;
        best = site;
      }
    }
    extra.clear();
    priced += listed;
    work += 4L * listed;
    if (best != head) {
      if (best != NONE) {
        add(best);
      }
      drop(head);
    }
    return best;
  }

  @Override
  void addNear(int from, double threshold, GumbelNoise noise) {
    int site = from;
    for (int other = from + 1; other < Math.min(size, from + SITES_COMPARED); other++) {
      site = sites.paid[other] > sites.paid[site] ? other : site;
    }
    int best = NONE;
    double most = threshold + noise.next();
    for (int entry = first[site], end = entry + sites.nearest[site]; entry < end; entry++) {
      double gain = gain(headOf[entry]) + noise.next();
      if (gain > most) {
        most = gain;
        best = headOf[entry];
      }
    }
    priced += sites.nearest[site];
    work += 4L * sites.nearest[site] + SITES_COMPARED;
    if (best != NONE) {
      add(best);
    }
  }

  @Override
  void forEachSaving(int head, SavingVisitor visitor) {
    sites.forEachSaving(head, visitor);
  }

  /**
   * A capped cost stands for something forbidden, so the mean counts the coverage price in its
   * place.
   */
  @Override
  double typicalSiteLoss() {
    double sum = 0;
    for (int site = 0; site < size; site++) {
      double fallback = sites.fallback(site);
      sum += fallback < highestCost ? Math.abs(fallback - sites.paid[site]) : coveragePrice;
    }
    return sum / Math.max(1, sites.inReach());
  }

  @Override
  double rounding() {
    return ROUNDING * (total + coveragePrice);
  }

  @Override
  double prohibitivePrice() {
    double highest = 0;
    for (int site = 0; site < size; site++) {
      highest =
          Math.max(
              highest,
              Math.min(highestCost, Math.abs(asHead[site]) + table().farthestLinkCost(site)));
    }
    return total + highest > 0 ? 2 * (total + highest) : 1;
  }

  /** If more heads are allowed, a link that costs more than making its site a head is left out. */
  @Override
  SetCover asCovering() {
    work += 4L * headOf.length;
    double[] joining = table().joining;
    SetCover.Builder cover = new SetCover.Builder(size, headOf.length);
    for (int site = 0; site < size; site++) {
      boolean free = count() < maxHeads && headOf[first[site]] == site;
      double most = free ? Math.max(0, asHead[site]) : Double.POSITIVE_INFINITY;
      for (int entry = first[site]; entry < first[site + 1] - 1; entry++) {
        if (joining[entry] <= most) {
          cover.allow(headOf[entry]);
        }
      }
      cover.endElement();
    }
    return cover.build();
  }

  @Override
  double costOfJoining(int site) {
    if (!sites.isInReach(site)) {
      return Double.POSITIVE_INFINITY;
    }
    return isHead(site)
        ? Double.NEGATIVE_INFINITY
        : table().joining[sites.entry(site)] - table().declining(site, sites.entry(site));
  }

  @Override
  Mode mode(int site, boolean joins) {
    return joins || !sites.isInReach(site)
        ? table().mode(sites.entry(site))
        : table().decliningMode(site, sites.entry(site));
  }
}
