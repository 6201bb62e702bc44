package org.wsnsap.experiments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.wsnsap.lifetime.Lifetime;
import org.wsnsap.lifetime.Schedule;
import org.wsnsap.lifetime.internal.Column;
import org.wsnsap.lifetime.internal.MasterProgram;
import org.wsnsap.lifetime.internal.SparseProgram;
import org.wsnsap.model.Field;
import org.wsnsap.model.Point;
import org.wsnsap.objectives.PlainScorer;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.catalog.RadioModel;
import picocli.CommandLine.Command;

/** Three ways to solve the linear program that shares a lifetime's rounds among plans. */
@Command(name = "master", description = "Solvers of the program that shares rounds among plans.")
public final class MasterPrograms implements Runnable {
  /** The plans that one batch of column generation adds. */
  private static final int NEW_PLANS = 8;

  /** The first-order method stops this near the optimum: two rounds in four thousand. */
  private static final double TOLERANCE = 5e-4;

  private static final int STEPS_PER_RESTART = 400;
  private static final int MOST_RESTARTS = 50;
  private static final int REPEATS = 3;

  @Override
  public void run() {
    Figures.header(
        "sites", "plans", "Commons Math ms", "first-order ms", "ours ms", "ours, 8 more plans: ms");
    measure(100);
    measure(300);
  }

  private static void measure(int sites) {
    Field field = MadeFields.scatter(sites, sites / 3).withMetresPerUnit(40);
    Lifetime lifetime = Lifetime.of(field, new RadioModel(field, new Point(1.5, 4.5), 4000));
    PlainScorer scorer = new PlainScorer(Problem.paper(field));
    List<Column> plans = new ArrayList<>();
    double unit = 0;
    for (long seed = 1; seed <= 2; seed++) {
      Schedule schedule = lifetime.seed(seed).solve();
      unit = (double) schedule.rounds();
      schedule
          .periods()
          .forEach(
              period ->
                  plans.add(
                      new Column(lifetime.simulator(), scorer.evaluate(period.allocation()))));
    }
    double rounds = unit;
    double optimum = solved(plans, rounds).solution().lifetime();
    MasterProgram most = solved(plans.subList(NEW_PLANS, plans.size()), rounds);
    long began = System.nanoTime();
    plans.subList(0, NEW_PLANS).forEach(most::add);
    most.solve(() -> false);
    double again = (System.nanoTime() - began) / 1e6;
    Figures.row(
        sites,
        plans.size(),
        millis(() -> commonsMath(plans, rounds), optimum),
        millis(() -> firstOrder(plans, rounds, optimum), optimum),
        millis(() -> solved(plans, rounds).solution().lifetime(), optimum),
        again);
  }

  /** Returns the least of some times: +∞ for a solver that misses the optimum. */
  private static double millis(DoubleSupplier solver, double optimum) {
    double least = Double.POSITIVE_INFINITY;
    for (int repeat = 0; repeat < REPEATS; repeat++) {
      long began = System.nanoTime();
      if (Math.abs(solver.getAsDouble() / optimum - 1) > TOLERANCE) {
        break;
      }
      least = Math.min(least, (System.nanoTime() - began) / 1e6);
    }
    return least;
  }

  private static MasterProgram solved(List<Column> plans, double unit) {
    MasterProgram master =
        new MasterProgram(plans.get(0).use.length, unit, plans.size() + NEW_PLANS);
    plans.forEach(master::add);
    master.solve(() -> false);
    return master;
  }

  private static double commonsMath(List<Column> plans, double unit) {
    List<LinearConstraint> batteries =
        IntStream.range(0, plans.get(0).use.length)
            .mapToObj(site -> plans.stream().mapToDouble(plan -> unit * plan.use[site]).toArray())
            .map(row -> new LinearConstraint(row, Relationship.LEQ, 1))
            .toList();
    LinearObjectiveFunction total = new LinearObjectiveFunction(ones(plans.size()), 0);
    return unit
        * new SimplexSolver()
            .optimize(
                total,
                new LinearConstraintSet(batteries),
                GoalType.MAXIMIZE,
                new NonNegativeConstraint(true))
            .getValue();
  }

  /** The upper bound's own method, which is told the optimum so that it can stop at once. */
  private static double firstOrder(List<Column> plans, double unit, double optimum) {
    int sites = plans.get(0).use.length;
    SparseProgram.Builder matrix = new SparseProgram.Builder(ones(sites), sites * plans.size());
    for (Column plan : plans) {
      matrix.variable(1);
      IntStream.range(0, sites).forEach(site -> matrix.entry(site, unit * plan.use[site]));
    }
    SparseProgram program = matrix.build();
    double lifetime = 0;
    for (int restart = 0;
        restart < MOST_RESTARTS && lifetime < optimum * (1 - TOLERANCE);
        restart++) {
      IntStream.range(0, STEPS_PER_RESTART).forEach(step -> program.step());
      double[] shares = program.primals();
      double mostUsed =
          IntStream.range(0, sites)
              .mapToDouble(
                  site ->
                      IntStream.range(0, shares.length)
                          .mapToDouble(i -> shares[i] * plans.get(i).use[site])
                          .sum())
              .max()
              .orElseThrow();
      lifetime = Arrays.stream(shares).sum() / mostUsed;
      program.restart();
    }
    return lifetime;
  }

  private static double[] ones(int count) {
    double[] ones = new double[count];
    Arrays.fill(ones, 1);
    return ones;
  }
}
