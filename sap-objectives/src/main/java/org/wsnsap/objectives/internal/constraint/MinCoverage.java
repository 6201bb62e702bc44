package org.wsnsap.objectives.internal.constraint;

import java.util.List;
import org.wsnsap.model.Counts;
import org.wsnsap.model.NetworkView;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Violation;

/** At least so many sites are served. Each site short of that is a unit of violation. */
public record MinCoverage(int sites, int minServed) implements CountConstraint {
  @Override
  public String name() {
    return "minCoverage";
  }

  @Override
  public int excess(Counts counts) {
    return minServed - counts.served();
  }

  @Override
  public List<Violation> violations(NetworkView network) {
    return Faults.of(
        name(),
        ("the minimum coverage needs " + minServed + " sites served, and the plan serves ")
            + (network.counts().served() + "; unserved"),
        network,
        site -> network.headOf(site) == NetworkView.NO_HEAD);
  }

  @Override
  public boolean canBind() {
    return minServed > 0;
  }

  @Override
  public boolean stateIn(Requirements.Builder requirements) {
    requirements.served(minServed);
    return true;
  }

  @Override
  public boolean splits() {
    return true;
  }

  @Override
  public Constraints within(Subfield region, double excess, Constraints others) {
    double served = region.network().counts().served() + region.wholeShare((long) excess);
    return others.withMinCoverage(
        minServed == sites ? 1 : Math.max(0, Math.min(1, served / region.sites().length)));
  }
}
