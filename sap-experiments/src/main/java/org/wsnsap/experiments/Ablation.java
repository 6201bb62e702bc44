package org.wsnsap.experiments;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.wsnsap.draw.internal.text.Decimals;
import org.wsnsap.experiments.race.Contender;
import org.wsnsap.experiments.race.Trace;
import org.wsnsap.memetic.Algorithm;
import org.wsnsap.memetic.Plan;
import org.wsnsap.memetic.Solver;
import org.wsnsap.memetic.internal.bound.LowerBound;
import org.wsnsap.memetic.internal.heads.Annealing;
import org.wsnsap.memetic.internal.heads.Construction;
import org.wsnsap.memetic.internal.heads.Constructions;
import org.wsnsap.memetic.internal.heads.CoverSearch;
import org.wsnsap.memetic.internal.heads.HeadSet;
import org.wsnsap.memetic.internal.heads.Perturbation;
import org.wsnsap.memetic.internal.heads.Recombination;
import org.wsnsap.memetic.internal.heads.SolverDesign;
import org.wsnsap.objectives.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The default solver with each of its parts left out. */
@Command(name = "ablation", description = "Leaves each part of the default solver out in turn.")
public final class Ablation implements Runnable {
  private static final Duration LIMIT = Duration.ofSeconds(1);
  private static final int LARGE_SEEDS = 3;

  private static final List<String> PARTIAL =
      List.of(
          "grid-18", "grid-23", "river.txt", "lakes.txt", "lakes.txt@0.95", "scatter-300.csv@0.9");
  private static final List<String> FULL =
      List.of("scrub.txt@1", "river.txt@1", "lakes.txt@1", "scatter-300.csv@1");

  @Mixin private KnownOptima known;

  @Option(names = "--seeds", description = "Runs of each variant on each row.")
  private int seeds = 10;

  @Override
  public void run() {
    List<KnownOptima.Row> partial = known.read(PARTIAL);
    List<KnownOptima.Row> full = known.read(FULL);
    Solver large =
        Solver.on(MadeFields.scatter(5000, 25)).threads(Contender.CORES).timeLimit(LIMIT);
    KnownOptima.Row tiling =
        new KnownOptima.Row("grid", Problem.paper(MadeFields.disguisedGrid(100)), -26.24);
    KnownOptima.warmUp(Contender.of("memetic", Algorithm.memetic()), partial);
    KnownOptima.warmUp(Contender.of("memetic", Algorithm.memetic()), full);
    Figures.header(
        "left out",
        "some served: ms",
        "misses",
        "all served: ms",
        "misses",
        "5,000 sites, 95 %: F",
        "5,000 sites, all: F",
        "shuffled grid 100: ms");
    for (Map.Entry<String, SolverDesign> design : variants().entrySet()) {
      Algorithm variant = new Variant(design.getValue(), LowerBound::of);
      List<Object> cells = new ArrayList<>(List.of(design.getKey()));
      cells.addAll(effort(variant, partial));
      cells.addAll(effort(variant, full));
      cells.add(meanObjective(large.minCoverage(0.95).algorithm(variant)));
      cells.add(meanObjective(large.minCoverage(1).algorithm(variant)));
      cells.add(effort(variant, List.of(tiling)).get(0));
      Figures.row(cells.toArray());
    }
  }

  /** Returns the default design, and others that lack a part of it, by the name of that part. */
  private static Map<String, SolverDesign> variants() {
    SolverDesign all = SolverDesign.DEFAULT;
    int size = all.population();
    List<Construction> builds = all.constructions();
    List<Function<HeadSet, Perturbation>> moves = all.perturbations();
    Function<HeadSet, Recombination> fusion = all.incumbentMerge();
    Function<HeadSet, Recombination> none = heads -> (rival, multipliers, context) -> {};
    List<Construction> greedy = List.of(Constructions.GREEDY, Constructions.RANDOMISED_GREEDY);
    Map<String, SolverDesign> variants = new LinkedHashMap<>();
    variants.put("nothing", all);
    variants.put("annealing", design(size, builds, List.of(CoverSearch::new), fusion, fusion));
    variants.put("row weighting", design(size, builds, List.of(Annealing::new), fusion, fusion));
    variants.put("boundary-first construction", design(size, greedy, moves, fusion, fusion));
    variants.put("population", design(1, builds, moves, none, fusion));
    variants.put("population and fusion", design(1, builds, moves, none, none));
    return variants;
  }

  private static SolverDesign design(
      int population,
      List<Construction> constructions,
      List<Function<HeadSet, Perturbation>> perturbations,
      Function<HeadSet, Recombination> crossover,
      Function<HeadSet, Recombination> incumbentMerge) {
    return new SolverDesign(
        population, constructions, perturbations, crossover, incumbentMerge, work -> {});
  }

  /** Returns the mean time to the optimum, in which a miss counts as the limit, and the misses. */
  private List<Object> effort(Algorithm variant, List<KnownOptima.Row> rows) {
    Contender contender = Contender.of("variant", variant);
    double[] times =
        rows.stream()
            .flatMap(row -> KnownOptima.runs(contender, row, seeds, LIMIT).stream())
            .mapToDouble(Trace::secondsToOptimum)
            .toArray();
    double mean =
        Arrays.stream(times)
            .map(time -> Math.min(time, Figures.seconds(LIMIT)))
            .average()
            .orElseThrow();
    return List.of(
        1000 * mean, Arrays.stream(times).filter(Double::isInfinite).count() + "/" + times.length);
  }

  private static String meanObjective(Solver solver) {
    List<Plan> plans =
        LongStream.rangeClosed(1, LARGE_SEEDS).mapToObj(seed -> solver.seed(seed).solve()).toList();
    return plans.stream().allMatch(Plan::feasible)
        ? Decimals.fixed(plans.stream().mapToDouble(Plan::objective).average().orElseThrow(), 3)
        : "infeasible";
  }
}
