package org.wsnsap.objectives.internal.term;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.wsnsap.model.Field;
import org.wsnsap.model.NetworkView;
import org.wsnsap.objectives.IncrementalState;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.WeightedSum;
import org.wsnsap.objectives.catalog.SitingCosts;
import org.wsnsap.objectives.internal.kernel.LiveNetwork;

/** A function of the values of other objectives. */
public record FunctionTerm(
    String name, ToDoubleFunction<double[]> function, List<WeightedSum> parts) implements Term {

  /** The first value divided by the second, or 0 if the first is 0. */
  public static final ToDoubleFunction<double[]> RATIO =
      values -> values[0] == 0 ? 0 : values[0] / values[1];

  /** Returns a function of some objectives. */
  public static FunctionTerm of(
      String name, ToDoubleFunction<double[]> function, List<? extends Objective> parts) {
    return new FunctionTerm(
        Term.named(name),
        requireNonNull(function),
        parts.stream().map(part -> WeightedSum.of(1, part)).toList());
  }

  @Override
  public double inFull(NetworkView network) {
    return function.applyAsDouble(
        parts.stream().mapToDouble(part -> TermSum.inFull(part, network)).toArray());
  }

  @Override
  public IncrementalState follow(LiveNetwork network) {
    double[] values = new double[parts.size()];
    TermSum[] states =
        parts.stream().map(part -> new TermSum(part, 0, network)).toArray(TermSum[]::new);
    return new CompositeState(states) {
      @Override
      public double value() {
        for (int i = 0; i < values.length; i++) {
          values[i] = states[i].value();
        }
        return function.applyAsDouble(values);
      }
    };
  }

  /** N / D is at most t exactly when N - tD is at most 0, if D is positive (Dinkelbach 1967). */
  @Override
  public Optional<Objective> excessBeyond(double level, boolean isUpper, Field field) {
    return isRatioOfTables(field) ? Optional.of(difference(level, isUpper)) : Optional.empty();
  }

  /** For such a ratio, returns N - tD at a level t, or its negative. */
  public Objective difference(double level, boolean isUpper) {
    return WeightedSum.of(isUpper ? 1 : -1, renamed(0).plus(-level, renamed(1)));
  }

  /** Returns whether this is a plain sum over sites divided by one that is always positive. */
  public boolean isRatioOfTables(Field field) {
    return function.equals(RATIO)
        && parts.stream().allMatch(SiteCosts::includesAll)
        && SiteCosts.of(field, parts.get(1)).lowestTotal() > 0;
  }

  /** Returns a part whose terms have names that no other part's have. */
  private WeightedSum renamed(int part) {
    WeightedSum sum = WeightedSum.of(0, SitingCosts.HEADS);
    for (WeightedSum.Entry entry : TermSum.weighted(parts.get(part))) {
      SiteTerm term = (SiteTerm) entry.objective();
      String own = term.name() + (part == 0 ? " (numerator)" : " (denominator)");
      sum = sum.plus(entry.weight(), new SiteTerm(own, term.cost(), term.finish()));
    }
    return sum;
  }
}
