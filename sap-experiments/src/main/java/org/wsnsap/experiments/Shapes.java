package org.wsnsap.experiments;

import static com.google.common.base.Preconditions.checkArgument;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.wsnsap.experiments.race.Contender;
import org.wsnsap.experiments.race.Trace;
import org.wsnsap.experiments.shapes.GeneralStatements;
import org.wsnsap.experiments.shapes.OwnLoop;
import org.wsnsap.experiments.shapes.Shape;
import org.wsnsap.experiments.shapes.StructuredStatements;
import org.wsnsap.io.FieldReader;
import org.wsnsap.memetic.Algorithm;
import org.wsnsap.memetic.Solver;
import org.wsnsap.model.Field;
import org.wsnsap.objectives.Evaluation;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.PlainScorer;
import org.wsnsap.objectives.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The default solver against a user's own loop, on objectives that are no sum over sites. */
@Command(name = "shapes", description = "Races a user's own loop on the rows of shapes.csv.")
public final class Shapes implements Runnable {
  private static final String LOOP = "own loop";
  private static final Duration WARM_UP = Duration.ofMillis(500);

  /** A row of the table. It has 0 heads if their number is free. */
  private record Row(Shape shape, Field field, int heads, double best) {
    Problem problem(BiFunction<Shape, Field, Objective> statement) {
      Solver solver = Solver.on(field).minimise(statement.apply(shape, field));
      return (heads == 0 ? solver : solver.heads(heads).minCoverage(1)).problem();
    }
  }

  /** A contender, and the way in which the shapes are stated for it. */
  private record Entrant(Contender contender, BiFunction<Shape, Field, Objective> statement) {}

  @Mixin private FieldFolder folder;

  @Option(names = "--rows", description = "A pattern for rows, such as ratio:scatter-300.csv:40.")
  private Pattern rows = Pattern.compile(".*");

  @Option(names = "--only", description = "A pattern for the contenders' names.")
  private Pattern only = Pattern.compile(".*");

  @Option(names = "--seeds", description = "Runs of each contender on each row, for each limit.")
  private int seeds = 10;

  @Option(names = "--seconds", split = ",", description = "The limits of a run.")
  private List<Double> limits = List.of(1.0, 5.0);

  private static Stream<Entrant> entrants(Row row) {
    Entrant structured =
        new Entrant(
            Contender.of("structured factories", Algorithm.memetic()),
            (shape, field) -> StructuredStatements.of(shape, field).orElseThrow());
    return Stream.of(
            new Entrant(ownLoop(row), GeneralStatements::of),
            new Entrant(
                Contender.of("general factories", Algorithm.memetic()), GeneralStatements::of),
            structured)
        .limit(StructuredStatements.of(row.shape, row.field).isPresent() ? 3 : 2);
  }

  private static Contender ownLoop(Row row) {
    return new Contender(
        LOOP,
        (problem, seed, trace) -> {
          Evaluation plan =
              new PlainScorer(problem)
                  .evaluate(OwnLoop.solve(row.shape, row.field, row.heads, seed, trace.limit()));
          if (plan.feasible()) {
            trace.offer(plan.objective());
          }
        });
  }

  @Override
  public void run() {
    checkArgument(seeds > 0 && Collections.min(limits) > 0, "--seeds and --seconds must be over 0");
    List<CSVRecord> lines =
        folder.table("shapes.csv").stream().filter(l -> rows.matcher(name(l)).find()).toList();
    checkArgument(!lines.isEmpty(), "no row of shapes.csv matches %s", rows);
    Figures.header(
        "shape:field:range", "contender", "limit s", "median", "above best %", "worst %", "best %");
    for (CSVRecord line : lines) {
      folder.file(line, name(line)).ifPresent(file -> race(name(line), row(line, file)));
    }
  }

  private static String name(CSVRecord line) {
    Path file = Path.of(line.get("field")).getFileName();
    return line.get("shape") + ":" + file + ":" + line.get("range");
  }

  private static Row row(CSVRecord line, Path file) {
    return new Row(
        Shape.named(line.get("shape")),
        FieldReader.sites(file, Double.parseDouble(line.get("range"))).read().field(),
        line.get("heads").isEmpty() ? 0 : Integer.parseInt(line.get("heads")),
        Double.parseDouble(line.get("best")));
  }

  private void race(String name, Row row) {

    for (Entrant entrant : entrants(row).toList()) {
      Contender contender = entrant.contender;
      if (!only.matcher(contender.name()).find()) {
        continue;
      }
      Problem problem = row.problem(entrant.statement);
      contender.time(problem, Trace.NO_OPTIMUM, -1, WARM_UP);

      for (double seconds : limits.stream().sorted().toList()) {
        Duration limit = Duration.ofNanos((long) (1e9 * seconds));
        double[] values =
            LongStream.rangeClosed(1, seeds)
                .mapToDouble(
                    seed ->
                        contender
                            .time(problem, Trace.NO_OPTIMUM, seed, limit)
                            .bestAt(Double.MAX_VALUE))
                .sorted()
                .toArray();
        double median = Figures.median(Arrays.stream(values));
        Figures.row(
            name,
            contender.name(),
            seconds,
            String.format(Locale.ROOT, "%.6f", median),
            above(median, row),
            above(values[seeds - 1], row),
            above(values[0], row));
      }
    }
  }

  /** The best values are not proven, so this may be below 0. */
  private static String above(double value, Row row) {
    return String.format(Locale.ROOT, "%.2f", 100 * (value - row.best) / Math.abs(row.best));
  }
}
