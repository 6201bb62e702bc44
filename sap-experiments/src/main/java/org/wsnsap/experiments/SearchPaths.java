package org.wsnsap.experiments;

import com.google.common.hash.Hashing;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import org.wsnsap.experiments.race.Contender;
import org.wsnsap.memetic.Plan;
import org.wsnsap.memetic.Solver;
import org.wsnsap.model.Counts;
import org.wsnsap.model.Field;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.Site;
import org.wsnsap.objectives.WeightedSum;
import org.wsnsap.objectives.catalog.ClusterShape;
import org.wsnsap.objectives.catalog.SitingCosts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * One seeded problem for each path through the default solver. Run it before and after a change: if
 * the change only moves code, every plan keeps its checksum.
 */
@Command(name = "paths", description = "A seeded plan and its time, for each path of the search.")
public final class SearchPaths implements Runnable {
  private static final int NEIGHBOURS = 25;

  @Option(names = "--only", description = "Only the rows whose names hold this text.")
  private String only = "";

  @Option(names = "--seed", description = "The seed of every run.")
  private long seed = 1;

  @Override
  public void run() {
    Figures.header("path", "F", "heads", "checksum", "generations", "end", "s");
    paths()
        .forEach(
            (name, solver) -> {
              if (name.contains(only)) {
                print(name, solver.threads(Contender.CORES).seed(seed).solve());
              }
            });
  }

  private static void print(String name, Plan plan) {
    Figures.row(
        name,
        plan.feasible() ? Float.toString((float) plan.objective()) : "infeasible",
        plan.evaluation().counts().heads(),
        Hashing.crc32().hashString(plan.allocation().toString(), StandardCharsets.UTF_8),
        plan.generations(),
        plan.stopReason(),
        Figures.seconds(plan.elapsed()));
  }

  private static Map<String, Solver> paths() {
    Field field = MadeFields.scatter(600, NEIGHBOURS);
    Solver some = Solver.on(field);
    Solver all = some.minCoverage(1);
    Solver fewest = all.minimise(SitingCosts.HEADS);
    Objective haul = ListedCosts.named("haul", field);
    Objective distance = SitingCosts.distance(field);
    Objective balance =
        WeightedSum.of(1, ClusterShape.IMBALANCE).plus(1, ClusterShape.MEAN_DISTANCE);

    Map<String, Solver> paths = new LinkedHashMap<>();
    paths.put("paper", some);
    paths.put("paper, all served", all);
    paths.put("paper and a sum", all.minimise(WeightedSum.paper().plus(0.001, haul)));
    paths.put("paper, tiny field", Solver.on(MadeFields.scatter(40, 8)).minCoverage(0.9));
    paths.put("cover", fewest);
    paths.put("cover, by the counts", all.minimise(Objective.ofCounts("heads", Counts::heads)));
    paths.put("cover, cluster size cannot bind", fewest.maxClusterSize(500));
    paths.put("location", all.minimise(haul));
    paths.put("location, some served", some.minimise(haul).minCoverage(0.7));
    paths.put("median", all.minimise(distance).maxHeads(50));
    paths.put("function of a sum", all.minimise(ClusterShape.MEAN_DISTANCE).maxHeads(50));
    paths.put("objective of clusters", all.minimise(balance).maxHeads(50));
    paths.put("objective of the network", all.minimise(rescored()).maxHeads(50));
    paths.put("cluster size, cover", fewest.maxClusterSize(12));
    paths.put("cluster size, paper", some.maxClusterSize(12));
    paths.put("redundancy, cover", fewest.redundancy(2));
    paths.put("redundancy, location", all.minimise(haul).redundancy(2));
    paths.put("backbone, cover", fewest.connected());
    paths.put("backbone, location", all.minimise(haul).connected().headRange(1.5));
    paths.put("backbone, paper", some.gateway(0).headRange(2));
    paths.put("limit that cannot bind", fewest.atMost(distance, 1e9));
    paths.put(
        "limit on a sum",
        all.minimise(distance).atMost(ListedCosts.named("priced-heads", field), 80));
    paths.put(
        "limit on clusters",
        all.minimise(distance).maxHeads(50).atMost(ClusterShape.IMBALANCE, 1.5));
    paths.put("limit of exactly 90 heads", all.minimise(haul).heads(90));
    addLargeFields(paths);
    return paths;
  }

  private static void addLargeFields(Map<String, Solver> paths) {
    Field field = MadeFields.scatter(20_000, NEIGHBOURS);
    Solver some = Solver.on(field);
    Solver all = some.minCoverage(1);
    paths.put("large, paper", some);
    paths.put("large, paper, most served", some.minCoverage(0.95));
    paths.put("large, cover", all.minimise(SitingCosts.HEADS));
    paths.put("large, cover, by the counts", all.minimise(Objective.ofCounts("x", Counts::heads)));
    paths.put("large, location", all.minimise(ListedCosts.named("haul", field)));
    paths.put("large, median", all.minimise(SitingCosts.distance(field)).maxHeads(2000));
    paths.put(
        "large, limit on a sum",
        all.minimise(SitingCosts.distance(field))
            .atMost(ListedCosts.named("priced-heads", field), 3000));
    paths.put(
        "large, location, some served",
        some.minimise(ListedCosts.named("haul", field)).minCoverage(0.7));
    paths.put(
        "large, limit of exactly 3,000 heads",
        all.minimise(ListedCosts.named("haul", field)).heads(3000));
    paths.put("large, cluster size", all.minimise(SitingCosts.HEADS).maxClusterSize(15));
    paths.put("large, backbone", all.minimise(SitingCosts.HEADS).connected().headRange(1.5));
  }

  /**
   * The sum of {@link Site#distanceToHead}, written so that the solver cannot see its structure.
   */
  private static Objective rescored() {
    return Objective.ofNetwork(
        "rescored",
        network -> {
          double sum = 0;
          for (int site = 0; site < network.field().size(); site++) {
            sum += network.distanceToHead(site);
          }
          return sum;
        });
  }
}
