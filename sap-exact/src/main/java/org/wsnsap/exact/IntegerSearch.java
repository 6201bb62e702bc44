package org.wsnsap.exact;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpObjectiveProto;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;

/** One run of CP-SAT on a program. */
final class IntegerSearch {
  private final Program program;
  private final WholeCosts costs;
  private final CpSolver solver = new CpSolver();

  IntegerSearch(Program program, WholeCosts costs) {
    this.program = program;
    this.costs = costs;
    // The relaxations are tight, so it pays to load them whole, solve them fully and branch on
    // them. One worker makes the search repeatable.
    solver
        .getParameters()
        .setNumWorkers(1)
        .setLinearizationLevel(2)
        .setAddLpConstraintsLazily(false)
        .setRootLpIterations(1_000_000)
        .setSearchBranching(SatParameters.SearchBranching.LP_SEARCH)
        .setCpModelPresolve(false)
        .setCutLevel(0)
        .setCatchSigintSignal(false);
  }

  /**
   * Sets the search up for an assignment model. Pseudo-costs learn that heads, and not links, are
   * the variables to branch on; and probing so many links costs more than it finds.
   */
  void tuneForAssignment() {
    solver
        .getParameters()
        .setSearchBranching(SatParameters.SearchBranching.PSEUDO_COST_SEARCH)
        .setCpModelProbingLevel(0)
        .setSymmetryLevel(0);
  }

  /**
   * Searches for solutions that cost less than a ceiling, and returns a lower bound on the cost of
   * every solution, from the solver's own bound and not from its verdict of optimality.
   *
   * @param ceiling +∞ if any solution is welcome
   * @param margin a gain that is too small to look for
   * @param solutions is given each better solution, on the calling thread
   */
  double boundBelow(double ceiling, double margin, Consumer<long[]> solutions, Stop stop) {
    long cutoff = costs.unitsWithin(ceiling - margin);
    CpModel model = model(cutoff, stop);
    solver.getParameters().setAbsoluteGapLimit(margin / costs.unit());
    Collector collector = new Collector();
    CpSolverStatus status =
        NativeCall.run(
            () -> solver.solve(model, collector),
            solver::stopSearch,
            () -> {
              collector.handOver(solutions);
              return stop.due();
            });
    collector.handOver(solutions);
    double aboveCutoff = Double.isFinite(ceiling) ? costs.atLeast(cutoff + 1) : ceiling;
    return switch (status) {
      case INFEASIBLE -> aboveCutoff;
      case OPTIMAL, FEASIBLE, UNKNOWN -> Math.min(boundSoFar(status), aboveCutoff);
      default ->
          throw new IllegalStateException("CP-SAT refused the model: " + solver.getSolutionInfo());
    };
  }

  /**
   * Stopped before its search, the solver leaves the bound at a 0 that it never proved. Its
   * callback for bounds is no way round that: in OR-Tools 9.15 it crashes the JVM.
   */
  private double boundSoFar(CpSolverStatus status) {
    long units = solver.response().getInnerObjectiveLowerBound();
    return units == 0 && status == CpSolverStatus.UNKNOWN
        ? Double.NEGATIVE_INFINITY
        : costs.atLeast(units);
  }

  private CpModel model(long cutoff, Stop stop) {
    CpModel model = new CpModel();
    CpModelProto.Builder proto = model.getBuilder();
    CpObjectiveProto.Builder objective = proto.getObjectiveBuilder();
    objective.addDomain(costs.unitsWithin(Double.NEGATIVE_INFINITY)).addDomain(cutoff);
    for (int index = 0; index < program.variables().size(); index++) {
      Program.Variable variable = program.variables().get(index);
      proto.addVariablesBuilder().addDomain(variable.lower()).addDomain(variable.upper());
      if (costs.multiples().get(index) != 0) {
        objective.addVars(index).addCoeffs(costs.multiples().get(index));
      }
    }
    for (Program.Row row : program.rows()) {
      stop.abandonIfDue(proto.getConstraintsCount());
      WholeRows.add(row, proto);
    }
    return model;
  }

  /** Hands solutions from the solver's thread to the caller's. */
  private final class Collector extends CpSolverSolutionCallback {
    private final Queue<long[]> found = new ConcurrentLinkedQueue<>();

    void handOver(Consumer<long[]> solutions) {
      while (!found.isEmpty()) {
        solutions.accept(found.remove());
      }
    }

    @Override
    public void onSolutionCallback() {
      long[] values = new long[program.variables().size()];
      Arrays.setAll(values, this::solutionIntegerValue);
      found.add(values);
    }
  }
}
