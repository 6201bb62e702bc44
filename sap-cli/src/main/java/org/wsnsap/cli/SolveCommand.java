package org.wsnsap.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wsnsap.draw.internal.text.Decimals;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.evolution.Generation;
import org.wsnsap.evolution.Individual;
import org.wsnsap.evolution.StopReason;
import org.wsnsap.io.LoadedField;
import org.wsnsap.io.PlanWriter;
import org.wsnsap.io.StartingPlan;
import org.wsnsap.io.internal.output.NextStep;
import org.wsnsap.io.internal.output.ScoredPlan;
import org.wsnsap.memetic.Plan;
import org.wsnsap.memetic.Solver;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Counts;
import org.wsnsap.model.Field;
import org.wsnsap.model.Network;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Evaluation;
import org.wsnsap.objectives.Problem;
import org.wsnsap.options.internal.FieldRequest;
import org.wsnsap.options.internal.Goal;
import org.wsnsap.options.internal.GoalAdvice;
import org.wsnsap.options.internal.GoalRequest;
import org.wsnsap.options.internal.Option;
import org.wsnsap.options.internal.ReachAdvice;
import org.wsnsap.options.internal.Request;
import org.wsnsap.options.internal.SearchRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code sap solve}. */
@Command(
    name = "solve",
    headerHeading = Sap.EXAMPLES,
    header = {
      "  bin/sap solve --sites samples/orchard.csv --range 30 --min-coverage 1 --out plan.html",
      "  bin/sap solve --sites samples/villages.csv --range 4 --minimise head-cost --min-coverage 1",
      "  bin/sap solve --sites samples/villages.csv --range 4 --minimise missed-demand --max-heads 5"
    },
    synopsisHeading = "%nUsage: ",
    customSynopsis = "sap solve FIELD [GOAL] [SEARCH] [--out FILE]... [--json] [--details]",
    descriptionHeading = "%n",
    description = {
      "Finds the best plan: which sensors collect data, which send, and which sleep.",
      "The examples serve every site; do so at the least cost; and serve the most people from 5 sites.",
      "",
      Sap.WORDS,
      "",
      "With no limit the search ends by itself. Ctrl-C prints and saves the best plan so far.",
      "Every 30 s, that plan is saved to the .json and .csv files of --out, marked as unfinished."
    },
    optionListHeading = "%n")
final class SolveCommand extends FieldCommand {
  private static final int MOST_UNSERVED_PER_CENT = 5;
  private static final Set<Option> CONSTRAINTS =
      EnumSet.of(
          Option.MIN_COVERAGE,
          Option.MAX_HEADS,
          Option.HEADS,
          Option.BUDGET,
          Option.AT_MOST,
          Option.AT_LEAST,
          Option.MAX_CLUSTER_SIZE,
          Option.MUST_BE_HEAD,
          Option.NEVER_HEAD,
          Option.MUST_BE_AWAKE,
          Option.CONNECTED,
          Option.GATEWAY,
          Option.HEAD_RANGE,
          Option.REDUNDANCY);

  @Mixin private PlanOutputs outputs;

  private final Duration checkpointInterval;

  SolveCommand(Console console, Duration checkpointInterval) {
    super(console);
    this.checkpointInterval = checkpointInterval;
  }

  @Override
  boolean takes(Option option) {
    return option.group() != Option.Group.LIFETIME;
  }

  @Override
  int run(Request request, ClassLoader loader) throws IOException {
    SearchRequest search = SearchRequest.of(request, loader);
    LoadedField loaded = FieldRequest.load(request);
    Goal goal = GoalRequest.goal(request, loaded, loader);
    Optional<StartingPlan> start = search.start(loaded.field());
    Solver solver = search.solver(goal.problem(), start);
    outputs.check(request, file -> PlanWriter.check(file, loaded.field()));
    announce(request, loaded, goal);
    start.ifPresent(saved -> saved.differences().forEach(console::warn));

    Plan plan = search(solver, goal.problem(), start.map(StartingPlan::allocation));
    plan.warnings().forEach(console::warn);
    if (plan.stopReason() == StopReason.CANCELLED) {
      console.say("interrupted: this is the best plan so far");
    }
    String command = commandFor(request.with(Option.SEED, Long.toString(plan.seed())));
    List<NextStep> steps = plan.feasible() ? List.of() : remedies(request, loaded, loader, plan);
    outputs.deliver(console, ScoredPlan.of(plan).with(steps), command);
    if (plan.feasible()
        && !request.has(Option.MIN_COVERAGE)
        && !GoalAdvice.rewardsNoCoverage(goal)
        && !GoalAdvice.expectsUnserved(goal)) {
      adviseOnCoverage(plan.evaluation(), demands(request, loaded));
    }
    int status = verdict(plan.evaluation());
    if (!plan.feasible()) {
      String demands = demands(request, loaded);
      boolean warned = ReachAdvice.rulesOut(goal.problem());
      if (!warned) {
        plan.whyInfeasible().ifPresent(console::say);
      }
      console.say(
          warned || plan.proven()
              ? "no plan can meet all of these, so relax one: " + demands
              : "search for longer, or relax one of these: " + demands);
    }
    return status;
  }

  private List<NextStep> remedies(
      Request request, LoadedField loaded, ClassLoader loader, Plan plan) {
    return new Remedies(
            request, loaded, loader, plan, relaxed -> lineToPaste(relaxed, outputs.arguments()))
        .steps();
  }

  /** Solves, with a progress line and checkpoints. */
  private Plan search(Solver solver, Problem problem, Optional<Allocation> start) {
    AtomicReference<@Nullable Generation<Allocation>> latest = new AtomicReference<>();
    BestSoFar best = new BestSoFar(problem, start);
    Solver watched =
        solver.listener(best.andThen(latest::set)).cancelWhen(console.interruption().defer());
    Supplier<Plan> work =
        () ->
            ProgressLine.during(
                console, () -> status(problem.field(), latest.get()), watched::solve);
    if (!outputs.takesCheckpoints()) {
      return work.get();
    }
    Consumer<Allocation> save = found -> outputs.checkpoint(ScoredPlan.of(best.score(found)));
    return new Checkpoints<Allocation>(console, checkpointInterval, best::allocation, save)
        .during(work);
  }

  /** The constraint that a plan breaks may be sound, and another the one that stands in its way. */
  static String demands(Request request, LoadedField loaded) {
    List<String> demands = new ArrayList<>();
    for (Option option : CONSTRAINTS) {
      if (option.isSwitch()) {
        request.value(option).filter("true"::equals).ifPresent(on -> demands.add(option.flag()));
      } else if (option == Option.AT_MOST || option == Option.AT_LEAST) {
        request
            .values(option)
            .forEach(limit -> demands.add(option.flag() + " " + Phrases.excerpt(limit)));
      } else if (request.has(option)) {
        demands.add(
            option.flag() + " " + Phrases.excerpt(String.join(",", request.values(option))));
      }
    }
    if (!loaded.rules().equals(Constraints.none())) {
      demands.add("the rules in the file");
    }
    return String.join("; ", demands);
  }

  private static String status(Field field, @Nullable Generation<Allocation> generation) {
    if (generation == null) {
      return "making the first plans";
    }
    Individual<Allocation> best = generation.best();
    double coverage = new Network(field, best.genome()).counts().coverage();
    return ("best F " + Decimals.brief(best.cost(), 7))
        + ("  coverage " + Decimals.percent(coverage))
        + ("  generation " + generation.number())
        + (best.violation() > 0 ? "  infeasible" : "");
  }

  private void adviseOnCoverage(Evaluation evaluation, String demands) {
    Counts counts = evaluation.counts();
    int unserved = counts.sites() - counts.served();
    if (100L * unserved > (long) MOST_UNSERVED_PER_CENT * counts.sites()) {
      console.warn(
          ("the plan leaves " + unserved + " of " + counts.sites() + " sites unserved")
              + (" (" + Decimals.percent(1 - counts.coverage()) + "); ")
              + howToServeAll(evaluation.problem(), demands));
    }
  }

  private static String howToServeAll(Problem problem, String demands) {
    return demands.isEmpty() || FullCoverage.isFound(problem)
        ? "to serve them all, add --min-coverage 1"
        : ReachAdvice.againstFullCoverage(problem)
            .orElse("serving them all may be impossible under " + demands);
  }
}
