package org.wsnsap.examples;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.model.NetworkView;
import org.wsnsap.objectives.internal.constraint.Constraint;

/** A new constraint as one class: no head has another in its short range. */
record HeadsApart() implements Constraint {
  @Override
  public String name() {
    return "headsApart";
  }

  @Override
  public double inFull(NetworkView network) {
    Neighbours neighbours = network.field().neighbours();
    IntPredicate isHead = site -> network.mode(site) == Mode.HEAD;
    return IntStream.range(0, network.field().size())
        .filter(isHead)
        .filter(
            head ->
                IntStream.range(neighbours.first(head), neighbours.shortEnd(head))
                    .map(neighbours::site)
                    .anyMatch(isHead))
        .count();
  }
}
