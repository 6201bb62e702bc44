package org.wsnsap.objectives.internal.constraint;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.wsnsap.model.Mode;
import org.wsnsap.model.NetworkView;
import org.wsnsap.objectives.IncrementalState;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.Violation;
import org.wsnsap.objectives.internal.backbone.Components;
import org.wsnsap.objectives.internal.backbone.PlainComponents;
import org.wsnsap.objectives.internal.kernel.LiveNetwork;

/**
 * The heads form a backbone. If they must be connected, each component beyond the first is a unit
 * of violation. If there are gateways, so is each component that has none.
 */
public record Connectivity(Problem problem) implements Constraint {
  @Override
  public String name() {
    return problem.constraints().connected() ? "connected" : "gateways";
  }

  @Override
  public double inFull(NetworkView network) {
    List<int[]> components = PlainComponents.ofHeads(problem, network);
    return (problem.constraints().connected() ? components.size() - 1 : 0)
        + PlainComponents.withoutGateway(problem, components).size();
  }

  @Override
  public IncrementalState follow(LiveNetwork network) {
    Components components = new Components(problem);
    network.allocation().sites(Mode.HEAD).forEach(components::add);
    return components;
  }

  @Override
  public List<Violation> violations(NetworkView network) {
    List<int[]> components = PlainComponents.ofHeads(problem, network);
    List<Violation> found = new ArrayList<>();
    if (problem.constraints().connected() && components.size() > 1) {
      List<int[]> apart = new ArrayList<>(components);
      apart.remove(Collections.max(components, Comparator.comparingInt(heads -> heads.length)));
      String fault =
          "the heads form " + components.size() + " separate groups; apart from the largest";
      found.addAll(Faults.of("connected", fault, network, sitesOf(apart)::get));
    }
    BitSet cutOff = sitesOf(PlainComponents.withoutGateway(problem, components));
    found.addAll(
        Faults.of("gateways", "these heads have no route to a gateway", network, cutOff::get));
    return found;
  }

  private static BitSet sitesOf(List<int[]> components) {
    BitSet sites = new BitSet();
    components.stream().flatMapToInt(IntStream::of).forEach(sites::set);
    return sites;
  }

  /** If every site is linked to every other, any heads that keep the site rules are a backbone. */
  @Override
  public boolean stateIn(Requirements.Builder requirements) {
    long sites = problem.field().size();
    return problem.headLinks().links() == sites * (sites - 1);
  }
}
