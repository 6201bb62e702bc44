package org.wsnsap.objectives.internal.term;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Network;
import org.wsnsap.model.NetworkView;
import org.wsnsap.objectives.IncrementalState;
import org.wsnsap.objectives.ObjectiveException;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.WeightedSum;

/**
 * A state that a user wrote. Unlike the library's states it may be wrong, and its rounding errors
 * depend on the changes that it has followed. So it can be checked, and started afresh.
 */
public final class OwnState implements IncrementalState {
  /**
   * The share of an objective's largest value that counts as rounding. It leaves room for the
   * square root of a rounded sum near zero, as in a standard deviation.
   */
  public static final double TOLERANCE = 1e-6;

  /** What every message about a faulty objective ends with. */
  public static final String ADVICE = "Run ObjectiveVerifier on it to find the steps that go wrong";

  private final Term term;
  private final NetworkView network;
  private final Function<NetworkView, IncrementalState> start;
  private IncrementalState state;
  private boolean changedSinceStart;
  private double largest;

  OwnState(Term term, NetworkView network, Function<NetworkView, IncrementalState> start) {
    this.term = term;
    this.network = network;
    this.start = start;
    state = start.apply(network);
  }

  /** Returns the terms of a problem's objective and limits that keep a state of their own. */
  public static List<WeightedSum.Entry> termsOf(Problem problem) {
    return TermSum.withLimits(problem).stream()
        .filter(entry -> entry.objective() instanceof NetworkTerm term && term.start() != null)
        .toList();
  }

  /**
   * Returns the largest magnitude of a term on a few extreme networks. A sum that is near zero now
   * may carry the rounding errors of values as large as that.
   */
  public static double magnitude(Term term, Field field) {
    return Stream.<IntFunction<Mode>>of(
            site -> Mode.HEAD,
            site -> Mode.ASLEEP,
            site -> Mode.LONG_RANGE,
            site -> Mode.SHORT_RANGE,
            site -> Mode.ofDigit(site % 4))
        .map(modes -> new Network(field, Allocation.of(field.size(), modes).with(0, Mode.HEAD)))
        .mapToDouble(extreme -> Math.abs(term.inFull(extreme)))
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }

  @Override
  public void changed(int site, Mode from, Mode to) {
    changedSinceStart = true;
    state.changed(site, from, to);
  }

  @Override
  public void undone(int site, Mode from, Mode to) {
    changedSinceStart = true;
    state.undone(site, from, to);
  }

  @Override
  public double value() {
    double value = state.value();
    largest = Math.max(largest, Math.abs(value));
    return value;
  }

  /** Throws if the changes since the start have left the state at odds with its definition. */
  public void check() {
    if (changedSinceStart && network.counts().heads() > 0) {
      checkedDefinition();
    }
  }

  /** Checks the state, and replaces it by one that has followed no change. */
  public void restart() {
    if (!changedSinceStart) {
      return;
    }
    IncrementalState fresh = start.apply(network);
    // A state that is right only if it starts with every site asleep has to be kept.
    if (network.counts().heads() == 0 || agree(checkedDefinition(), fresh.value())) {
      state = fresh;
      changedSinceStart = false;
    }
  }

  private double checkedDefinition() {
    double defined = Term.check(term, term.inFull(network));
    double kept = Term.check(term, value());
    if (!agree(defined, kept)) {
      throw new ObjectiveException(
          ("the objective '" + term.name() + "' is " + defined + " by its definition")
              + (", but " + kept + " by its incremental state. " + ADVICE));
    }
    return defined;
  }

  private boolean agree(double defined, double kept) {
    double error = Math.abs(kept - defined);
    if (error > TOLERANCE * largest) {
      largest = Math.max(largest, magnitude(term, network.field()));
    }
    return error <= TOLERANCE * largest;
  }
}
