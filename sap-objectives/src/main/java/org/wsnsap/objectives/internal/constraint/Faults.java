package org.wsnsap.objectives.internal.constraint;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wsnsap.model.Field;
import org.wsnsap.model.NetworkView;
import org.wsnsap.objectives.Violation;

/** Words a violation that some sites are at fault for. */
final class Faults {
  private static final int SITES_NAMED = 10;

  private Faults() {}

  /** Returns a violation that names the first few of the sites at fault, if there are any. */
  static List<Violation> of(
      String constraint, String fault, NetworkView network, IntPredicate atFault) {
    Field field = network.field();
    List<Integer> sites = IntStream.range(0, field.size()).filter(atFault).boxed().toList();
    String ids = sites.stream().limit(SITES_NAMED).map(field::id).collect(Collectors.joining(", "));
    String rest =
        sites.size() > SITES_NAMED ? " and " + (sites.size() - SITES_NAMED) + " more" : "";
    return sites.isEmpty()
        ? List.of()
        : List.of(new Violation(constraint, fault + ": " + ids + rest, sites));
  }
}
