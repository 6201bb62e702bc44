package org.wsnsap.options.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.LoadedField;
import org.wsnsap.model.Field;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.SiteRule;
import org.wsnsap.objectives.WeightedSum;
import org.wsnsap.objectives.catalog.ObjectiveCatalog;

/** Makes the problem that the options of {@link Option.Group#GOAL} set on a field. */
public final class GoalRequest {
  /** The options that name objectives. */
  private static final List<Option> NAMING = List.of(Option.MINIMISE, Option.OBJECTIVE);

  private GoalRequest() {}

  /**
   * Returns the problem. Rules given as options add to those of the field's file.
   *
   * @param loader where named objectives are looked up: see {@link Plugins}
   * @throws IllegalArgumentException for a value that makes no sense
   */
  public static Problem problem(Request request, LoadedField loaded, ClassLoader loader) {
    return goal(request, loaded, loader).problem();
  }

  /** Returns the {@link #problem}, and which of the library's objectives it has. */
  public static Goal goal(Request request, LoadedField loaded, ClassLoader loader) {
    Field field = loaded.field();
    WeightedSum usual =
        request.has(Option.MINIMISE) ? WeightedSum.paper(0, 0, 0, 0, 0) : WeightedSum.paper();
    WeightedSum sum = request.parse(Option.WEIGHTS, GoalRequest::weights).orElse(usual);
    Set<String> shipped = new LinkedHashSet<>();
    if (NAMING.stream().anyMatch(request::has)) {
      ObjectiveCatalog catalog = ObjectiveCatalog.load(loader);
      for (Option option : NAMING) {
        sum = request.apply(option, sum, (s, text) -> plus(s, text, catalog, field));
        request.values(option).stream()
            .map(text -> Values.list(text).get(0))
            .filter(catalog::isShipped)
            .forEach(shipped::add);
      }
    }
    Constraints constraints = constraints(request, loaded);
    List<LimitRequest> limits = LimitRequest.of(request);
    if (!limits.isEmpty()) {
      ObjectiveCatalog catalog = ObjectiveCatalog.load(loader);
      for (LimitRequest limit : limits) {
        constraints = limit.addTo(constraints, catalog, field);
      }
      limits.stream().map(LimitRequest::name).filter(catalog::isShipped).forEach(shipped::add);
    }
    return new Goal(new Problem(field, sum, constraints), shipped);
  }

  /** Returns the exact number of heads, if one is asked for. */
  public static Optional<Integer> heads(Request request) {
    return request.parse(Option.HEADS, Values::count);
  }

  private static WeightedSum weights(String text) {
    double[] w = Values.numbers(text, "FC,OpCiE,SORE,SpCi,NE");
    return WeightedSum.paper(w[0], w[1], w[2], w[3], w[4]);
  }

  /** Adds {@code NAME[,weight=W][,key=value]...} to a sum. */
  private static WeightedSum plus(
      WeightedSum sum, String text, ObjectiveCatalog catalog, Field field) {
    Map<String, String> options = Values.options(text, "as in weight=0.5; for a second objective");
    String weight = options.remove("weight");
    return sum.plus(
        weight == null ? 1 : Values.number(weight),
        catalog.create(Values.list(text).get(0), field, options));
  }

  /** Returns the rules of the field's file, and what the options add, but for the limits. */
  private static Constraints constraints(Request request, LoadedField loaded) {
    Field field = loaded.field();
    Constraints all = loaded.rules();
    all = request.apply(Option.MIN_COVERAGE, all, (c, t) -> c.withMinCoverage(Values.number(t)));
    all = request.apply(Option.MAX_HEADS, all, (c, t) -> c.withMaxHeads(Values.count(t)));
    all = request.apply(Option.HEADS, all, (c, t) -> c.withHeads(Values.count(t)));
    all =
        request.apply(
            Option.MAX_CLUSTER_SIZE, all, (c, t) -> c.withMaxClusterSize(Values.count(t)));
    for (SiteRule rule : SiteRule.values()) {
      all = request.apply(option(rule), all, (c, text) -> c.with(rule, sites(text, field)));
    }
    all = request.apply(Option.CONNECTED, all, (c, t) -> Values.isOn(t) ? c.withConnected() : c);
    all = request.apply(Option.GATEWAY, all, (c, text) -> c.withGateways(sites(text, field)));
    all = request.apply(Option.HEAD_RANGE, all, (c, text) -> withHeadRange(c, text, field));
    return request.apply(Option.REDUNDANCY, all, (c, t) -> c.withRedundancy(Values.count(t)));
  }

  private static Constraints withHeadRange(Constraints constraints, String text, Field field) {
    double range = Values.range(text);
    if (!constraints.hasBackbone()) {
      throw new IllegalArgumentException(
          "nothing asks for the heads to be linked: add --connected or --gateway");
    }
    if (field.countsHops() && range != Math.rint(range)) {
      throw Values.refusal(text, "a whole number of hops, which a graph's distances are");
    }
    return constraints.withHeadRange(range);
  }

  private static Option option(SiteRule rule) {
    return switch (rule) {
      case MUST_BE_HEAD -> Option.MUST_BE_HEAD;
      case NEVER_HEAD -> Option.NEVER_HEAD;
      case MUST_BE_AWAKE -> Option.MUST_BE_AWAKE;
    };
  }

  /** Finds a list of ids. A text that is an id as it stands, commas and all, is not split. */
  private static int[] sites(String text, Field field) {
    Set<String> missing = new LinkedHashSet<>(Values.list(text));
    IntStream.Builder found = IntStream.builder();
    for (int site = 0; site < field.size(); site++) {
      String id = field.id(site);
      if (id.equals(text)) {
        return new int[] {site};
      }
      if (missing.remove(id)) {
        found.add(site);
      }
    }
    if (!missing.isEmpty()) {
      throw new IllegalArgumentException(
          ("no site has the id " + Phrases.quote(missing.iterator().next()))
              + ("; the first has " + Phrases.quote(field.id(0)))
              + (" and the last " + Phrases.quote(field.id(field.size() - 1))));
    }
    return found.build().toArray();
  }
}
