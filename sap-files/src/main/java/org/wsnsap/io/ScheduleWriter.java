package org.wsnsap.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.wsnsap.io.internal.output.ComparedSchedule;
import org.wsnsap.io.internal.output.OutputFile;
import org.wsnsap.io.internal.output.ScheduleCsv;
import org.wsnsap.io.internal.output.ScheduleJson;
import org.wsnsap.io.internal.output.ScheduleReport;
import org.wsnsap.lifetime.Comparison;
import org.wsnsap.lifetime.Schedule;

/**
 * Writes a schedule: whole as JSON, which {@link ScheduleReader} reads back; as CSV with each
 * site's mode and head in each period; or as an HTML report. Immutable.
 */
public final class ScheduleWriter {
  private final ComparedSchedule result;
  private final String command;

  private ScheduleWriter(ComparedSchedule result, String command) {
    this.result = result;
    this.command = requireNonNull(command);
  }

  /** Returns a writer of a schedule alone. */
  public static ScheduleWriter of(Schedule schedule) {
    return new ScheduleWriter(ComparedSchedule.of(schedule), "");
  }

  /** Returns a writer of a schedule, whose JSON and report also have its baselines. */
  public static ScheduleWriter of(Comparison comparison) {
    return new ScheduleWriter(ComparedSchedule.of(comparison), "");
  }

  /**
   * Finds out, before a search, whether its schedule could be written. It leaves nothing behind.
   *
   * @throws IllegalArgumentException unless the extension is .json, .csv or .html
   * @throws UncheckedIOException if the file cannot be written; its message is for the user
   */
  public static void check(Path file) {
    format(file);
    OutputFile.checkWritable(file);
  }

  /** Sets the command that repeats the run, for the HTML report to show. */
  public ScheduleWriter command(String command) {
    return new ScheduleWriter(result, command);
  }

  /** Writes a file in the format that its extension names. It throws what {@link #check} does. */
  public void write(Path file) {
    PlanFormat format = format(file);
    OutputFile.write(file, out -> write(format, out));
  }

  /**
   * Writes to a stream, and leaves it open.
   *
   * @throws IllegalArgumentException for GeoJSON and SVG
   */
  public void write(PlanFormat format, Writer out) throws IOException {
    switch (format) {
      case JSON -> ScheduleJson.save(result, out);
      case CSV -> ScheduleCsv.write(result.schedule(), out);
      case HTML -> out.write(ScheduleReport.html(result, command));
      case GEOJSON, SVG -> throw refusal(extension(format));
    }
  }

  private static PlanFormat format(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return Stream.of(PlanFormat.JSON, PlanFormat.CSV, PlanFormat.HTML)
        .filter(format -> name.endsWith(extension(format)))
        .findFirst()
        .orElseThrow(() -> refusal("'" + file + "'"));
  }

  private static String extension(PlanFormat format) {
    return "." + format.name().toLowerCase(Locale.ROOT);
  }

  private static IllegalArgumentException refusal(String what) {
    return new IllegalArgumentException(
        "a schedule cannot be saved as " + what + ": use .json, .csv or .html");
  }
}
