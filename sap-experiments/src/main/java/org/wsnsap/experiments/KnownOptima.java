package org.wsnsap.experiments;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Comparators;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import org.apache.commons.csv.CSVRecord;
import org.wsnsap.experiments.race.Contender;
import org.wsnsap.experiments.race.Trace;
import org.wsnsap.io.FieldReader;
import org.wsnsap.io.SiteReader;
import org.wsnsap.memetic.Solver;
import org.wsnsap.model.Field;
import org.wsnsap.objectives.Problem;
import picocli.CommandLine.Mixin;

/** The problems of {@code optima.csv} and {@code costs.csv}, whose optima are proven. */
final class KnownOptima {
  /**
   * A problem. One with the paper's objective is named by its field and minimum coverage, as in
   * {@code lakes.txt@1}. Any other is named by its cost, field and range, as in {@code
   * haul:scatter-300.csv:20}.
   */
  record Row(String name, Problem problem, double optimum) {}

  private static final String OPTIMA = "optima.csv";
  private static final String COSTS = "costs.csv";

  @Mixin private FieldFolder folder;

  /**
   * Returns the rows of these names from either table, or for none all of {@code optima.csv}. A row
   * whose file is absent is passed over.
   */
  List<Row> read(List<String> names) {
    if (names.isEmpty()) {
      return rows(folder.table(OPTIMA));
    }
    Map<String, CSVRecord> byName = new HashMap<>();
    // A folder needs only the tables that are asked of it.
    names.stream()
        .map(name -> name.contains(":") ? COSTS : OPTIMA)
        .distinct()
        .forEach(table -> folder.table(table).forEach(line -> byName.put(name(line), line)));
    List<String> unknown = names.stream().filter(name -> !byName.containsKey(name)).toList();
    checkArgument(unknown.isEmpty(), "%s and %s have no row named %s", OPTIMA, COSTS, unknown);
    return rows(names.stream().map(byName::get).toList());
  }

  /** Returns all the rows of {@code costs.csv} whose files are there. */
  List<Row> readCosts() {
    return rows(folder.table(COSTS));
  }

  private List<Row> rows(List<CSVRecord> lines) {
    List<Row> rows = new ArrayList<>();
    for (CSVRecord line : lines) {
      field(line).ifPresent(field -> rows.add(row(line, field)));
    }
    checkArgument(!rows.isEmpty(), "%s has none of these fields", folder);
    return rows;
  }

  private static String name(CSVRecord line) {
    String field = Path.of(line.get("field")).getFileName().toString();
    if (line.isMapped("cost")) {
      return line.get("cost") + ":" + field + cell(line, "range").map(":"::concat).orElse("");
    }
    return (line.get("kind").equals("grid") ? "grid-" + field : field)
        + cell(line, "minCoverage").map("@"::concat).orElse("");
  }

  private static Row row(CSVRecord line, Field field) {
    Solver solver = Solver.on(field);
    solver = cell(line, "minCoverage").map(Double::valueOf).map(solver::minCoverage).orElse(solver);
    solver = cell(line, "maxHeads").map(Integer::valueOf).map(solver::maxHeads).orElse(solver);
    if (line.isMapped("cost")) {
      solver = solver.minimise(ListedCosts.named(line.get("cost"), field));
    }
    return new Row(name(line), solver.problem(), Double.parseDouble(line.get("optimum")));
  }

  private Optional<Field> field(CSVRecord line) {
    if (line.get("kind").equals("grid")) {
      String[] sides = line.get("field").split("x", -1);
      return Optional.of(
          Field.grid(Integer.parseInt(sides[0]), Integer.parseInt(sides[sides.length - 1])));
    }
    return folder.file(line, name(line)).map(file -> field(line, file));
  }

  private static Field field(CSVRecord line, Path file) {
    if (line.get("kind").equals("map")) {
      return FieldReader.map(file).field();
    }
    SiteReader reader = FieldReader.sites(file, Double.parseDouble(line.get("range")));
    boolean hasNoHeader = file.endsWith("pems-bay-sensors.csv");
    return (hasNoHeader ? reader.columns("id=1,lat=2,lon=3") : reader).read().field();
  }

  private static Optional<String> cell(CSVRecord line, String column) {
    return line.isMapped(column) && !line.get(column).isEmpty()
        ? Optional.of(line.get(column))
        : Optional.empty();
  }

  /** Returns a contender's runs on a row, with the seeds from 1. */
  static List<Trace> runs(Contender contender, Row row, int seeds, Duration limit) {
    return LongStream.rangeClosed(1, seeds)
        .mapToObj(seed -> contender.time(row.problem, row.optimum, seed, limit))
        .toList();
  }

  /** Runs a contender on the rows in turn for some seconds, with seeds that are not measured. */
  static void warmUp(Contender contender, List<Row> rows) {
    warmUp(contender, rows, Duration.ofSeconds(3));
  }

  static void warmUp(Contender contender, List<Row> rows, Duration time) {
    long end = System.nanoTime() + time.toNanos();
    for (int turn = 0; System.nanoTime() < end; turn++) {
      Row row = rows.get(turn % rows.size());
      contender.time(
          row.problem, row.optimum, -1 - turn, Comparators.min(time, Duration.ofSeconds(1)));
    }
  }
}
