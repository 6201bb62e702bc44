package org.wsnsap.evolution;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;

/** The parts and sizes of an {@link Evolution}. It is changed only before it is shared. */
final class Configuration<G> {
  final Supplier<Operators<G>> operators;
  int population = 100;
  int children = 50;
  int restarts;
  long improveBestAfter = Long.MAX_VALUE;
  Selection selection = Selection.tournament(2);
  Replacement<G> replacement = Replacement.worseParent();
  Reset reset = Reset.never();
  ToDoubleBiFunction<G, G> distance = (first, second) -> 0;

  Configuration(Supplier<Operators<G>> operators) {
    this.operators = requireNonNull(operators);
  }

  Configuration<G> copy() {
    Configuration<G> copy = new Configuration<>(operators);
    copy.population = population;
    copy.children = children;
    copy.restarts = restarts;
    copy.improveBestAfter = improveBestAfter;
    copy.selection = selection;
    copy.replacement = replacement;
    copy.reset = reset;
    copy.distance = distance;
    return copy;
  }
}
