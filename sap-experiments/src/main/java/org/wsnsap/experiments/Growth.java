package org.wsnsap.experiments;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.wsnsap.draw.internal.text.Decimals;
import org.wsnsap.evolution.Generation;
import org.wsnsap.experiments.race.Contender;
import org.wsnsap.memetic.Plan;
import org.wsnsap.memetic.Solver;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The default solver on large and dense fields. */
@Command(name = "growth", description = "Time and memory from 2,500 sites to a million.")
public final class Growth implements Runnable {
  @Option(names = "--seconds", description = "The limit of a search.")
  private int seconds = 10;

  @Override
  public void run() {
    for (int turn = 0; turn < 6; turn++) {
      Solver.on(MadeFields.scatter(20_000, 25))
          .minCoverage(turn % 2)
          .seed(turn)
          .generations(1)
          .solve();
    }
    Figures.header(
        "field",
        "sites",
        "build s",
        "first population s",
        "its F",
        "search s",
        "final F",
        "MB held between generations");
    for (int side : new int[] {50, 100, 1000}) {
      measure("grid " + side, () -> Field.grid(side, side), 0);
      measure("the same, shuffled and rotated", () -> MadeFields.disguisedGrid(side), 0);
    }
    for (int sites : new int[] {10_000, 100_000, 1_000_000}) {
      measure("scatter, 25 neighbours, all served", () -> MadeFields.scatter(sites, 25), 1);
    }
    measure("scatter, 500 neighbours, all served", () -> MadeFields.scatter(5000, 560), 1);
  }

  private void measure(String name, Supplier<Field> maker, double coverage) {
    long heapBefore = liveHeap();
    long began = System.nanoTime();
    Field field = maker.get();
    double built = (System.nanoTime() - began) / 1e9;
    Solver solver = Solver.on(field).minCoverage(coverage).threads(Contender.CORES).seed(1);
    Plan plan = solver.timeLimit(Duration.ofSeconds(seconds)).solve();
    Generation<Allocation> first =
        plan.history().stream()
            .filter(generation -> generation.best().violation() == 0)
            .findFirst()
            .orElseThrow();
    List<Object> cells =
        new ArrayList<>(
            List.of(
                name,
                field.size(),
                built,
                Figures.seconds(first.elapsed()),
                Decimals.fixed(first.best().cost(), 3),
                Figures.seconds(plan.elapsed()),
                Decimals.fixed(plan.objective(), 3)));

    // Collecting garbage would spoil the times, so memory gets a run of its own.
    AtomicLong most = new AtomicLong();
    solver
        .generations(1)
        .listener(generation -> most.accumulateAndGet(liveHeap(), Math::max))
        .solve();
    cells.add((most.get() - heapBefore) / 1e6);
    Figures.row(cells.toArray());
  }

  private static long liveHeap() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
