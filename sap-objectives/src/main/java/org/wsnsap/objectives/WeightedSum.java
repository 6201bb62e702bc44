package org.wsnsap.objectives;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A sum of objectives, each times its weight (Eq. 1). A negative weight maximises. Immutable.
 *
 * <p>A term of weight 0 costs a search nothing, and is still reported in the plan.
 */
public final class WeightedSum implements Objective {
  private static final WeightedSum EMPTY = new WeightedSum(List.of());

  /** One term of a sum: never itself a sum. */
  public record Entry(double weight, Objective objective) {}

  private final List<Entry> entries;

  private WeightedSum(List<Entry> entries) {
    this.entries = List.copyOf(entries);
  }

  /** Returns the paper's objective, with the weights that give its Table 8: -4, 0, 10, -1, 1. */
  public static WeightedSum paper() {
    return paper(-4, 0, 10, -1, 1);
  }

  /** Returns the {@linkplain PaperTerms paper's five terms} under other weights. */
  public static WeightedSum paper(double fc, double opCiE, double sore, double spCi, double ne) {
    return of(fc, PaperTerms.FIELD_COVERAGE)
        .plus(opCiE, PaperTerms.OVERLAPS_PER_HEAD)
        .plus(sore, PaperTerms.OUT_OF_RANGE_RATE)
        .plus(spCi, PaperTerms.SENSORS_PER_HEAD)
        .plus(ne, PaperTerms.NETWORK_ENERGY);
  }

  /** Returns one objective times a weight. */
  public static WeightedSum of(double weight, Objective objective) {
    return EMPTY.plus(weight, objective);
  }

  /**
   * Returns this sum with more in it. Another sum is multiplied out, and an objective that is here
   * already gains the weight.
   *
   * @throws IllegalArgumentException if the weight is not finite, or the name is another term's
   */
  public WeightedSum plus(double weight, Objective objective) {
    checkWeight(weight, objective);
    if (objective instanceof WeightedSum other) {
      WeightedSum sum = this;
      for (Entry entry : other.entries) {
        sum = sum.plus(weight * entry.weight, entry.objective);
      }
      return sum;
    }
    List<Entry> more = new ArrayList<>(entries);
    int place = entries.stream().map(e -> e.objective.name()).toList().indexOf(objective.name());
    if (place < 0) {
      more.add(new Entry(weight + 0.0, objective)); // adding zero turns -0.0 into 0.0
    } else if (entries.get(place).objective.equals(objective)) {
      double together = entries.get(place).weight + weight;
      checkWeight(together, objective);
      more.set(place, new Entry(together, objective));
    } else {
      throw new IllegalArgumentException(
          "two different objectives are named '" + objective.name() + "'");
    }
    return new WeightedSum(more);
  }

  private static void checkWeight(double weight, Objective objective) {
    if (!Double.isFinite(weight)) {
      throw new IllegalArgumentException(
          "the weight of " + objective.name() + " must be a finite number, not " + weight);
    }
  }

  /** Returns the terms, in the order in which they were added. */
  public List<Entry> entries() {
    return entries;
  }

  /** Returns {@code F}, the paper's name for the sum. */
  @Override
  public String name() {
    return "F";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WeightedSum that && entries.equals(that.entries);
  }

  @Override
  public int hashCode() {
    return entries.hashCode();
  }

  @Override
  public String toString() {
    return entries.stream()
        .map(entry -> entry.weight + " " + entry.objective.name())
        .collect(Collectors.joining(" + "));
  }
}
