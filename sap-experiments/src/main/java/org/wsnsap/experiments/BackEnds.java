package org.wsnsap.experiments;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelBuilderHelper;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.wsnsap.exact.ExactAlgorithm;
import org.wsnsap.exact.ExactModel;
import org.wsnsap.memetic.Plan;
import org.wsnsap.memetic.Solver;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.WeightedSum;
import org.wsnsap.objectives.catalog.SitingCosts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * OR-Tools' solvers on the exported model, with the optimal number of heads, a gap of 0 and one
 * thread. A row of optima.csv that needs full coverage is also solved as a p-median problem with as
 * many heads.
 */
@Command(name = "back-ends", description = "Seconds that OR-Tools' solvers take to prove a model.")
public final class BackEnds implements Callable<Integer> {
  /** The exact algorithm's settings, but for those that depend on the model. */
  private static final String CP_SAT =
      "linearization_level:2 add_lp_constraints_lazily:false root_lp_iterations:1000000"
          + " cp_model_presolve:false cut_level:0 num_workers:1 absolute_gap_limit:0";

  private static final List<BackEnd> BACK_ENDS =
      List.of(
          new BackEnd("CP-SAT, LP", "SAT", name -> true, CP_SAT + " search_branching:LP_SEARCH"),
          new BackEnd(
              "CP-SAT, pseudo-costs",
              "SAT",
              name -> true,
              CP_SAT
                  + " search_branching:PSEUDO_COST_SEARCH cp_model_probing_level:0 symmetry_level:0"),
          new BackEnd("CBC", "CBC", BackEnds::isHead, ""),
          new BackEnd(
              "SCIP",
              "SCIP",
              BackEnds::isHead,
              "separating/maxrounds = 0\nseparating/maxroundsroot = 0\npresolving/maxrestarts = 0"),
          new BackEnd("HiGHS", "HIGHS", BackEnds::isHead, "threads=1\nmip_rel_gap=0"),
          new BackEnd(
              "GLOP, relaxed",
              "GLOP",
              name -> false,
              "use_dual_simplex:true use_preprocessing:false"),
          new BackEnd("CLP, relaxed", "CLP", name -> false, ""));

  /** A solver by its id in OR-Tools, with the variables that it must keep whole. */
  private record BackEnd(String title, String id, Predicate<String> whole, String parameters) {}

  @Mixin private KnownOptima known;

  @Option(
      names = "--rows",
      split = ",",
      description = "The rows of optima.csv or costs.csv to solve.")
  private List<String> names =
      List.of("scrub.txt", "lakes.txt@0.95", "scatter-300.csv@0.9", "scatter-300.csv@1");

  @Option(names = "--seconds", description = "The limit of each solve.")
  private int limit = 5;

  @Override
  public Integer call() throws IOException {
    checkArgument(limit > 0, "--seconds must be at least 1, not %s", limit);
    List<Object[]> table = new ArrayList<>();
    for (KnownOptima.Row row : known.read(names)) {
      Solver solver = Solver.on(row.problem()).algorithm(new ExactAlgorithm()).seed(1);
      Plan plan = solver.solve();
      table.add(compare(row.name(), plan));
      if (row.problem().constraints().minCoverage() == 1
          && row.problem().objective().equals(WeightedSum.paper())) {
        Solver median = solver.minimise(SitingCosts.distance(row.problem().field()));
        table.add(compare(row.name() + ", distance", median.maxHeads(heads(plan)).solve()));
      }
    }
    // HiGHS prints a banner as it solves, which would break up the table.
    Figures.header(
        Stream.concat(Stream.of("problem"), BACK_ENDS.stream().map(BackEnd::title))
            .toArray(String[]::new));
    table.forEach(Figures::row);
    return 0;
  }

  /** Once the heads are whole, so is the rest. Only CP-SAT has no fractional variables. */
  private static boolean isHead(String variable) {
    return variable.startsWith("head_");
  }

  private static int heads(Plan plan) {
    return plan.allocation().count(Mode.HEAD);
  }

  private Object[] compare(String name, Plan optimal) throws IOException {
    checkState(optimal.proven(), "%s has no proven optimum", name);
    StringBuilder text = new StringBuilder();
    ExactModel.of(optimal.evaluation().problem())
        .withHeads(heads(optimal))
        .write(text, ExactModel.Format.MPS);
    ModelBuilder model = new ModelBuilder();
    checkState(model.importFromMpsString(text.toString()), "OR-Tools cannot read %s", name);
    return Stream.concat(
            Stream.of(name),
            BACK_ENDS.stream().map(end -> seconds(end, model, optimal.objective())))
        .toArray();
  }

  /** Returns the time of a solve, or a word for why it does not count. */
  private Object seconds(BackEnd backEnd, ModelBuilder model, double optimum) {
    MPSolver solver = MPSolver.createSolver(backEnd.id);
    if (solver == null) {
      return "absent";
    }
    try {
      load(solver, model.getHelper(), backEnd.whole);
      if (!backEnd.parameters.isEmpty()) {
        solver.setSolverSpecificParametersAsString(backEnd.parameters);
      }
      solver.setTimeLimit(Duration.ofSeconds(limit).toMillis());
      long began = System.nanoTime();
      boolean solved = solve(solver);
      double seconds = Figures.seconds(Duration.ofNanos(System.nanoTime() - began));
      if (!solved) {
        return seconds >= limit ? "over " + limit : "failed";
      }
      return Figures.gap(solver.objective().value(), optimum) == 0 ? seconds : "not optimal";
    } finally {
      solver.delete();
    }
  }

  private static boolean solve(MPSolver solver) {
    MPSolverParameters noGap = new MPSolverParameters();
    noGap.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
    try {
      return solver.solve(noGap) == MPSolver.ResultStatus.OPTIMAL;
    } catch (IllegalArgumentException e) {
      // At its time limit HiGHS ends with a status that OR-Tools' Java enum does not have.
      return false;
    }
  }

  private static void load(MPSolver solver, ModelBuilderHelper model, Predicate<String> whole) {
    MPVariable[] variables = new MPVariable[model.numVariables()];
    for (int index = 0; index < variables.length; index++) {
      String name = model.getVarName(index);
      variables[index] =
          solver.makeVar(
              model.getVarLowerBound(index), model.getVarUpperBound(index), whole.test(name), name);
      solver.objective().setCoefficient(variables[index], model.getVarObjectiveCoefficient(index));
    }
    for (int index = 0; index < model.numConstraints(); index++) {
      MPConstraint row =
          solver.makeConstraint(
              model.getConstraintLowerBound(index), model.getConstraintUpperBound(index));
      int[] terms = model.getConstraintVarIndices(index);
      double[] factors = model.getConstraintCoefficients(index);
      for (int term = 0; term < terms.length; term++) {
        row.setCoefficient(variables[terms[term]], factors[term]);
      }
    }
  }
}
