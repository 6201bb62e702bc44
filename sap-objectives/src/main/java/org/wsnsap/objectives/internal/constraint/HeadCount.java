package org.wsnsap.objectives.internal.constraint;

import java.util.List;
import java.util.stream.IntStream;
import org.wsnsap.model.Counts;
import org.wsnsap.model.Mode;
import org.wsnsap.model.NetworkView;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Violation;

/**
 * There are at most, or exactly, so many heads. Each too many or too few is a unit of violation.
 */
record HeadCount(int sites, int heads, boolean exactly, Constraints rules)
    implements CountConstraint {
  @Override
  public String name() {
    return exactly ? "heads" : "maxHeads";
  }

  @Override
  public int excess(Counts counts) {
    return exactly ? Math.abs(counts.heads() - heads) : counts.heads() - heads;
  }

  @Override
  public boolean isHard() {
    return true;
  }

  @Override
  public List<Violation> violations(NetworkView network) {
    return Faults.of(
        name(),
        (exactly ? "the number of heads must be " : "the most heads allowed is ")
            + (heads + ", and the plan has " + network.counts().heads()),
        network,
        site -> network.mode(site) == Mode.HEAD);
  }

  @Override
  public boolean canBind() {
    return exactly || heads < sites;
  }

  @Override
  public boolean stateIn(Requirements.Builder requirements) {
    requirements.heads(exactly ? heads : 1, heads);
    return true;
  }

  @Override
  public boolean splits() {
    return true;
  }

  @Override
  public Constraints within(Subfield region, double excess, Constraints others) {
    int own = region.network().counts().heads() + region.wholeShare(heads - region.allHeads());
    long candidates =
        IntStream.of(region.sites()).filter(site -> rules.allows(site, Mode.HEAD)).count();
    int possible = Math.max(1, Math.min((int) candidates, own));
    return exactly && candidates > 0 ? others.withHeads(possible) : others.withMaxHeads(possible);
  }
}
