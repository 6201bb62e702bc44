package org.wsnsap.objectives.internal.term;

import java.util.stream.Stream;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.IncrementalState;

/** A state whose value follows from those of others, to which it passes each change on. */
public abstract class CompositeState implements IncrementalState {
  final IncrementalState[] parts;

  CompositeState(IncrementalState[] parts) {
    this.parts = parts;
  }

  /** Returns the states that a state is made of, at any depth, or else that state itself. */
  public static Stream<IncrementalState> leaves(IncrementalState state) {
    return state instanceof CompositeState composite
        ? Stream.of(composite.parts).flatMap(CompositeState::leaves)
        : Stream.of(state);
  }

  @Override
  public final void changed(int site, Mode from, Mode to) {
    for (IncrementalState part : parts) {
      part.changed(site, from, to);
    }
  }

  @Override
  public final void undone(int site, Mode from, Mode to) {
    for (IncrementalState part : parts) {
      part.undone(site, from, to);
    }
  }
}
