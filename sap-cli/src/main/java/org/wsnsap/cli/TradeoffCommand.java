package org.wsnsap.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.wsnsap.draw.internal.text.Decimals;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.LoadedField;
import org.wsnsap.io.PlanFormat;
import org.wsnsap.io.TradeoffWriter;
import org.wsnsap.io.internal.output.TradeoffReport;
import org.wsnsap.memetic.Plan;
import org.wsnsap.memetic.Tradeoff;
import org.wsnsap.objectives.Evaluation;
import org.wsnsap.options.internal.FieldRequest;
import org.wsnsap.options.internal.Goal;
import org.wsnsap.options.internal.GoalAdvice;
import org.wsnsap.options.internal.GoalRequest;
import org.wsnsap.options.internal.Option;
import org.wsnsap.options.internal.Request;
import org.wsnsap.options.internal.SearchRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code sap tradeoff}. */
@Command(
    name = "tradeoff",
    headerHeading = Sap.EXAMPLE,
    header = {"  bin/sap tradeoff --sites samples/villages.csv --range 4 --out curve.html"},
    synopsisHeading = "%nUsage: ",
    customSynopsis = "sap tradeoff FIELD [GOAL] [SEARCH] [--out FILE]... [--json]",
    descriptionHeading = "%n",
    description = {
      "Shows how many sites one head can serve, then two, and so on until all are served.",
      "",
      Sap.WORDS,
      "",
      "Of two plans that serve as many sites, the one with the lower score is kept. The time limit,",
      "30s unless given, is for the whole curve. A curve cannot be saved as .geojson."
    },
    optionListHeading = "%n")
final class TradeoffCommand extends FieldCommand {
  private static final String USUAL_TIME = "30s";

  @Mixin private Outputs outputs;

  TradeoffCommand(Console console) {
    super(console);
  }

  @Override
  boolean takes(Option option) {
    return option == Option.SEED || option == Option.THREADS || option == Option.TIME_LIMIT;
  }

  @Override
  boolean refuses(Option option) {
    return option == Option.HEADS;
  }

  @Override
  List<String> doubts(Goal goal) {
    return GoalAdvice.forCurve(goal);
  }

  @Override
  int run(Request typed, ClassLoader loader) throws IOException {
    if (typed.has(Option.HEADS)) {
      throw new IllegalArgumentException(
          "--heads does not apply to tradeoff, which tries each number of heads: give --max-heads");
    }
    Request request =
        typed.with(Option.TIME_LIMIT, typed.value(Option.TIME_LIMIT).orElse(USUAL_TIME));
    SearchRequest search = SearchRequest.of(request, loader);
    LoadedField loaded = FieldRequest.load(request);
    Goal goal = GoalRequest.goal(request, loaded, loader);
    Tradeoff tradeoff = search.tradeoff(goal.problem());
    outputs.check(request, TradeoffWriter::check);
    announce(request, loaded, goal);

    AtomicReference<@Nullable Plan> latest = new AtomicReference<>();
    List<Plan> plans =
        ProgressLine.during(
            console,
            () -> status(latest.get()),
            tradeoff.listener(latest::set).cancelWhen(console.interruption().defer())::solve);
    plans.stream().flatMap(plan -> plan.warnings().stream()).distinct().forEach(console::warn);
    if (console.interruption().requested()) {
      console.say("interrupted: the head counts that were not reached have greedy plans");
    }
    String command = commandFor(request.with(Option.SEED, Long.toString(plans.get(0).seed())));
    TradeoffWriter writer = TradeoffWriter.of(plans).command(command);
    outputs.deliver(
        console,
        outputs.json()
            ? out -> writer.write(PlanFormat.JSON, out)
            : out -> out.write(TradeoffReport.text(plans)),
        writer::write);
    Evaluation last = plans.get(plans.size() - 1).evaluation();
    if (last.coverage() < 1 && last.counts().heads() < last.problem().constraints().maxHeads()) {
      console.warn(
          ("the curve ends at a coverage of " + Decimals.percent(last.coverage()))
              + ": the constraints allow no more, or the search needs more time");
    }
    return plans.stream().anyMatch(Plan::feasible) ? Sap.DONE : verdict(last);
  }

  private static String status(@Nullable Plan plan) {
    if (plan == null) {
      return "finding the heads that full coverage needs";
    }
    return Phrases.count(plan.evaluation().counts().heads(), "head")
        + ("  best F " + Decimals.brief(plan.objective(), 7))
        + ("  coverage " + Decimals.percent(plan.evaluation().coverage()));
  }
}
