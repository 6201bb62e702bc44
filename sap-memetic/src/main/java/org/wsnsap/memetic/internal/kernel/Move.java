package org.wsnsap.memetic.internal.kernel;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.wsnsap.model.Mode;

/** The moves that are priced on the kernel. Each starts from a random site, and may do nothing. */
enum Move {
  /** A head goes to a site in its short range. */
  SHIFT(4) {
    @Override
    void apply(Trial trial, int site, Patch patch, UniformRandomProvider random) {
      int head = trial.headOf(site);
      trial.exchange(
          head, head == NONE ? site : trial.anyNeighbour(head, Mode.SHORT_RANGE, random));
    }
  },

  /** A head goes to a site in its long range. */
  SWAP(8) {
    @Override
    void apply(Trial trial, int site, Patch patch, UniformRandomProvider random) {
      int head = trial.headOf(site);
      trial.exchange(head, head == NONE ? site : trial.anyNeighbour(head, Mode.LONG_RANGE, random));
    }
  },

  /** A site becomes a head. */
  ADD(2) {
    @Override
    void apply(Trial trial, int site, Patch patch, UniformRandomProvider random) {
      trial.exchange(NONE, site);
    }
  },

  /** A head stops being one. */
  DROP(1) {
    @Override
    void apply(Trial trial, int site, Patch patch, UniformRandomProvider random) {
      trial.exchange(trial.headOf(site), NONE);
    }
  },

  /** A head goes to a site anywhere in the patch. */
  RELOCATE(2) {
    @Override
    void apply(Trial trial, int site, Patch patch, UniformRandomProvider random) {
      trial.exchange(trial.headOf(patch.anySite(random)), site);
    }
  },

  /** Two sites trade modes, which keeps the number in each. No other site follows. */
  TRADE_MODES(2) {
    @Override
    void apply(Trial trial, int site, Patch patch, UniformRandomProvider random) {
      int other = patch.anySite(random);
      trial.setModes(site, trial.mode(other), other, trial.mode(site));
    }
  },

  /** One site takes another mode. No other site follows. */
  CHANGE_MODE(3) {
    @Override
    void apply(Trial trial, int site, Patch patch, UniformRandomProvider random) {
      Mode mode = anyModeBut(trial.mode(site), random);
      trial.setModes(site, mode, site, mode);
    }
  };

  private static final int NONE = Assignment.NONE;
  private static final int MODES = Mode.values().length;

  /** The lists to draw from, in which each move stands as often as its weight says. */
  static final List<Move> ALL =
      Stream.of(values()).flatMap(move -> Collections.nCopies(move.weight, move).stream()).toList();

  static final List<Move> OF_HEADS = ALL.subList(0, ALL.indexOf(TRADE_MODES));

  /** How often this move is drawn, relative to the others. */
  private final int weight;

  Move(int weight) {
    this.weight = weight;
  }

  /** Returns one of the three modes other than the given one, each as likely. */
  static Mode anyModeBut(Mode mode, UniformRandomProvider random) {
    return Mode.ofDigit((mode.digit() + 1 + random.nextInt(MODES - 1)) % MODES);
  }

  /** Begins a trial of this move. */
  abstract void apply(Trial trial, int site, Patch patch, UniformRandomProvider random);
}
