package org.wsnsap.lifetime.internal;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.wsnsap.lifetime.Simulator;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.Problem;

/**
 * A number of rounds that no schedule exceeds, which falls with work. {@link RoundCost} evaluates
 * it from the dual variables of a linear relaxation, so it is valid however far those are from
 * their optimum. For one thread at a time.
 *
 * <p>The relaxation's variables are the lifetime, the rounds for which each site is a head or
 * unserved, and those for which each link is used, at most as long as its head is one.
 */
public final class UpperBound {
  /** The relaxation takes about 150 bytes a link. Past this many links, first prices must do. */
  private static final int MOST_LINKS = 3_000_000;

  /** The steps between two evaluations, at each of which the method restarts. */
  private static final int STEPS_PER_RESTART = 400;

  /** Few fields gain more than half a percent from more steps than this. */
  private static final int MOST_STEPS = 6000;

  /** The rows of the relaxation begin with these, each one a site long, and then the links'. */
  private static final int BATTERY_ROWS = 0;

  private static final int SERVICE_ROWS = 1;

  private final RoundCost cost;
  private final int sites;

  /** The rounds that one unit of a variable stands for, which keeps the entries near 1. */
  private final double unit;

  private @Nullable SparseProgram relaxation;
  private double value;
  private int steps;

  /** Makes the bound that equal prices give. */
  public UpperBound(Simulator simulator, Problem problem) {
    cost = new RoundCost(simulator, problem);
    sites = cost.sites;
    // Sending a packet costs about as much as receiving it.
    unit = 1 / (2 * Arrays.stream(cost.receiving).filter(use -> use > 0).average().orElse(1));
    double[] perJoule = new double[sites];
    Arrays.setAll(perJoule, site -> cost.leading[site] > 0 ? simulator.battery(site) : 0);
    value = cost.lifetimeAtMost(perJoule, cost.cheapestService(perJoule));
  }

  /** Returns the bound: +∞ if there is none. */
  public double value() {
    return value;
  }

  /** Takes so many steps, unless it has converged or a stop is requested. */
  public void advance(long count, BooleanSupplier stop) {
    if (cost.neighbours.links() > MOST_LINKS || steps >= MOST_STEPS || count == 0) {
      return;
    }
    SparseProgram program = relaxation == null ? relax() : relaxation;
    relaxation = program;
    for (long left = count; left > 0 && steps < MOST_STEPS && !stop.getAsBoolean(); left--) {
      program.step();
      if (++steps % STEPS_PER_RESTART == 0) {
        program.restart();
      }
    }
    double[] duals = program.duals();
    double[] prices = Arrays.copyOfRange(duals, BATTERY_ROWS * sites, (BATTERY_ROWS + 1) * sites);
    double[] rewards = Arrays.copyOfRange(duals, SERVICE_ROWS * sites, (SERVICE_ROWS + 1) * sites);
    Arrays.setAll(rewards, site -> rewards[site] / unit);
    value = Math.min(value, cost.lifetimeAtMost(prices, rewards));
  }

  private SparseProgram relax() {
    Neighbours neighbours = cost.neighbours;
    int headLimitRow = 2 * sites;
    int coverageRow = headLimitRow + 1;
    int firstForcedRow = coverageRow + 1;
    int firstLinkRow = firstForcedRow + sites;
    double[] limits = new double[firstLinkRow + neighbours.links()];
    Arrays.fill(limits, 0, sites, 1);
    SparseProgram.Builder program =
        new SparseProgram.Builder(limits, 5 * neighbours.links() + 8 * sites + 2);
    program.variable(sites);
    for (int site = 0; site < sites; site++) {
      program
          .entry(SERVICE_ROWS * sites + site, 1)
          .entry(firstForcedRow + site, cost.mustLead[site] ? 1 : 0);
    }
    program
        .entry(headLimitRow, cost.mostHeads < sites ? -cost.mostHeads : 0)
        .entry(coverageRow, -cost.mostUnserved);
    for (int head = 0; head < sites; head++) {
      if (cost.mostUnserved > 0) {
        program.variable(0).entry(SERVICE_ROWS * sites + head, -1).entry(coverageRow, 1);
      }
      if (cost.mayLead[head]) {
        program
            .variable(0)
            .entry(head, unit * cost.leading[head])
            .entry(SERVICE_ROWS * sites + head, -1);
        program
            .entry(headLimitRow, cost.mostHeads < sites ? 1 : 0)
            .entry(firstForcedRow + head, cost.mustLead[head] ? -1 : 0);
        addLinks(program, head, firstLinkRow);
      }
    }
    return program.build();
  }

  /** Ends the variable of a head with its links' rows, and adds the variable of each link. */
  private void addLinks(SparseProgram.Builder program, int head, int firstLinkRow) {
    Neighbours neighbours = cost.neighbours;
    for (int link = neighbours.first(head); link < neighbours.end(head); link++) {
      program.entry(firstLinkRow + link, -1);
    }
    for (int link = neighbours.first(head); link < neighbours.end(head); link++) {
      int member = neighbours.site(link);
      program
          .variable(0)
          .entry(member, unit * cost.sending[link])
          .entry(head, unit * cost.receiving[head]);
      program.entry(SERVICE_ROWS * sites + member, -1).entry(firstLinkRow + link, 1);
    }
  }
}
