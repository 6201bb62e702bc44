package org.wsnsap.objectives.internal.backbone;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.wsnsap.model.Field;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.Reach;

/** Puts into words why a problem's {@link Reach} is not enough. */
public final class ReachReport {
  private static final int GROUPS_NAMED = 5;
  private static final int SITES_NAMED = 6;
  private static final MathContext ROUND_UP = new MathContext(4, RoundingMode.CEILING);

  private ReachReport() {}

  /** Returns the shortfall, the sites at fault, and the head range that would cure it. */
  public static String of(Problem problem, Reach reach) {
    Field field = problem.field();
    List<String> parts = new ArrayList<>(List.of(shortfall(problem, reach)));
    List<List<Integer>> groups = reach.cutOff();
    if (!groups.isEmpty()) {
      parts.add(cutOff(field, groups));
    }
    unservable(problem, reach).ifPresent(parts::add);
    if (!groups.isEmpty()) {
      OptionalDouble range = reach.leastHeadRange();
      parts.add(
          range.isPresent()
              ? "the least head range that is enough is " + roundedUp(field, range.getAsDouble())
              : "no head range is enough");
    }
    return String.join("; ", parts);
  }

  /** Names the {@link Reach#unservable} sites, if there are any. */
  public static Optional<String> unservable(Problem problem, Reach reach) {
    List<Integer> sites = reach.unservable();
    if (sites.isEmpty()) {
      return Optional.empty();
    }
    int needed = problem.constraints().redundancy();
    return Optional.of(
        (sites.size() == 1
                ? "1 site cannot be served, as it may not be a head and has "
                : sites.size() + " sites cannot be served, as they may not be heads and have ")
            + (needed > 1 ? "fewer than " + needed + " possible heads" : "no possible head")
            + (" in range " + names(problem.field(), sites)));
  }

  private static String shortfall(Problem problem, Reach reach) {
    boolean backbone = problem.constraints().hasBackbone();
    if (reach.mostServed() < problem.minServed()) {
      return (backbone ? "a backbone" : "a plan")
          + (" can serve at most " + reach.mostServed() + " of the " + problem.field().size())
          + " sites"
          + (problem.minServed() < problem.field().size()
              ? ", and the coverage needs " + problem.minServed()
              : "");
    }
    if (problem.constraints().redundancy() == 0
        || LargestBackbones.mustBeServed(problem.constraints()).findAny().isEmpty()) {
      return "no backbone can link all the sites that must be heads";
    }
    return backbone
        ? "no backbone can link the sites that must be heads and serve those that must be awake"
        : "no plan can serve all the sites that must be awake";
  }

  private static String cutOff(Field field, List<List<Integer>> groups) {
    int sites = groups.stream().mapToInt(List::size).sum();
    int more = groups.size() - GROUPS_NAMED;
    return (sites == 1 ? "1 site is cut off " : sites + " sites are cut off ")
        + (groups.size() == 1 ? "" : "in " + groups.size() + " groups ")
        + groups.stream()
            .limit(GROUPS_NAMED)
            .map(group -> names(field, group))
            .collect(Collectors.joining(", "))
        + (more > 0 ? " and " + more + " more" : "");
  }

  private static String names(Field field, List<Integer> sites) {
    int more = sites.size() - SITES_NAMED;
    return sites.stream()
        .limit(SITES_NAMED)
        .map(field::id)
        .collect(Collectors.joining(", ", "(", more > 0 ? " and " + more + " more)" : ")"));
  }

  /** A distance within the tolerance above a round number is in range of that number. */
  private static String roundedUp(Field field, double range) {
    BigDecimal rounded =
        field.countsHops()
            ? BigDecimal.valueOf(range)
            : BigDecimal.valueOf(range / (1 + Field.TOLERANCE / 2)).round(ROUND_UP);
    return rounded.stripTrailingZeros().toPlainString();
  }
}
