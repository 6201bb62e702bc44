package org.wsnsap.lifetime.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wsnsap.lifetime.Simulator;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.SiteRule;
import org.wsnsap.objectives.catalog.RadioModel;

/**
 * What a round uses of each battery, link by link, and the bound on the lifetime that any prices
 * give. If the batteries are worth P together, and no plan's round costs less than c, then no
 * schedule has more than P / c rounds. Immutable.
 *
 * <p>The least cost is bounded by Lagrangian relaxation of "each site is a head, a member or
 * unserved". A member may join any head in range. Of the constraints only the coverage, the limit
 * on heads and the rules on heads are read: leaving any other out can only raise the bound.
 */
final class RoundCost {
  /** More than the relative error of the few operations that make one term of a sum. */
  private static final double ROUNDING = 0x1p-48;

  final int sites;
  final Neighbours neighbours;
  final int mostHeads;
  final int mostUnserved;
  final boolean[] mayLead;
  final boolean[] mustLead;

  /** For each site, the share of its battery that a round takes: as a head, and for each member. */
  final double[] leading;

  final double[] receiving;

  /** For each link of a head, the share that the member at its far end uses of its own battery. */
  final double[] sending;

  RoundCost(Simulator simulator, Problem problem) {
    RadioModel radio = simulator.radio();
    sites = problem.field().size();
    neighbours = problem.field().neighbours();
    mostHeads = Math.min(sites, problem.constraints().maxHeads());
    mostUnserved = sites - Math.max(1, problem.minServed());
    mayLead = new boolean[sites];
    mustLead = new boolean[sites];
    problem.constraints().sites(SiteRule.MUST_BE_HEAD).forEach(site -> mustLead[site] = true);
    leading = new double[sites];
    receiving = new double[sites];
    sending = new double[neighbours.links()];
    double perMember =
        radio.packetBits() * (radio.constants().electronics() + radio.constants().aggregation());
    for (int site = 0; site < sites; site++) {
      mayLead[site] = problem.constraints().allows(site, Mode.HEAD);
      leading[site] = radio.headJoules(site, 0) / simulator.battery(site);
      receiving[site] = perMember / simulator.battery(site);
      for (int link = neighbours.first(site); link < neighbours.end(site); link++) {
        sending[link] =
            radio.memberJoules(neighbours.distance(site, link))
                / simulator.battery(neighbours.site(link));
      }
    }
  }

  /** Returns the least that each site costs when it is served, at some prices of the batteries. */
  double[] cheapestService(double[] prices) {
    double[] least = new double[sites];
    Arrays.setAll(least, site -> prices[site] * leading[site]);
    for (int head = 0; head < sites; head++) {
      for (int link = neighbours.first(head); link < neighbours.end(head); link++) {
        least[neighbours.site(link)] =
            Math.min(least[neighbours.site(link)], joining(head, link, prices));
      }
    }
    return least;
  }

  private double joining(int head, int link, double[] prices) {
    return prices[neighbours.site(link)] * sending[link] + prices[head] * receiving[head];
  }

  /**
   * Returns a number of rounds that no schedule exceeds, whatever the arguments: +∞ if they show
   * nothing.
   *
   * @param prices of each site's whole battery, none negative
   * @param rewards the multipliers: what each site is paid for being served
   */
  double lifetimeAtMost(double[] prices, double[] rewards) {
    double cost = 0;
    double magnitude = 0;
    double[] heads = new double[sites];
    for (int head = 0; head < sites; head++) {
      double net = prices[head] * leading[head] - rewards[head];
      magnitude += prices[head] * leading[head] + 3 * Math.abs(rewards[head]);
      for (int link = neighbours.first(head); link < neighbours.end(head); link++) {
        net += Math.min(0, joining(head, link, prices) - rewards[neighbours.site(link)]);
        magnitude += Math.abs(rewards[neighbours.site(link)]);
      }
      cost += rewards[head] + (mustLead[head] ? net : 0);
      heads[head] = mayLead[head] && !mustLead[head] ? net : 0;
    }
    long forced = IntStream.range(0, sites).filter(site -> mustLead[site]).count();
    cost += sumOfLowest(heads, Math.max(0, mostHeads - forced));
    cost += sumOfLowest(Arrays.stream(rewards).map(reward -> -reward).toArray(), mostUnserved);
    // A sum of n terms is off by less than n roundings of their magnitudes, and none has over 3n.
    cost -= 3 * ROUNDING * sites * magnitude;
    double worth =
        IntStream.range(0, sites).mapToDouble(site -> leading[site] > 0 ? prices[site] : 0).sum();
    return cost > 0 ? worth / cost * (1 + ROUNDING * sites) : Double.POSITIVE_INFINITY;
  }

  /** Returns the least sum of at most so many of some values. */
  private static double sumOfLowest(double[] values, long most) {
    return Arrays.stream(values).filter(value -> value < 0).sorted().limit(most).sum();
  }
}
