package org.wsnsap.objectives;

import static java.util.Objects.requireNonNull;

import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;

/** A field, what to minimise on it, and what a plan must satisfy. */
public record Problem(Field field, Objective objective, Constraints constraints) {
  /**
   * Refuses rules that name no site of the field, contradict each other, or leave too few heads.
   */
  public Problem {
    requireNonNull(objective);
    for (SiteRule rule : SiteRule.values()) {
      int last = constraints.sites(rule).max().orElse(0);
      if (last >= field.size()) {
        throw new IllegalArgumentException(
            "a rule names site " + last + ", but the field's sites are 0 to " + (field.size() - 1));
      }
    }
    for (int site : constraints.sites(SiteRule.MUST_BE_HEAD).toArray()) {
      if (!constraints.allows(site, Mode.HEAD)) {
        throw new IllegalArgumentException(
            ("site " + field.id(site))
                + (constraints.gateways().anyMatch(gateway -> gateway == site)
                    ? " is a gateway, which must be a head, but may not be one"
                    : " both must be a head and may not be one"));
      }
    }
    if (constraints.sites(SiteRule.NEVER_HEAD).count() == field.size()) {
      throw new IllegalArgumentException("no site may be a head, and a plan needs one");
    }
    long possible = field.size() - constraints.sites(SiteRule.NEVER_HEAD).count();
    if (constraints.heads().orElse(0) > possible) {
      throw new IllegalArgumentException(
          ("a plan cannot have " + constraints.maxHeads() + " heads: only " + possible)
              + (possible == 1 ? " site may be one" : " sites may be heads"));
    }
  }

  /** Returns the paper's problem on a field: its objective, and no constraints. */
  public static Problem paper(Field field) {
    return new Problem(field, WeightedSum.paper(), Constraints.none());
  }

  /** Returns the objective as a sum, of one term if it is no sum itself. */
  public WeightedSum terms() {
    return WeightedSum.of(1, objective);
  }

  /** Returns, for each site, the sites that it would be linked to if both were heads. */
  public Neighbours headLinks() {
    return field.neighboursWithin(constraints.headRange().orElse(field.longRange()));
  }

  /** Returns how many sites must be served. */
  public int minServed() {
    // Without the margin, 0.07 of 100 sites would round up to 8.
    return (int) Math.ceil(constraints.minCoverage() * field.size() * (1 - 1e-12));
  }
}
