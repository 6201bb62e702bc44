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
  /** The pairs whose distances are averaged. More give a steadier figure, and cost time. */
  private static final int DIVERSITY_PAIRS = 32;

  private static final int NO_PARENT = -1;

  private final Configuration<G> configuration;
  private final Limits limits;
  private final BatchRunner<G> batches;
  private final Watchdog watchdog;
  private final SelectionCache selection;
  private final BestSoFar<G> runBest = new BestSoFar<>();
  private final ImprovementCounter<G> improvements = new ImprovementCounter<>();
  private BestSoFar<G> populationBest = new BestSoFar<>();
  private List<Individual<G>> population = List.of();
  private long generation;
  private long populationCreated;
  private long lastRestart;
  private int restarts;

  Loop(Configuration<G> configuration, Limits limits, BatchRunner<G> batches, Watchdog watchdog) {
    this.configuration = configuration;
    selection = new SelectionCache(configuration.selection);
    this.limits = limits;
    this.batches = batches;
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
      boolean restart = generationsSpent();
      boolean reset = configuration.reset.due(runStall(), generation - populationBest.since());
      generation++;
      if (restart) {
        restarts++;
        lastRestart = generation;
        populate();
      } else if (reset) {
        populate();
      } else {
        breed();
        if (runStall() > configuration.improveBestAfter) {
          improveBest();
        }
      }
    }
  }

  private void populate() {
    List<Child<G>> newcomers =
        batches.make(
            configuration.population,
            generation,
            (operators, context) -> new Child<>(operators.newcomer(context), NO_PARENT, NO_PARENT));
    population =
        newcomers.stream().map(Child::individual).collect(Collectors.toCollection(ArrayList::new));
    populationBest = new BestSoFar<>();
    populationCreated = generation;
    population.forEach(this::consider);
  }

  private void breed() {
    Selection.Draw draw = selection.from(population);
    List<Child<G>> children =
        batches.make(
            configuration.children,
            generation,
            (operators, context) -> {
              int first = draw.next(context.random());
              int second = draw.next(context.random());
              return new Child<>(child(first, second, operators, context), first, second);
            });
    children.forEach(child -> consider(child.individual()));
    configuration.replacement.replace(population, children);
  }

  private Individual<G> child(int first, int second, Operators<G> operators, Context context) {
    G crossed =
        operators.cross(population.get(first).genome(), population.get(second).genome(), context);
    G mutated = operators.mutate(crossed, context);
    Individual<G> child = operators.score(mutated, context);
    Individual<G> improved =
        limits.reachesTarget(child) ? child : operators.improve(child, context);
    if (child.beats(runBest.individual())) {
      improvements.noteOrigin(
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
    BatchRunner.Task<G> improve =
        (operators, context) ->
            new Child<>(operators.improve(before, context), NO_PARENT, NO_PARENT);
    population.set(best, batches.make(1, generation, improve).get(0).individual());
    consider(population.get(best));
  }

  private void consider(Individual<G> individual) {
    runBest.offer(individual, generation);
    populationBest.offer(individual, generation);
  }

  private long runStall() {
    return generation - Math.max(runBest.since(), populationCreated);
  }

  private boolean generationsSpent() {
    return generation - lastRestart >= limits.generations().orElse(Long.MAX_VALUE);
  }

  private @Nullable StopReason stopReason() {
    if (limits.reachesTarget(runBest.individual())) {
      return StopReason.TARGET;
    }
    StopReason interruption = watchdog.check();
    if (interruption != null) {
      return interruption;
    } else if (generationsSpent() && restarts == configuration.restarts) {
      return StopReason.GENERATIONS;
    } else if (batches.evaluations() >= limits.evaluations().orElse(Long.MAX_VALUE)) {
      return StopReason.EVALUATIONS;
    }
    boolean stalled = generation - runBest.since() >= limits.stall().orElse(Long.MAX_VALUE);
    return stalled ? StopReason.STALL : null;
  }

  private Generation<G> report() {
    if (generation > 0 && runBest.since() == generation) {
      improvements.count(runBest.individual(), populationCreated == generation);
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
      distances += configuration.distance.applyAsDouble(one, next);
    }
    Duration elapsed = Duration.ofNanos(watchdog.elapsedNanos());
    return new Generation<>(
        generation,
        runBest.individual(),
        costs / size,
        distances / pairs,
        batches.evaluations(),
        elapsed,
        improvements.total());
  }
}
