package org.wsnsap.evolution;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wsnsap.evolution.internal.History;
import org.wsnsap.evolution.internal.Watchdog;

/** One run of an {@link Evolution}. */
final class Loop<G> {
  private static final int DIVERSITY_PAIRS = 32;

  private final Design<G> design;
  private final Limits limits;
  private final Nursery<G> nursery;
  private final Watchdog watchdog;
  private final Draws draws;
  private final Champion<G> runBest = new Champion<>();
  private final Credits<G> credits = new Credits<>();
  private Champion<G> populationBest = new Champion<>();
  private List<Individual<G>> population = List.of();
  private long generation;
  private long populationBorn;
  private long budgetBegan;
  private int restarts;

  Loop(Design<G> design, Limits limits, Nursery<G> nursery, Watchdog watchdog) {
    this.design = design;
    draws = new Draws(design.selection);
    this.limits = limits;
    this.nursery = nursery;
    this.watchdog = watchdog;
  }

  Result<G> run(Consumer<? super Generation<G>> listener) {
    History<G> history = new History<>();
    populate();
    while (true) {
      Generation<G> report = report();
      history.add(report);
      listener.accept(report);
      StopReason reason = stopReason();
      if (reason != null) {
        return new Result<>(history.endingWith(report), reason);
      }
      boolean restart = budgetSpent();
      boolean reset = design.reset.due(runStall(), generation - populationBest.since());
      generation++;
      if (restart) {
        restarts++;
        budgetBegan = generation;
        populate();
      } else if (reset) {
        populate();
      } else {
        breed();
        if (runStall() > design.improveBestAfter) {
          improveBest();
        }
      }
    }
  }

  private void populate() {
    List<Child<G>> newcomers =
        nursery.make(
            design.population,
            generation,
            (operators, context) -> new Child<>(operators.newcomer(context), -1, -1));
    population =
        newcomers.stream().map(Child::individual).collect(Collectors.toCollection(ArrayList::new));
    populationBest = new Champion<>();
    populationBorn = generation;
    population.forEach(this::consider);
  }

  private void breed() {
    Selection.Draw draw = draws.from(population);
    List<Child<G>> children =
        nursery.make(
            design.children,
            generation,
            (operators, context) -> {
              int first = draw.next(context.random());
              int second = draw.next(context.random());
              return new Child<>(child(first, second, operators, context), first, second);
            });
    children.forEach(child -> consider(child.individual()));
    design.replacement.replace(population, children);
  }

  private Individual<G> child(int first, int second, Operators<G> operators, Context context) {
    G crossed =
        operators.cross(population.get(first).genome(), population.get(second).genome(), context);
    G mutated = operators.mutate(crossed, context);
    Individual<G> child = operators.score(mutated, context);
    Individual<G> improved =
        limits.reachesTarget(child) ? child : operators.improve(child, context);
    if (child.beats(runBest.holder())) {
      credits.claim(
          improved,
          Objects.equals(mutated, crossed) ? Improvements.CROSSOVER : Improvements.MUTATION);
    }
    return improved;
  }

  private void improveBest() {
    int best = 0;
    for (int place = 1; place < population.size(); place++) {
      best = population.get(place).beats(population.get(best)) ? place : best;
    }
    Individual<G> before = population.get(best);
    Nursery.Recipe<G> improve =
        (operators, context) -> new Child<>(operators.improve(before, context), -1, -1);
    population.set(best, nursery.make(1, generation, improve).get(0).individual());
    consider(population.get(best));
  }

  private void consider(Individual<G> individual) {
    runBest.challenge(individual, generation);
    populationBest.challenge(individual, generation);
  }

  private long runStall() {
    return generation - Math.max(runBest.since(), populationBorn);
  }

  private boolean budgetSpent() {
    return generation - budgetBegan >= limits.generations().orElse(Long.MAX_VALUE);
  }

  private @Nullable StopReason stopReason() {
    if (limits.reachesTarget(runBest.holder())) {
      return StopReason.TARGET;
    }
    StopReason interruption = watchdog.check();
    if (interruption != null) {
      return interruption;
    } else if (budgetSpent() && restarts == design.restarts) {
      return StopReason.GENERATIONS;
    } else if (nursery.evaluations() >= limits.evaluations().orElse(Long.MAX_VALUE)) {
      return StopReason.EVALUATIONS;
    }
    boolean stalled = generation - runBest.since() >= limits.stall().orElse(Long.MAX_VALUE);
    return stalled ? StopReason.STALL : null;
  }

  private Generation<G> report() {
    if (generation > 0 && runBest.since() == generation) {
      credits.settle(runBest.holder(), populationBorn == generation);
    }
    int size = population.size();
    double costs = 0;
    for (Individual<G> individual : population) {
      costs += individual.cost();
    }
    int pairs = Math.min(size, DIVERSITY_PAIRS);
    double distances = 0;
    for (int pair = 0; pair < pairs; pair++) {
      G one = population.get(pair * size / pairs).genome();
      G next = population.get((pair + 1) * size / pairs % size).genome();
      distances += design.distance.applyAsDouble(one, next);
    }
    Duration elapsed = Duration.ofNanos(watchdog.elapsedNanos());
    return new Generation<>(
        generation,
        runBest.holder(),
        costs / size,
        distances / pairs,
        nursery.evaluations(),
        elapsed,
        credits.total());
  }
}
