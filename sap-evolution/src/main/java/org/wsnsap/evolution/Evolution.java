package org.wsnsap.evolution;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import org.wsnsap.evolution.internal.Watchdog;

/**
 * An evolutionary algorithm, assembled from parts. Immutable: one may serve many runs at once.
 *
 * <p>By default it has a population of 100 and 50 children a generation, selects by tournaments of
 * two, replaces the worse parent, and never resets.
 */
public final class Evolution<G> {
  /** The most individuals in a population, and the most children in a generation. */
  public static final int MAX_POPULATION = 10_000_000;

  private final Configuration<G> configuration;

  private Evolution(Configuration<G> configuration) {
    this.configuration = configuration;
  }

  /** Returns an evolution whose operators are safe to call from several threads at once. */
  public static <G> Evolution<G> of(Operators<G> operators) {
    requireNonNull(operators);
    return perThread(() -> operators);
  }

  /**
   * Returns an evolution in which each thread makes its own operators, so that they can keep
   * scratch space. What they return must not depend on what they did before.
   */
  public static <G> Evolution<G> perThread(Supplier<Operators<G>> operators) {
    return new Evolution<>(new Configuration<>(operators));
  }

  /** Sets the size of the population. */
  public Evolution<G> population(int size) {
    Require.between(1, MAX_POPULATION, size, "the population");
    return with(next -> next.population = size);
  }

  /** Sets the number of children in a generation. Each has a pair of parents drawn for it. */
  public Evolution<G> children(int count) {
    Require.between(1, MAX_POPULATION, count, "the children in a generation");
    return with(next -> next.children = count);
  }

  /** Sets how parents are drawn. */
  public Evolution<G> selection(Selection selection) {
    return with(next -> next.selection = requireNonNull(selection));
  }

  /** Sets who lives on. */
  public Evolution<G> replacement(Replacement<G> replacement) {
    return with(next -> next.replacement = requireNonNull(replacement));
  }

  /** Sets when a generation is a fresh population, within the same budget. */
  public Evolution<G> reset(Reset reset) {
    return with(next -> next.reset = requireNonNull(reset));
  }

  /**
   * Sets how often the run starts again from a fresh population when it reaches its limit on
   * generations. Each restart has that many generations again.
   */
  public Evolution<G> restarts(int restarts) {
    Require.atLeast(0, restarts, "the number of restarts");
    return with(next -> next.restarts = restarts);
  }

  /**
   * Also gives the population's best the local search, in each generation once the run has gone
   * more than this many without a new best.
   */
  public Evolution<G> improveBestAfter(long stalledGenerations) {
    Require.atLeast(0, stalledGenerations, "the stall length");
    return with(next -> next.improveBestAfter = stalledGenerations);
  }

  /** Sets the distance between genomes by which {@link Generation#diversity()} is measured. */
  public Evolution<G> distance(ToDoubleBiFunction<G, G> distance) {
    return with(next -> next.distance = requireNonNull(distance));
  }

  /** Runs until a limit or a cancellation. */
  public Result<G> run(RunSettings settings) {
    return run(settings, generation -> {});
  }

  /**
   * Runs until a limit or a cancellation, and tells a listener of each generation on the calling
   * thread. An exception from any part is thrown from here. No thread outlives the call.
   */
  public Result<G> run(RunSettings settings, Consumer<? super Generation<G>> listener) {
    try (Watchdog watchdog = new Watchdog(settings);
        BatchRunner<G> batches = new BatchRunner<>(configuration.operators, settings, watchdog)) {
      return new Loop<>(configuration, settings.limits(), batches, watchdog).run(listener);
    }
  }

  private Evolution<G> with(Consumer<Configuration<G>> change) {
    Configuration<G> next = configuration.copy();
    change.accept(next);
    return new Evolution<>(next);
  }
}
