package org.wsnsap.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wsnsap.lifetime.Charge;
import org.wsnsap.lifetime.Comparison;
import org.wsnsap.lifetime.Lifetime;
import org.wsnsap.lifetime.Period;
import org.wsnsap.lifetime.Replay;
import org.wsnsap.lifetime.Schedule;
import org.wsnsap.lifetime.Simulator;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.Point;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.SiteRule;
import org.wsnsap.objectives.catalog.RadioConstants;
import org.wsnsap.objectives.catalog.RadioModel;

class SavedScheduleTest {
  private static final List<Point> POINTS =
      List.of(new Point(0, 0), new Point(7, 0), new Point(0, 20));
  private static final Field FIELD = Field.of(POINTS, 30).withIds(List.of("<a>", "b,1", "=c"));
  private static final RadioModel RADIO =
      new RadioModel(
          FIELD, new Point(150, 0, 9), 2000, new RadioConstants(40e-9, 4e-9, 9e-12, 1e-15, 95));
  private static final Lifetime LIFETIME =
      Lifetime.of(FIELD, RADIO).batteries(site -> 0.05 * (site + 1)).seed(1);
  private static final Comparison COMPARISON = LIFETIME.compare(0.3);
  private static final Schedule SCHEDULE = COMPARISON.schedule();

  @TempDir Path directory;

  private Path saved(String name) {
    Path file = directory.resolve(name);
    ScheduleWriter.of(COMPARISON).write(file);
    return file;
  }

  @Test
  void theJsonReadsBackWithItsRadioAndBatteries() {
    Replay replay = ScheduleReader.read(saved("life.json"), FIELD);

    assertThat(replay.periods()).hasSizeGreaterThan(1).isEqualTo(SCHEDULE.periods());
    assertThat(replay.charges()).isEqualTo(SCHEDULE.charges());
    double[] left = IntStream.range(0, 3).mapToDouble(replay::joulesLeft).toArray();
    assertThat(replay.charges())
        .endsWith(
            new Charge(
                replay.rounds(),
                left[0] + left[1] + left[2],
                Math.min(left[0], Math.min(left[1], left[2]))));
  }

  @Test
  void aScheduleOfTheFirstFormatOpens() {
    Path saved = Path.of("src/test/resources/org/wsnsap/io/format-1-schedule");
    Field field = FieldReader.sites(saved.resolve("sites.csv"), 30).read().field();
    double[] joules = {0.05, 0.1, 0.15, 0.08};
    Simulator asSaved =
        Simulator.of(new RadioModel(field, new Point(150, 0), 2000), site -> joules[site]);
    List<Period> periods =
        List.of(
            new Period(17, Allocation.parse("1322")),
            new Period(55, Allocation.parse("3123")),
            new Period(76, Allocation.parse("2213")),
            new Period(46, Allocation.parse("2331")));

    Replay replay = ScheduleReader.read(saved.resolve("schedule.json"), field);

    assertThat(replay.rounds()).isEqualTo(194);
    assertThat(replay.periods()).isEqualTo(periods);
    assertThat(replay.charges()).isEqualTo(asSaved.replay(periods).charges());
  }

  @Test
  void sitesAreMatchedByTheirIds() {
    Field turned =
        Field.of(List.of(POINTS.get(1), POINTS.get(2), POINTS.get(0)), 30)
            .withIds(List.of("b,1", "=c", "<a>"));
    Replay replay = ScheduleReader.read(saved("life.json"), turned);

    assertThat(replay.rounds()).isEqualTo(SCHEDULE.rounds());
    assertThat(replay.joulesLeft(2)).isEqualTo(SCHEDULE.joulesLeft(0));
    assertThatThrownBy(() -> ScheduleReader.read(saved("life.json"), Field.of(POINTS, 30)))
        .hasMessageContaining("another field");
  }

  @Test
  void smallerBatteriesEndTheReplaySooner() {
    Replay replay = ScheduleReader.read(saved("life.json"), Simulator.of(RADIO, site -> 0.01));

    assertThat(replay.rounds()).isLessThan(SCHEDULE.rounds());
    assertThat(replay.exhausted()).isNotEmpty();
  }

  @Test
  void anEndlessScheduleReadsBack() {
    Path file = directory.resolve("mains.json");
    ScheduleWriter.of(LIFETIME.batteries(site -> Double.POSITIVE_INFINITY).solve()).write(file);

    assertThat(ScheduleReader.read(file, FIELD).rounds()).isEqualTo(Long.MAX_VALUE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "format": 1    | "format": 2       | schedule is of format 2
          "bits": 2000   | "bits": 4000      | runs out after round
          "bits": 2000   | "bits": "x"       | a number must stand here
          "bits"         | "bytes"           | has no "bits"
          "rounds": \\d+ | "rounds": 1       | do not add up
          "chromosome    | "digits           | a period needs
          "batteries"    | "cells"           | no "batteries"
          """)
  void aDamagedFileIsRefused(String pattern, String damage, String cause) throws IOException {
    Path file = saved("life.json");
    Files.writeString(file, Files.readString(file).replaceFirst(pattern, damage));

    assertThatThrownBy(() -> ScheduleReader.read(file, FIELD))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void theCsvGivesEachSiteItsModeAndHead() throws IOException {
    Constraints oneHead =
        Constraints.none().withMinCoverage(1).withMaxHeads(1).with(SiteRule.MUST_BE_HEAD, 1);
    Schedule schedule = LIFETIME.subjectTo(oneHead).solve();
    Path file = directory.resolve("life.csv");
    ScheduleWriter.of(schedule).write(file);

    assertThat(Files.readAllLines(file))
        .containsExactly(
            "id,rounds_1_to_" + schedule.rounds(),
            "\"<a>\",\"short:b,1\"",
            "\"b,1\",head",
            "'=c,\"long:b,1\"");
  }

  @Test
  void theReportHasLeachAndKeepsIdsAsText() throws IOException {
    assertThat(Files.readString(saved("life.html")))
        .contains(">LEACH<", "lasts " + SCHEDULE.rounds() + " rounds", "&lt;a&gt;: head in")
        .doesNotContain("<a>", "NaN");
  }
}
