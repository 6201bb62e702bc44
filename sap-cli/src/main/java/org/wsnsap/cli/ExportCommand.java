package org.wsnsap.cli;

import com.google.common.base.Enums;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.wsnsap.exact.ExactModel;
import org.wsnsap.io.LoadedField;
import org.wsnsap.io.internal.output.OutputFile;
import org.wsnsap.objectives.Problem;
import org.wsnsap.options.internal.FieldRequest;
import org.wsnsap.options.internal.Goal;
import org.wsnsap.options.internal.GoalRequest;
import org.wsnsap.options.internal.Option;
import org.wsnsap.options.internal.Request;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code sap export}. */
@Command(
    name = "export",
    headerHeading = Sap.EXAMPLE,
    header = {"  bin/sap export --map samples/marsh.txt --min-coverage 1 --out marsh.lp"},
    synopsisHeading = "%nUsage: ",
    customSynopsis = "sap export FIELD [GOAL] [--heads K] --out MODEL.lp|MODEL.mps",
    descriptionHeading = "%n",
    description = {"Writes the problem as an integer program, for another solver.", "", Sap.WORDS},
    optionListHeading = "%n")
final class ExportCommand extends FieldCommand {
  @CommandLine.Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "Saves as .lp or .mps. May be repeated.")
  private List<Path> files = new ArrayList<>();

  ExportCommand(Console console) {
    super(console);
  }

  @Override
  int run(Request request, ClassLoader loader) throws IOException {
    LoadedField loaded = FieldRequest.load(request);
    Optional<Integer> heads = GoalRequest.heads(request);
    Goal goal = GoalRequest.goal(request.without(Option.HEADS), loaded, loader);
    ExactModel whole = ExactModel.of(goal.problem());
    ExactModel model = heads.map(whole::withHeads).orElse(whole);
    Map<Path, ExactModel.Format> formats = new LinkedHashMap<>();
    for (Path file : files) {
      formats.put(file, formatOf(file));
      Outputs.checkNoInput(file, request);
      OutputFile.checkWritable(file);
    }
    announce(request, loaded, heads.map(count -> withMaxHeads(goal, count)).orElse(goal));
    formats.forEach((file, format) -> OutputFile.write(file, out -> model.write(out, format)));
    return Sap.DONE;
  }

  /** Lets the advice on the goal know that the heads are limited. */
  private static Goal withMaxHeads(Goal goal, int heads) {
    Problem problem = goal.problem();
    return new Goal(
        new Problem(
            problem.field(), problem.objective(), problem.constraints().withMaxHeads(heads)),
        goal.shipped());
  }

  private static ExactModel.Format formatOf(Path file) {
    String extension = MoreFiles.getFileExtension(file);
    return Enums.getIfPresent(ExactModel.Format.class, extension.toUpperCase(Locale.ROOT))
        .toJavaUtil()
        .orElseThrow(
            () -> new IllegalArgumentException(file + ": the name must end in .lp or .mps"));
  }
}
