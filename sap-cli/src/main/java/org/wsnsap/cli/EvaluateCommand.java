package org.wsnsap.cli;

import java.io.IOException;
import java.util.List;
import org.wsnsap.io.LoadedField;
import org.wsnsap.io.PlanWriter;
import org.wsnsap.io.internal.output.ScoredPlan;
import org.wsnsap.model.Allocation;
import org.wsnsap.objectives.Evaluation;
import org.wsnsap.objectives.PlainScorer;
import org.wsnsap.options.internal.FieldRequest;
import org.wsnsap.options.internal.Goal;
import org.wsnsap.options.internal.GoalRequest;
import org.wsnsap.options.internal.Request;
import org.wsnsap.options.internal.SearchRequest;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code sap evaluate}. */
@Command(
    name = "evaluate",
    headerHeading = Sap.EXAMPLES,
    header = {
      "  bin/sap evaluate --grid 4 --chromosome 1302300111301022 --out plan.csv",
      "  bin/sap evaluate --grid 4 --chromosome @plan.csv --min-coverage 0.5 --out plan.svg"
    },
    synopsisHeading = "%nUsage: ",
    customSynopsis =
        "sap evaluate FIELD [GOAL] --chromosome DIGITS|@FILE [--out FILE]... [--json] [--details]",
    descriptionHeading = "%n",
    description = {
      "Scores a plan that you have, checks it, and draws or converts it.",
      "The first example saves a plan as a table. The second reads it back, checks it and draws it.",
      "",
      Sap.WORDS
    },
    optionListHeading = "%n")
final class EvaluateCommand extends FieldCommand {
  @CommandLine.Option(
      names = "--chromosome",
      required = true,
      paramLabel = "DIGITS|@FILE",
      description =
          "The plan: a saved file, or a digit for each site (0 asleep, 1 head, 2 long range, 3 short range).")
  private String chromosome = "";

  @Mixin private PlanOutputs outputs;

  EvaluateCommand(Console console) {
    super(console);
  }

  /** Any objective may be worth measuring. */
  @Override
  List<String> doubts(Goal goal) {
    return List.of();
  }

  @Override
  int run(Request request, ClassLoader loader) throws IOException {
    LoadedField loaded = FieldRequest.load(request);
    Goal goal = GoalRequest.goal(request, loaded, loader);
    Allocation allocation = SearchRequest.allocation(chromosome, loaded.field());
    Evaluation evaluation = new PlainScorer(goal.problem()).evaluate(allocation);
    outputs.check(request, file -> PlanWriter.check(file, loaded.field()));
    announce(request, loaded, goal);

    String command = commandFor(request, "--chromosome", chromosome);
    outputs.deliver(console, ScoredPlan.of(evaluation), command);
    return verdict(evaluation);
  }
}
