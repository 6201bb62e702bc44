package org.wsnsap.objectives.internal.constraint;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.wsnsap.model.NetworkView;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.IncrementalState;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.ObjectiveLimit;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.Violation;
import org.wsnsap.objectives.WeightedSum;
import org.wsnsap.objectives.catalog.SitingCosts;
import org.wsnsap.objectives.internal.kernel.LiveNetwork;
import org.wsnsap.objectives.internal.term.SiteCosts;
import org.wsnsap.objectives.internal.term.Term;
import org.wsnsap.objectives.internal.term.TermSum;

/** An objective's value is at most, or at least, a number. */
public final class ValueLimit implements Constraint {
  private static final double TOLERANCE = 1e-9;

  /** The units stop rising once the excess is e to this power, times the limit. */
  private static final int MOST_UNITS_PER_SITE = 64;

  private static final MathContext DIGITS_SHOWN = new MathContext(12);

  private final Problem problem;
  private final ObjectiveLimit limit;
  private final WeightedSum sum;
  private final double most;

  private ValueLimit(Problem problem, ObjectiveLimit limit) {
    this.problem = problem;
    this.limit = limit;
    double sign = limit.isUpper() ? 1 : -1;
    double allowed = sign * limit.value() + TOLERANCE * Math.abs(limit.value());
    Optional<Objective> excess =
        limit.objective() instanceof Term term
            ? term.excessBeyond(sign * allowed, limit.isUpper(), problem.field())
            : Optional.empty();
    sum =
        excess
            .map(own -> WeightedSum.of(1, own))
            .orElseGet(() -> WeightedSum.of(sign, limit.objective()));
    most = excess.isPresent() ? 0 : allowed;
  }

  /** Returns a limit as a constraint. A limit of 0 on a constraint is that constraint itself. */
  static Constraint of(Problem problem, ObjectiveLimit limit) {
    return limit.objective() instanceof Constraint own && limit.isUpper() && limit.value() == 0
        ? own
        : new ValueLimit(problem, limit);
  }

  /** Returns the limit as the user gave it. */
  public ObjectiveLimit limit() {
    return limit;
  }

  /**
   * Returns what may not exceed {@link #most}: the objective's {@link Term#excessBeyond} if it has
   * one, or else the objective, negated under a lower limit.
   */
  public WeightedSum sum() {
    return sum;
  }

  /** Returns the largest value of {@link #sum} that is allowed, the tolerance included. */
  public double most() {
    return most;
  }

  @Override
  public String name() {
    return limit.isUpper() ? "atMost" : "atLeast";
  }

  @Override
  public double inFull(NetworkView network) {
    return TermSum.inFull(sum, network) - most;
  }

  @Override
  public IncrementalState follow(LiveNetwork network) {
    return new TermSum(sum, -most, network);
  }

  /** An excess of 1 % of the limit counts about as much as 1 % of the sites unserved. */
  @Override
  public long units(double excess) {
    double relative = excess / (limit.value() == 0 ? 1 : Math.abs(limit.value()));
    double perSite = Math.min(MOST_UNITS_PER_SITE, StrictMath.log1p(relative));
    return Math.max(1, (long) Math.ceil(perSite * problem.field().size()));
  }

  @Override
  public int mostUnitsPerSite() {
    return MOST_UNITS_PER_SITE;
  }

  @Override
  public List<Violation> violations(NetworkView network) {
    double value = TermSum.inFull(WeightedSum.of(1, limit.objective()), network);
    return List.of(
        new Violation(
            name(),
            (limit.name() + " must be " + (limit.isUpper() ? "at most " : "at least "))
                + (text(limit.value()) + ", and is " + text(value)),
            List.of()));
  }

  private static String text(double value) {
    BigDecimal rounded = new BigDecimal(value, DIGITS_SHOWN).stripTrailingZeros();
    return Math.abs(rounded.scale()) <= DIGITS_SHOWN.getPrecision()
        ? rounded.toPlainString()
        : rounded.toString();
  }

  private boolean isRangeOfHeads() {
    return limit.objective().equals(SitingCosts.HEADS) && (most >= 1 || !limit.isUpper());
  }

  private boolean isPlainSum() {
    return SiteCosts.includesAll(sum);
  }

  /** A plain sum cannot exceed the total of each site's highest cost. */
  @Override
  public boolean canBind() {
    if (!isPlainSum()) {
      return true;
    }
    SiteCosts costs = SiteCosts.of(problem.field(), sum);
    double highest = 0;
    for (int site = 0; site < problem.field().size(); site++) {
      highest += costs.highest(site);
    }
    return highest > most - TOLERANCE * Math.abs(most) / 2;
  }

  @Override
  public boolean stateIn(Requirements.Builder requirements) {
    if (isRangeOfHeads()) {
      requirements.heads(
          limit.isUpper() ? 1 : (int) Math.ceil(-most),
          limit.isUpper() ? (int) most : Integer.MAX_VALUE);
    } else if (isPlainSum()) {
      requirements.sum(this);
    }
    return isPlainSum();
  }

  @Override
  public void separate(Fractional solution, Consumer<Cut> cuts) {
    if (isPlainSum() && !isRangeOfHeads()) {
      cuts.accept(new BendersCut(problem, sum, solution).forLimit(most));
    }
  }

  @Override
  public boolean splits() {
    return isPlainSum();
  }

  @Override
  public Constraints within(Subfield region, double excess, Constraints others) {
    Objective part = SiteCosts.of(problem.field(), sum).restrictedTo(region.sites());
    double own = TermSum.inFull(WeightedSum.of(1, part), region.network());
    double slack = -excess - TOLERANCE * Math.abs(most);
    return others.withAtMost(part, own + region.share(slack));
  }
}
