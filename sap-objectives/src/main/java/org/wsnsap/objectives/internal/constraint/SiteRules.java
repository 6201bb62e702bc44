package org.wsnsap.objectives.internal.constraint;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsnsap.model.Mode;
import org.wsnsap.model.NetworkView;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.IncrementalState;
import org.wsnsap.objectives.SiteRule;
import org.wsnsap.objectives.Violation;
import org.wsnsap.objectives.internal.kernel.LiveNetwork;

/** Each site keeps its rules. One that breaks any is a unit of violation. */
record SiteRules(Constraints rules) implements Constraint {
  @Override
  public String name() {
    return "rules";
  }

  @Override
  public double inFull(NetworkView network) {
    return canBind()
        ? IntStream.range(0, network.field().size()).map(s -> broken(s, network.mode(s))).sum()
        : 0;
  }

  private int broken(int site, Mode mode) {
    return rules.allows(site, mode) ? 0 : 1;
  }

  @Override
  public IncrementalState follow(LiveNetwork network) {
    return new IncrementalState() {
      private int total = (int) inFull(network);

      @Override
      public void changed(int site, Mode from, Mode to) {
        total += broken(site, to) - broken(site, from);
      }

      @Override
      public double value() {
        return total;
      }
    };
  }

  @Override
  public boolean isHard() {
    return true;
  }

  @Override
  public List<Violation> violations(NetworkView network) {
    return Stream.of(
            violations(network, SiteRule.MUST_BE_HEAD, "mustBeHead", "must be heads, and are not"),
            violations(network, SiteRule.NEVER_HEAD, "neverHead", "may not be heads, and are"),
            violations(network, SiteRule.MUST_BE_AWAKE, "mustBeAwake", "must be awake, and sleep"))
        .flatMap(List::stream)
        .toList();
  }

  private List<Violation> violations(NetworkView network, SiteRule rule, String key, String fault) {
    BitSet broken = new BitSet();
    rules.sites(rule).filter(site -> !rule.allows(network.mode(site))).forEach(broken::set);
    return Faults.of(key, "these sites " + fault, network, broken::get);
  }

  @Override
  public boolean canBind() {
    return Stream.of(SiteRule.values()).anyMatch(rule -> rules.sites(rule).findAny().isPresent());
  }

  /** A table of costs has no entry for a mode that the rules forbid. */
  @Override
  public boolean stateIn(Requirements.Builder requirements) {
    return true;
  }

  @Override
  public boolean splits() {
    return true;
  }

  @Override
  public Constraints within(Subfield region, double excess, Constraints others) {
    Constraints all = others;
    for (SiteRule rule : SiteRule.values()) {
      IntStream places = rules.sites(rule).map(site -> Arrays.binarySearch(region.sites(), site));
      all = all.with(rule, places.filter(place -> place >= 0).toArray());
    }
    return all;
  }
}
