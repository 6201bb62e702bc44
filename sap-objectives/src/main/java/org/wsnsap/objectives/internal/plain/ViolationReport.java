package org.wsnsap.objectives.internal.plain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wsnsap.model.Counts;
import org.wsnsap.model.Mode;
import org.wsnsap.model.NetworkView;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.SiteRule;
import org.wsnsap.objectives.Violation;
import org.wsnsap.objectives.internal.backbone.PlainComponents;

/** Puts into words the constraints that a network breaks. */
public final class ViolationReport {
  private static final int SITES_NAMED = 10;

  private final NetworkView network;
  private final List<Violation> found = new ArrayList<>();

  private ViolationReport(NetworkView network) {
    this.network = network;
  }

  public static List<Violation> of(Problem problem, NetworkView network) {
    ViolationReport report = new ViolationReport(network);
    Constraints limits = problem.constraints();
    Counts counts = network.counts();
    if (counts.served() < problem.minServed()) {
      report.add(
          "minCoverage",
          "the minimum coverage needs "
              + problem.minServed()
              + " sites served, and the plan serves "
              + counts.served()
              + "; unserved",
          report.where(site -> network.headOf(site) == NetworkView.NO_HEAD));
    }
    if (counts.heads() > limits.maxHeads()) {
      report.add(
          "maxHeads",
          "the most heads allowed is " + limits.maxHeads() + ", and the plan has " + counts.heads(),
          report.where(site -> network.mode(site) == Mode.HEAD));
    }
    report.add(
        "maxClusterSize",
        "the most members in a cluster is "
            + limits.maxClusterSize()
            + ", and these heads have more",
        report.where(site -> network.clusterSize(site) > limits.maxClusterSize()));
    report.add(limits, SiteRule.MUST_BE_HEAD, "mustBeHead", "must be heads, and are not");
    report.add(limits, SiteRule.NEVER_HEAD, "neverHead", "may not be heads, and are");
    report.add(limits, SiteRule.MUST_BE_AWAKE, "mustBeAwake", "must be awake, and sleep");
    report.add(
        "redundancy",
        "these members reach fewer than "
            + limits.redundancy()
            + (limits.redundancy() == 1 ? " head" : " heads"),
        report.where(site -> Snapshot.headsLacking(network, site, limits.redundancy()) > 0));
    report.addBackbone(problem);
    return List.copyOf(report.found);
  }

  private void addBackbone(Problem problem) {
    List<int[]> components = PlainComponents.ofHeads(problem, network);
    if (problem.constraints().connected()) {
      int[] largest = Collections.max(components, Comparator.comparingInt(heads -> heads.length));
      add(
          "connected",
          "the heads form " + components.size() + " separate groups; apart from the largest",
          components.stream()
              .filter(heads -> heads != largest)
              .flatMapToInt(IntStream::of)
              .sorted());
    }
    add(
        "gateways",
        "these heads have no route to a gateway",
        PlainComponents.withoutGateway(problem, components).stream()
            .flatMapToInt(IntStream::of)
            .sorted());
  }

  private IntStream where(IntPredicate atFault) {
    return IntStream.range(0, network.field().size()).filter(atFault);
  }

  private void add(Constraints limits, SiteRule rule, String constraint, String fault) {
    IntStream atFault = limits.sites(rule).filter(site -> !rule.allows(network.mode(site)));
    add(constraint, "these sites " + fault, atFault);
  }

  private void add(String constraint, String fault, IntStream atFault) {
    List<Integer> sites = atFault.boxed().toList();
    if (!sites.isEmpty()) {
      String ids =
          sites.stream()
              .limit(SITES_NAMED)
              .map(network.field()::id)
              .collect(Collectors.joining(", "));
      String rest =
          sites.size() > SITES_NAMED ? " and " + (sites.size() - SITES_NAMED) + " more" : "";
      found.add(new Violation(constraint, fault + ": " + ids + rest, sites));
    }
  }
}
