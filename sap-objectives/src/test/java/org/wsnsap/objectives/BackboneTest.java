package org.wsnsap.objectives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.Link;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.model.Samples;
import org.wsnsap.objectives.internal.backbone.PlainComponents;

class BackboneTest {
  private record Path(List<Integer> sites, double length) {}

  @Provide
  Arbitrary<Field> fields() {
    return Samples.fields(16);
  }

  private static Evaluation evaluate(Field field, Constraints constraints, CharSequence digits) {
    return new PlainScorer(new Problem(field, WeightedSum.paper(), constraints))
        .evaluate(Allocation.parse(digits));
  }

  @Property(seed = "1", tries = 600)
  void agreesWithBruteForce(
      @ForAll("fields") Field field,
      @ForAll long seed,
      @ForAll @IntRange(max = 3) int gateways,
      @ForAll boolean shortLinks) {
    int sites = field.size();
    Allocation first = Samples.allocation(field, seed);
    Allocation second = Samples.allocation(field, seed + 1);
    StringBuilder digits = new StringBuilder(first.toString());
    second.sites(Mode.HEAD).forEach(site -> digits.setCharAt(site, '1'));
    second.sites(Mode.ASLEEP).forEach(site -> digits.setCharAt(site, '1'));
    Constraints constraints =
        Constraints.none()
            .withConnected()
            .withHeadRange(shortLinks ? field.shortRange() : field.longRange())
            .withGateways(
                IntStream.range(0, gateways)
                    .map(i -> Math.floorMod(seed + 5L * i, sites))
                    .toArray());
    Evaluation plan = evaluate(field, constraints, digits);
    Backbone backbone = plan.backbone();
    int[] heads = plan.allocation().sites(Mode.HEAD).toArray();
    IntPredicate isRoot =
        site -> gateways == 0 ? site == heads[0] : constraints.gateways().anyMatch(g -> g == site);

    for (int head : heads) {
      Optional<Path> expected = shortest(plan, isRoot, head);
      assertThat(backbone.route(head).map(Route::sites)).isEqualTo(expected.map(Path::sites));
      expected.ifPresent(path -> assertSame(backbone.route(head).orElseThrow(), path));
      int[] cutOff = cutOff(plan, gateways > 0 ? Optional.of(isRoot) : Optional.empty(), head);
      assertThat(backbone.cutOffBy(head).toArray()).isEqualTo(cutOff);
      assertThat(backbone.countCutOffBy(head)).isEqualTo(cutOff.length);
      assertThat(backbone.criticalHeads().anyMatch(h -> h == head)).isEqualTo(cutOff.length > 0);
      assertThat(backbone.headsWithoutRoute().anyMatch(h -> h == head))
          .isEqualTo(expected.isEmpty());
      assertThat(backbone.relays().anyMatch(h -> h == head))
          .isEqualTo(plan.network().clusterSize(head) == 0 && !(gateways > 0 && isRoot.test(head)));
    }
  }

  private static void assertSame(Route route, Path path) {
    assertThat(route.hops()).isEqualTo(path.sites.size() - 1);
    assertThat(route.nextHop().stream().boxed().findAny())
        .isEqualTo(path.sites.stream().skip(1).findFirst());
    assertThat(route.length()).isCloseTo(path.length, within(1e-9 * path.length));
  }

  /** Lists every path without a detour of one hop, then of two, until some end at a root. */
  private static Optional<Path> shortest(Evaluation plan, IntPredicate isRoot, int head) {
    Neighbours links = plan.problem().headLinks();
    List<Path> paths = List.of(new Path(List.of(head), 0));
    List<Integer> reached = new ArrayList<>();
    while (!paths.isEmpty()) {
      List<Path> done = paths.stream().filter(path -> isRoot.test(last(path))).toList();
      if (!done.isEmpty()) {
        double least = done.stream().mapToDouble(Path::length).min().orElseThrow();
        return done.stream()
            .filter(path -> path.length <= least * (1 + Field.TOLERANCE))
            .min(Comparator.comparing(BackboneTest::inSiteOrder));
      }
      paths.forEach(path -> reached.add(last(path)));
      List<Path> longer = new ArrayList<>();
      for (Path path : paths) {
        for (int link = links.first(last(path)); link < links.end(last(path)); link++) {
          int other = links.site(link);
          if (plan.network().mode(other) == Mode.HEAD && !reached.contains(other)) {
            List<Integer> sites = new ArrayList<>(path.sites);
            sites.add(other);
            longer.add(new Path(sites, path.length + links.distance(last(path), link)));
          }
        }
      }
      paths = longer;
    }
    return Optional.empty();
  }

  private static String inSiteOrder(Path path) {
    return path.sites.stream().map(site -> Character.toString('A' + site)).toList().toString();
  }

  private static int last(Path path) {
    return path.sites.get(path.sites.size() - 1);
  }

  /** Takes the head away, and searches what is left. */
  private static int[] cutOff(Evaluation plan, Optional<IntPredicate> isGateway, int lost) {
    IntPredicate routed =
        site -> plan.network().mode(site) == Mode.HEAD && plan.backbone().route(site).isPresent();
    List<int[]> parts =
        PlainComponents.of(
            plan.problem().headLinks(), plan.allocation().size(), routed.and(s -> s != lost));
    return (isGateway.isPresent()
            ? parts.stream().filter(part -> IntStream.of(part).noneMatch(isGateway.get()))
            : parts.stream().sorted(Comparator.comparingInt(part -> -part.length)).skip(1))
        .flatMapToInt(IntStream::of)
        .sorted()
        .toArray();
  }

  @Test
  void aVeryLongChainNeedsNoDeepStack() {
    int sites = 100_000;
    List<Link> links = IntStream.range(1, sites).mapToObj(i -> new Link(i - 1, i)).toList();
    Backbone backbone =
        evaluate(
                Field.graph(sites, links, 1, 1),
                Constraints.none().withGateways(0),
                "1".repeat(sites))
            .backbone();

    assertThat(backbone.longestRoute().orElseThrow().hops()).isEqualTo(sites - 1);
    assertThat(backbone.criticalHeads().count()).isEqualTo(sites - 1);
    assertThat(backbone.countCutOffBy(10)).isEqualTo(sites - 11);
  }

  @Test
  void onlyAHeadHasARoute() {
    Backbone backbone = evaluate(Field.grid(1, 2), Constraints.none(), "12").backbone();

    assertThatIllegalArgumentException()
        .isThrownBy(() -> backbone.route(1))
        .withMessage("site 1 is no head");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> backbone.cutOffBy(2))
        .withMessage("the field has no site 2");
  }
}
