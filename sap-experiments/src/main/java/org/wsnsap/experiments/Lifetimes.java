package org.wsnsap.experiments;

import java.time.Duration;
import java.util.List;
import org.wsnsap.draw.internal.text.Decimals;
import org.wsnsap.experiments.race.Contender;
import org.wsnsap.lifetime.Lifetime;
import org.wsnsap.lifetime.Schedule;
import org.wsnsap.model.Field;
import org.wsnsap.model.Point;
import org.wsnsap.objectives.catalog.RadioModel;
import org.wsnsap.options.internal.FieldRequest;
import org.wsnsap.options.internal.LifetimeRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Schedules beside their records, their bounds and LEACH. */
@Command(name = "lifetimes", description = "Rounds on the rows of records.csv, and on scatters.")
public final class Lifetimes implements Runnable {
  private static final int NEIGHBOURS = 25;
  private static final double RANGE_METRES = 20;
  private static final double HEAD_SHARE = 0.05;
  private static final int PACKET_BITS = 4000;

  @Mixin private KnownRecords known;

  @Option(names = "--scatters", split = ",", description = "SITES:SECONDS of each made-up field.")
  private List<String> scatters = List.of("1000:30", "10000:60");

  @Override
  public void run() {
    Figures.header("field", "seconds", "record", "ours", "plans", "upper bound", "LEACH");
    for (KnownRecords.Row row : known.read(List.of("lifetime"))) {
      Lifetime lifetime =
          LifetimeRequest.of(
                  row.request(), FieldRequest.load(row.request()), getClass().getClassLoader())
              .lifetime();
      measure(row.name(), lifetime, row.limit(), row.record());
    }
    for (String scatter : scatters) {
      int colon = scatter.indexOf(':');
      int sites = Integer.parseInt(scatter.substring(0, colon));
      Field field = MadeFields.scatter(sites, NEIGHBOURS).withMetresPerUnit(RANGE_METRES);
      double middle = Math.sqrt(sites * Math.PI / NEIGHBOURS) / 2;
      measure(
          "scatter of " + sites,
          Lifetime.of(field, new RadioModel(field, new Point(middle, middle), PACKET_BITS)),
          Duration.ofSeconds(Long.parseLong(scatter.substring(colon + 1))),
          Double.NaN);
    }
  }

  private static void measure(String name, Lifetime any, Duration limit, double record) {
    Lifetime lifetime = any.seed(1).threads(Contender.CORES);
    Schedule schedule = lifetime.timeLimit(limit).solve();
    Figures.row(
        name,
        limit.toSeconds(),
        record,
        schedule.rounds(),
        schedule.periods().size(),
        Decimals.fixed(schedule.upperBound().orElseThrow(), 1),
        lifetime.leach(HEAD_SHARE).rounds());
  }
}
