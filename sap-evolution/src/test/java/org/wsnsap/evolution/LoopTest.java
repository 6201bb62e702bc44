package org.wsnsap.evolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wsnsap.evolution.Parts.generations;
import static org.wsnsap.evolution.Parts.numbers;
import static org.wsnsap.evolution.Parts.scripted;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wsnsap.evolution.internal.History;

class LoopTest {
  private final List<Long> freshIn = new ArrayList<>();

  /** Returns an evolution of one individual that notes the generation of each fresh population. */
  private Evolution<Double> noting(ToDoubleFunction<Context> cost) {
    Initialiser<Double> initialiser =
        context -> {
          freshIn.add(context.generation());
          return cost.applyAsDouble(context);
        };
    return Evolution.of(
            numbers(initialiser).mutation((genome, context) -> cost.applyAsDouble(context)))
        .population(1)
        .children(1);
  }

  @Test
  void thePartsWorkInOrder() {
    Operators<String> operators =
        Operators.<String>of(
                context -> "new" + context.place(),
                genome -> new Individual<>(genome + " scored", -genome.length()))
            .crossover((first, second, context) -> "(" + first + " x " + second + ")")
            .mutation((genome, context) -> genome + " mutated")
            .repair((genome, context) -> genome + " repaired")
            .localSearch(
                (child, context) -> new Individual<>(child.genome() + " improved", child.cost()));
    Iterator<Integer> parents = List.of(2, 0).iterator();
    List<Child<String>> children = new ArrayList<>();

    Result<String> result =
        Evolution.of(operators)
            .selection(population -> random -> parents.next())
            .replacement((population, made) -> children.addAll(made))
            .population(3)
            .children(1)
            .run(generations(1));

    assertThat(result.best().genome())
        .isEqualTo(
            "(new2 repaired scored x new0 repaired scored) mutated repaired scored improved");
    assertThat(children).containsExactly(new Child<>(result.best(), 2, 0));
  }

  @Test
  void withoutPartsAChildIsItsFirstParent() {
    Iterator<Integer> parents = List.of(2, 1).iterator();
    List<Child<Double>> children = new ArrayList<>();

    Evolution.of(numbers(context -> (double) context.place()))
        .selection(population -> random -> parents.next())
        .replacement((population, made) -> children.addAll(made))
        .children(1)
        .run(generations(1));

    assertThat(children).containsExactly(new Child<>(new Individual<>(2.0, 2), 2, 1));
  }

  @Test
  void aSettingLeavesTheOriginalAsItWas() {
    Evolution<Double> original = Evolution.of(numbers(context -> 0.0));

    assertThat(original.population(7).children(3).run(generations(2)).last().evaluations())
        .isEqualTo(13);
    assertThat(original.run(generations(2)).last().evaluations()).isEqualTo(200);
    assertThat(original.run(generations(0)).last().diversity()).isZero();
  }

  @Test
  void theListenerGetsTheHistoryOnTheCallingThread() {
    Thread caller = Thread.currentThread();
    List<Generation<Double>> heard = new ArrayList<>();
    long start = System.nanoTime();

    Result<Double> result =
        scripted(context -> 10 - 4 * context.generation() + context.place())
            .distance((one, other) -> Math.abs(one - other))
            .replacement(Replacement.bestSurvive())
            .run(
                generations(2).withThreads(2),
                generation -> {
                  assertThat(Thread.currentThread()).isSameAs(caller);
                  heard.add(generation);
                });

    // The populations are 10 11 12 13, then 6 7 10 11, then 2 3 6 7.
    assertThat(heard).isEqualTo(result.history()).endsWith(result.last());
    assertThat(heard).map(Generation::number).containsExactly(0L, 1L, 2L);
    assertThat(heard).map(g -> g.best().cost()).containsExactly(10.0, 6.0, 2.0);
    assertThat(heard).map(Generation::mean).containsExactly(11.5, 8.5, 4.5);
    assertThat(heard).map(Generation::diversity).containsExactly(1.5, 2.5, 2.5);
    assertThat(heard).map(Generation::evaluations).containsExactly(4L, 6L, 8L);
    assertThat(heard.stream().map(Generation::elapsed).toList()).isSorted();
    assertThat(result.last().elapsed())
        .isPositive()
        .isLessThan(Duration.ofNanos(System.nanoTime() - start));
  }

  @Test
  void diversityTakesPairsSpreadOverALargePopulation() {
    List<String> pairs = new ArrayList<>();

    scripted(Context::place)
        .population(320)
        .distance((one, other) -> pairs.add(one + " " + other) ? 1 : 0)
        .run(generations(0));

    assertThat(pairs).hasSize(32).startsWith("0.0 10.0", "10.0 20.0").endsWith("310.0 0.0");
  }

  @Test
  void ofEqualsTheFirstFoundIsTheBest() {
    Operators<Integer> equals =
        Operators.of(Context::place, genome -> new Individual<>(genome, genome < 3 ? 1 : 0));

    assertThat(Evolution.of(equals).run(generations(3)).best().genome()).isEqualTo(3);
  }

  @Test
  void aResetFollowsAStallWithinTheBudgetAndKeepsTheBest() {
    Result<Double> result =
        noting(context -> context.generation() == 2 ? -1 : 0)
            .reset(Reset.afterStall(3))
            .run(generations(14));

    assertThat(freshIn).containsExactly(0L, 6L, 10L, 14L);
    assertThat(result.last().number()).isEqualTo(14);
    assertThat(result.last().mean()).isZero();
    assertThat(result.best().cost()).isEqualTo(-1);
  }

  @Test
  void aResetIsToldOfBothStalls() {
    double[] costs = {0, 0, 9, 8, 8, -1, -1};
    List<String> stalls = new ArrayList<>();

    noting(context -> costs[(int) context.generation()])
        .reset((run, population) -> stalls.add(run + " " + population) && stalls.size() == 2)
        .run(generations(6));

    assertThat(stalls).containsExactly("0 0", "1 1", "0 0", "1 0", "2 1", "0 0");
  }

  @Test
  void eachRestartHasAWholeBudget() {
    Result<Double> result =
        noting(Context::generation).restarts(2).reset(Reset.never()).run(generations(3));

    assertThat(freshIn).containsExactly(0L, 4L, 8L);
    assertThat(result.last().number()).isEqualTo(11);
    assertThat(result.stopReason()).isEqualTo(StopReason.GENERATIONS);
    assertThat(result.best().cost()).isZero();
  }

  @Test
  void pastAStallTheBestGetsTheLocalSearch() {
    double[] costs = {5, 3, 4, 3};
    Operators<Double> operators =
        numbers(context -> costs[context.place()])
            .mutation((genome, context) -> 100.0)
            .localSearch(
                (one, context) ->
                    one.cost() == 100 ? one : new Individual<>(one.cost() - 1, one.cost() - 1));
    List<Double> lastSeen = new ArrayList<>();

    Result<Double> result =
        Evolution.of(operators)
            .improveBestAfter(2)
            .population(4)
            .replacement(
                (population, children) -> {
                  lastSeen.clear();
                  population.forEach(one -> lastSeen.add(one.cost()));
                })
            .run(generations(7));

    assertThat(result.history())
        .map(g -> g.best().cost())
        .containsExactly(3.0, 3.0, 3.0, 2.0, 2.0, 2.0, 1.0, 1.0);
    assertThat(lastSeen).containsExactly(5.0, 1.0, 4.0, 3.0);
  }

  @ParameterizedTest
  @CsvSource({"32767, 32768, 1", "32768, 16385, 2", "32769, 16386, 2", "65539, 16386, 4"})
  void aLongHistoryIsAnEvenSampleWithTheFirstAndTheLast(int last, int size, long stride) {
    History<Integer> history = new History<>();
    Individual<Integer> best = new Individual<>(0, 0);
    IntFunction<Generation<Integer>> generation =
        n -> new Generation<>(n, best, 0, 0, 0, Duration.ZERO);
    IntStream.rangeClosed(0, last).mapToObj(generation).forEach(history::add);

    assertThat(history.endingWith(generation.apply(last)).stream().map(Generation::number).toList())
        .isEqualTo(LongStream.range(0, size).map(i -> Math.min(last, i * stride)).boxed().toList());
  }
}
