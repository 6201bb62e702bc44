package org.wsnsap.experiments.race;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wsnsap.memetic.Solver;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Network;
import org.wsnsap.objectives.Evaluation;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.PlainScorer;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.Site;

class ContendersTest {
  static List<Contender> contenders() {
    return Contenders.on(Problem.paper(Field.grid(1, 1)));
  }

  /** The trace refuses an F below the optimum, so a contender that scores wrongly fails too. */
  @ParameterizedTest
  @MethodSource("contenders")
  void everyContenderReachesTheOptimumOfASmallGrid(Contender contender) {
    Problem problem = Solver.on(Field.grid(4, 4)).minCoverage(1).problem();
    Trace trace = contender.time(problem, -17.375, 1, Duration.ofMinutes(1));

    assertThat(trace.bestAt(trace.secondsToOptimum())).isCloseTo(-17.375, within(1e-9));
    assertThat(trace.bestAt(0)).isInfinite();
  }

  static List<Contender> peersOnCosts() {
    return Contenders.on(twoMedians()).stream().filter(each -> each.name().contains(",")).toList();
  }

  private static Problem twoMedians() {
    Objective distance = Objective.sumOverSites("distance", Site::distanceToHead);
    return Solver.on(Field.grid(3, 6)).minimise(distance).minCoverage(1).maxHeads(2).problem();
  }

  @ParameterizedTest
  @MethodSource("peersOnCosts")
  void everyPeerFindsTheCentresOfTwoSquares(Contender contender) {
    double optimum = 2 * (4 + 4 * Math.sqrt(2));
    Trace trace = contender.time(twoMedians(), optimum, 1, Duration.ofMinutes(1));

    assertThat(trace.bestAt(trace.secondsToOptimum())).isCloseTo(optimum, within(1e-9));
  }

  @Property(seed = "1", tries = 30)
  void headsAloneScoreAsTheirBestAllocationDoes(@ForAll long seed, @ForAll boolean paper) {
    Solver solver = Solver.on(Field.grid(7, 11)).minCoverage(0.9);
    Objective costs =
        Objective.sumOverSites(
            "costs",
            site ->
                site.served() ? site.index() * (0.5 - site.distanceToHead()) : site.index() % 3);
    Problem problem = (paper ? solver : solver.minimise(costs).maxHeads(8)).problem();
    UniformRandomProvider random = new SplitMix64(seed);
    List<Encoding> encodings = List.of(Encoding.ofHeads(problem), new HeadsOnKernel(problem));
    int[] isHead = new int[77];
    for (int step = 0; step <= 200; step++) {
      int site = random.nextInt(77);
      isHead[site] = step == 200 || random.nextInt(5) == 0 ? 1 : 0;
      encodings.forEach(encoding -> encoding.set(site, isHead[site]));
    }

    Network heads =
        new Network(problem.field(), Allocation.of(77, site -> Mode.ofDigit(isHead[site])));
    Allocation best =
        Allocation.of(
            77,
            site ->
                isHead[site] == 1
                    ? Mode.HEAD
                    : Stream.of(Mode.SHORT_RANGE, Mode.LONG_RANGE)
                        .filter(mode -> heads.headsInReach(site, mode) > 0)
                        .findFirst()
                        .orElse(Mode.ASLEEP));
    Evaluation plain = new PlainScorer(problem).evaluate(best);
    for (Encoding encoding : encodings) {
      assertThat(encoding.objective()).isCloseTo(plain.objective(), within(1e-9));
      assertThat(encoding.shortfall()).isEqualTo(plain.violation());
    }
  }
}
