package org.wsnsap.cli;

import java.io.IOException;
import org.wsnsap.io.PlanFormat;
import org.wsnsap.io.PlanWriter;
import org.wsnsap.io.internal.output.OutputFile;
import org.wsnsap.io.internal.output.PlanJson;
import org.wsnsap.io.internal.output.PlanReport;
import org.wsnsap.io.internal.output.PlanText;
import org.wsnsap.io.internal.output.ScoredPlan;
import org.wsnsap.model.Field;
import picocli.CommandLine;

/** The {@link Outputs} of a command whose result is one plan. */
final class PlanOutputs extends Outputs {
  @CommandLine.Option(
      names = "--details",
      description = "Adds every term of the score, and the search's counters, to the summary.")
  private boolean details;

  /**
   * Prints a plan, and saves it.
   *
   * @param command the line that repeats the run
   */
  void deliver(Console console, ScoredPlan scored, String command) throws IOException {
    if (scored.field().kind() != Field.Kind.GLOBE && saves(PlanFormat.GEOJSON)) {
      console.warn("the GeoJSON has the field's own x and y, not degrees: set its CRS in the GIS");
    }
    PlanWriter writer =
        scored.plan().map(PlanWriter::of).orElseGet(() -> PlanWriter.of(scored.evaluation()));
    deliver(
        console,
        json()
            ? out -> PlanJson.print(scored, out)
            : out -> out.write(details ? PlanText.detailed(scored) : PlanText.of(scored)),
        file -> {
          if (PlanFormat.of(file) == PlanFormat.HTML) {
            // A PlanWriter knows no flags, and so none of the next steps.
            OutputFile.write(file, out -> out.write(PlanReport.html(scored, command)));
          } else {
            writer.write(file);
          }
        });
  }
}
