package org.wsnsap.io;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import org.wsnsap.draw.internal.picture.Picture;
import org.wsnsap.io.internal.output.OutputFile;
import org.wsnsap.io.internal.output.PlanCsv;
import org.wsnsap.io.internal.output.PlanGeoJson;
import org.wsnsap.io.internal.output.PlanJson;
import org.wsnsap.io.internal.output.PlanReport;
import org.wsnsap.io.internal.output.ScoredPlan;
import org.wsnsap.memetic.Plan;
import org.wsnsap.model.Field;
import org.wsnsap.objectives.Evaluation;

/**
 * Writes a plan in any {@link PlanFormat}. Immutable.
 *
 * <pre>{@code
 * PlanWriter.of(plan).write(Path.of("plan.svg"));
 * }</pre>
 *
 * <p>A file is written whole or not at all, in UTF-8. {@link PlanReader} reads back JSON, CSV and
 * GeoJSON.
 */
public final class PlanWriter {
  private final ScoredPlan scored;
  private final String command;

  private PlanWriter(ScoredPlan scored, String command) {
    this.scored = scored;
    this.command = requireNonNull(command);
  }

  /** Returns a writer of a solver's plan, and of how it was found. */
  public static PlanWriter of(Plan plan) {
    return new PlanWriter(ScoredPlan.of(plan), "");
  }

  /** Returns a writer of an allocation that was only scored. */
  public static PlanWriter of(Evaluation evaluation) {
    return new PlanWriter(ScoredPlan.of(evaluation), "");
  }

  /**
   * Finds out, before a search, whether its plan could be written. It leaves nothing behind.
   *
   * @throws IllegalArgumentException if the extension names no format that suits the field
   * @throws UncheckedIOException if the file cannot be written; its message is for the user
   */
  public static void check(Path file, Field field) {
    checkSuits(PlanFormat.of(file), field);
    OutputFile.checkWritable(file);
  }

  /** Sets the command that repeats the run, for the HTML report to show. */
  public PlanWriter command(String command) {
    return new PlanWriter(scored, command);
  }

  /** Writes a file in the format that its extension names. It throws what {@link #check} does. */
  public void write(Path file) {
    PlanFormat format = PlanFormat.of(file);
    OutputFile.write(file, out -> write(format, out));
  }

  /**
   * Writes to a stream, and leaves it open.
   *
   * @throws IllegalArgumentException for GeoJSON of a graph
   */
  public void write(PlanFormat format, Writer out) throws IOException {
    checkSuits(format, scored.field());
    switch (format) {
      case JSON -> PlanJson.save(scored, out);
      case CSV -> PlanCsv.write(scored.evaluation(), out);
      case GEOJSON -> PlanGeoJson.write(scored.evaluation(), out);
      case SVG -> out.write(Picture.of(scored.evaluation()).svg());
      case HTML -> out.write(PlanReport.html(scored, command));
    }
  }

  private static void checkSuits(PlanFormat format, Field field) {
    checkArgument(
        format != PlanFormat.GEOJSON || field.kind() != Field.Kind.GRAPH,
        "GeoJSON needs positions, and the sites of a graph have none: use .csv or .svg");
  }
}
