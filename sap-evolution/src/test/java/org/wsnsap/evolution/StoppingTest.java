package org.wsnsap.evolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wsnsap.evolution.Parts.await;
import static org.wsnsap.evolution.Parts.numbers;
import static org.wsnsap.evolution.Parts.runThreads;
import static org.wsnsap.evolution.Parts.scripted;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StoppingTest {
  /** Ends a run whose limit under test has failed to. */
  private static final Limits LATE = Limits.none().withGenerations(1000);

  private static final Evolution<Double> FLAT = scripted(context -> 0);

  @AfterEach
  void noThreadIsLeft() {
    assertThat(runThreads()).isEmpty();
  }

  private static void assertEnds(Result<?> result, StopReason reason, long generation) {
    assertThat(result.stopReason()).isEqualTo(reason);
    assertThat(result.last().number()).isEqualTo(generation);
  }

  /** Returns an evolution whose local search goes on until it is told to stop, and then gains 1. */
  private static Evolution<Double> endless(Runnable onEntry) {
    return Evolution.of(
        numbers(context -> 0.0)
            .localSearch(
                (child, context) -> {
                  onEntry.run();
                  await(context::stopRequested);
                  return new Individual<>(-1.0, -1);
                }));
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1, 5})
  void generations(long count) {
    assertEnds(FLAT.run(Parts.generations(count)), StopReason.GENERATIONS, count);
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "4, 0", "5, 1", "8, 2", "9, 3"})
  void evaluations(long limit, long generation) {
    assertEnds(
        FLAT.run(RunSettings.of(1, LATE.withEvaluations(limit))),
        StopReason.EVALUATIONS,
        generation);
  }

  @Test
  void theTrialsOfALocalSearchAreEvaluations() {
    Operators<Double> operators =
        numbers(context -> 0.0)
            .localSearch(
                (child, context) -> {
                  context.countEvaluations(9);
                  return child;
                });

    Result<Double> result =
        Evolution.of(operators).run(RunSettings.of(1, LATE.withEvaluations(1000)));

    assertEnds(result, StopReason.EVALUATIONS, 2);
    assertThat(result.last().evaluations()).isEqualTo(100 + 2 * 50 * 10);
  }

  @Test
  void aStallCountsFromTheLastNewBestAndThroughResets() {
    Evolution<Double> evolution =
        scripted(context -> -Math.min(3, context.generation())).reset(Reset.afterStall(2));

    assertEnds(evolution.run(RunSettings.of(1, LATE.withStall(7))), StopReason.STALL, 10);
  }

  @ParameterizedTest
  @CsvSource({
    "1, -2, 0, 3",
    "4, -2, 0, 3",
    "1, -20.5, 2, 8",
    "4, -20.5, 2, 8",
    "1, -10.0000009, 1, 5",
    "1, -10.0000011, 1, 6"
  })
  void theFirstIndividualAtTheTargetEndsTheRun(
      int threads, double target, long generation, long evaluations) {
    Result<Double> result =
        scripted(context -> -10 * context.generation() - context.place())
            .run(RunSettings.of(1, LATE.withTarget(target)).withThreads(threads));

    assertEnds(result, StopReason.TARGET, generation);
    assertThat(result.last().evaluations()).isEqualTo(evaluations);
    assertThat(result.best().cost()).isEqualTo(Math.floor(target + 1e-6));
  }

  @Test
  void aChildAtTheTargetNeedsNoLocalSearchAndNoSiblings() {
    AtomicInteger children = new AtomicInteger();
    Operators<Double> operators =
        numbers(context -> 0.0)
            .mutation((genome, context) -> (double) -children.incrementAndGet())
            .localSearch((child, context) -> new Individual<>(-9.0, -9));

    assertThat(Evolution.of(operators).run(RunSettings.of(1, LATE.withTarget(-1))).best().cost())
        .isEqualTo(-1);
    assertThat(children).hasValue(1);
  }

  @Test
  void anInfeasibleIndividualReachesNoTarget() {
    Evolution<Integer> infeasible =
        Evolution.of(Operators.of(context -> 0, genome -> new Individual<>(genome, -9, 1)));

    assertEnds(
        infeasible.run(RunSettings.of(1, LATE.withGenerations(2).withTarget(0))),
        StopReason.GENERATIONS,
        2);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void theTimeLimitTakesHoldInsideAPart(int threads) {
    Duration time = Duration.ofMillis(30);

    Result<Double> result =
        endless(() -> {}).run(RunSettings.of(1, LATE.withTime(time)).withThreads(threads));

    assertThat(result.stopReason()).isEqualTo(StopReason.TIME);
    assertThat(result.last().elapsed()).isGreaterThanOrEqualTo(time);
    assertThat(result.last().number()).isLessThanOrEqualTo(1);
  }

  @Test
  void theShortestTimeStillGivesAnIndividual() {
    Result<Double> result =
        scripted(context -> 7).run(RunSettings.of(1, LATE.withTime(Duration.ofNanos(1))));

    assertEnds(result, StopReason.TIME, 0);
    assertThat(result.best().cost()).isEqualTo(7);
    assertThat(result.last().evaluations()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aCancellationTakesHoldInsideAPartAndKeepsItsBest(int threads) {
    AtomicInteger searches = new AtomicInteger();

    Result<Double> result =
        endless(searches::incrementAndGet)
            .run(
                RunSettings.of(1, LATE)
                    .withThreads(threads)
                    .withCancellation(() -> searches.get() >= threads));

    assertEnds(result, StopReason.CANCELLED, 1);
    assertThat(result.best().cost()).isEqualTo(-1);
    assertThat(result.last().evaluations()).isEqualTo(100 + threads);
  }

  @Test
  void aCancellationFromBeforeTheRunNeedsNoOtherThreadToBeSeen() {
    Thread caller = Thread.currentThread();
    Result<Double> result =
        FLAT.run(RunSettings.of(1, LATE).withCancellation(() -> Thread.currentThread() == caller));

    assertEnds(result, StopReason.CANCELLED, 0);
    assertThat(result.last().evaluations()).isEqualTo(1);
  }

  @Test
  void aListenerCanCancelAtAnExactGeneration() {
    AtomicLong latest = new AtomicLong();

    assertEnds(
        FLAT.run(
            RunSettings.of(1, LATE).withCancellation(() -> latest.get() == 3),
            g -> latest.set(g.number())),
        StopReason.CANCELLED,
        3);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void anInterruptCancelsAndStaysSet(int threads) {
    Result<Double> result =
        endless(Thread.currentThread()::interrupt)
            .run(RunSettings.of(1, LATE).withThreads(threads));

    assertThat(Thread.interrupted()).isTrue();
    assertEnds(result, StopReason.CANCELLED, 1);
  }
}
