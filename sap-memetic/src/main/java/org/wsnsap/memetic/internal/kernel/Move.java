package org.wsnsap.memetic.internal.kernel;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;

/** The moves that are priced on the kernel. Each starts from a random site, and may do nothing. */
enum Move {
  /** A head goes to one of the sites nearest to it. */
  SHIFT(4) {
    @Override
    void apply(Trial trial, int site, Patch patch, UniformRandomProvider random) {
      int head = trial.headOf(site);
      trial.exchange(
          head,
          head == NONE
              ? site
              : nearby(trial, head, CLUSTERS_NEARBY * trial.plan.size / trial.heads(), random));
    }
  },

  /** A head goes to a site in its long range. */
  SWAP(8) {
    @Override
    void apply(Trial trial, int site, Patch patch, UniformRandomProvider random) {
      int head = trial.headOf(site);
      trial.exchange(head, head == NONE ? site : anyNeighbour(trial.neighbours, head, random));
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

  /** A site trades modes with one of those nearest to it. */
  SHIFT_MODE(1) {
    @Override
    void apply(Trial trial, int site, Patch patch, UniformRandomProvider random) {
      int other = nearby(trial, site, 0, random);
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

  private static final int NONE = Trial.NONE;
  private static final int MODES = Mode.values().length;

  /** A shift is to one of at least so many sites, and of as many as this many clusters hold. */
  private static final int SITES_NEARBY = 16;

  private static final double CLUSTERS_NEARBY = 1.2;

  static final List<Move> ALL = List.of(values());
  static final List<Move> OF_HEADS = ALL.subList(0, ALL.indexOf(TRADE_MODES));

  /** How often this move is drawn at first, relative to the others. */
  final int weight;

  Move(int weight) {
    this.weight = weight;
  }

  /**
   * Returns one of a site's nearest neighbours, the nearer the more often; or it, if it has none.
   */
  static int nearby(Trial trial, int site, double among, UniformRandomProvider random) {
    if (!trial.sorted.areKept()) {
      return anyNeighbour(trial.neighbours, site, random);
    }
    int[] nearest = trial.sorted.of(site).sites();
    double share = random.nextDouble();
    double ranks = Math.min(nearest.length, Math.max(SITES_NEARBY, among));
    return ranks == 0 ? site : nearest[(int) (share * share * ranks)];
  }

  static int anyNeighbour(Neighbours neighbours, int site, UniformRandomProvider random) {
    int first = neighbours.first(site);
    int end = neighbours.end(site);
    return first == end ? site : neighbours.site(random.nextInt(first, end));
  }

  /** Returns one of the three modes other than the given one, each as likely. */
  static Mode anyModeBut(Mode mode, UniformRandomProvider random) {
    return Mode.ofDigit((mode.digit() + 1 + random.nextInt(MODES - 1)) % MODES);
  }

  /** Begins a trial of this move. */
  abstract void apply(Trial trial, int site, Patch patch, UniformRandomProvider random);
}
