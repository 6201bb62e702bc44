package org.wsnsap.objectives.internal.constraint;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.model.NetworkView;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.IncrementalState;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.Violation;
import org.wsnsap.objectives.internal.kernel.LiveNetwork;
import org.wsnsap.objectives.internal.kernel.MissingHeads;

/** Each member reaches so many heads in its own mode. Each that it lacks is a unit of violation. */
final class Redundancy implements Constraint {
  private final Problem problem;
  private final Neighbours neighbours;
  private final int needed;

  Redundancy(Problem problem) {
    this.problem = problem;
    neighbours = problem.field().neighbours();
    needed = problem.constraints().redundancy();
  }

  @Override
  public String name() {
    return "redundancy";
  }

  @Override
  public double inFull(NetworkView network) {
    return (double)
        IntStream.range(0, network.field().size()).mapToLong(site -> lacking(network, site)).sum();
  }

  private int lacking(NetworkView network, int site) {
    Mode mode = network.mode(site);
    int lacking = mode.isMember() ? needed : 0;
    int end = neighbours.end(site, mode);
    for (int link = neighbours.first(site); lacking > 0 && link < end; link++) {
      lacking -= network.mode(neighbours.site(link)) == Mode.HEAD ? 1 : 0;
    }
    return lacking;
  }

  @Override
  public IncrementalState follow(LiveNetwork network) {
    return new MissingHeads(network, needed);
  }

  @Override
  public int mostUnitsPerSite() {
    return needed;
  }

  @Override
  public List<Violation> violations(NetworkView network) {
    return Faults.of(
        name(),
        "these members reach fewer than " + needed + (needed == 1 ? " head" : " heads"),
        network,
        site -> lacking(network, site) > 0);
  }

  @Override
  public boolean canBind() {
    return needed > 0;
  }

  @Override
  public boolean stateIn(Requirements.Builder requirements) {
    requirements.redundancy(needed);
    return true;
  }

  /** The one head of a member is in its own region. */
  @Override
  public boolean splits() {
    return needed == 1;
  }

  @Override
  public Constraints within(Subfield region, double excess, Constraints others) {
    return others.withRedundancy(needed);
  }

  /**
   * If any s of a member's neighbours are left out, the others still hold k - s heads. For each
   * site, this leaves out the neighbours that are heads more than the site is a member, which gives
   * the cut that is broken most.
   */
  @Override
  public void separate(Fractional solution, Consumer<Cut> cuts) {
    for (int site = 0; needed > 1 && site < solution.sites(); site++) {
      double member = solution.member(site);
      Cut.Builder cut = new Cut.Builder();
      int rest = needed;
      double heads = 0;
      for (int link = neighbours.first(site); rest > 0 && link < neighbours.end(site); link++) {
        int other = neighbours.site(link);
        if (solution.head(other) > member) {
          rest--;
        } else if (problem.constraints().allows(other, Mode.HEAD)) {
          cut.add(other, 1);
          heads += solution.head(other);
        }
      }
      if (rest > 0 && heads < rest * member) {
        cuts.accept(cut.add(site, rest).add(solution.unservedVariable(site), rest).atLeast(rest));
      }
    }
  }
}
