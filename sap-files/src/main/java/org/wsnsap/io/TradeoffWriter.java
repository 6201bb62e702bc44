package org.wsnsap.io;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.wsnsap.io.internal.output.OutputFile;
import org.wsnsap.io.internal.output.PlanJson;
import org.wsnsap.io.internal.output.TradeoffReport;
import org.wsnsap.memetic.Plan;

/**
 * Writes the plans of a {@link org.wsnsap.memetic.Tradeoff}: JSON with every plan, CSV with a row
 * for each, an SVG plot of coverage against heads and energy, or an HTML report. Immutable.
 */
public final class TradeoffWriter {
  private final List<Plan> plans;
  private final String command;

  private TradeoffWriter(List<Plan> plans, String command) {
    this.plans = List.copyOf(plans);
    this.command = requireNonNull(command);
  }

  /** Returns a writer of at least one plan, in order of head count. */
  public static TradeoffWriter of(List<Plan> plans) {
    checkArgument(!plans.isEmpty(), "a curve needs at least one plan");
    return new TradeoffWriter(plans, "");
  }

  /**
   * Finds out, before a search, whether its curve could be written. It leaves nothing behind.
   *
   * @throws IllegalArgumentException if the extension names no format that suits a curve
   * @throws UncheckedIOException if the file cannot be written; its message is for the user
   */
  public static void check(Path file) {
    if (PlanFormat.of(file) == PlanFormat.GEOJSON) {
      throw noGeoJson();
    }
    OutputFile.checkWritable(file);
  }

  /** Sets the command that repeats the run, for the HTML report to show. */
  public TradeoffWriter command(String command) {
    return new TradeoffWriter(plans, command);
  }

  /** Writes a file in the format that its extension names. It throws what {@link #check} does. */
  public void write(Path file) {
    PlanFormat format = PlanFormat.of(file);
    OutputFile.write(file, out -> write(format, out));
  }

  /**
   * Writes to a stream, and leaves it open.
   *
   * @throws IllegalArgumentException for GeoJSON
   */
  public void write(PlanFormat format, Writer out) throws IOException {
    switch (format) {
      case JSON -> PlanJson.print(plans, out);
      case CSV -> out.write(TradeoffReport.csv(plans));
      case GEOJSON -> throw noGeoJson();
      case SVG -> out.write(TradeoffReport.svg(plans));
      case HTML -> out.write(TradeoffReport.html(plans, command));
    }
  }

  private static IllegalArgumentException noGeoJson() {
    return new IllegalArgumentException(
        "GeoJSON holds one plan, not a curve: use .json, .csv, .svg or .html");
  }
}
