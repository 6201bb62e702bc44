package org.wsnsap.memetic.internal.cover;

import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * A smaller set cover problem with the same optimum. The three standard reductions are applied in
 * turn: a set is chosen if it alone covers some element, a set contained in another is dropped, and
 * an element is dropped if covering some other element always covers it too. They hold only if all
 * sets cost the same.
 */
public final class Reduction {
  /** The passes end once one removes less than this share of what is left. */
  private static final double LEAST_PROGRESS = 0.02;

  private static final int NONE = -1;

  /**
   * For each set, a set that contains it and takes its place: itself if it is still in the problem,
   * and NONE if it needs no substitute.
   */
  private final int[] substitute;

  private final IntStream.Builder forcing = IntStream.builder();
  private final int[] forced;
  private final int[] mark;
  private int stamp;
  private SetCover cover;

  private Reduction(SetCover whole, int[] given, boolean allRules) {
    cover = whole;
    substitute = IntStream.range(0, whole.sets).toArray();
    mark = new int[whole.sets];
    if (given.length > 0) {
      cover = without(force(given));
    }
    for (int before = Integer.MAX_VALUE;
        allRules && cover.pairs() < before * (1 - LEAST_PROGRESS); ) {
      before = cover.pairs();
      boolean[] settled = force(new int[0]);
      dropImpliedElements(settled);
      cover = without(settled);
      dropContainedSets();
      cover = without(new boolean[cover.elements]);
    }
    forced = forcing.build().toArray();
  }

  /** Returns a problem in which some sets are chosen already, and no rule is applied. */
  public static Reduction given(SetCover whole, int[] given) {
    return new Reduction(whole, given, false);
  }

  /** Reduces a problem in which some sets are chosen already. */
  public static Reduction of(SetCover whole, int[] given) {
    return new Reduction(whole, given, true);
  }

  /** Returns what is left to cover. Its sets keep their numbers. */
  public SetCover cover() {
    return cover;
  }

  /** Maps sets of the whole problem to their substitutes in the reduced one. */
  public int[] reduce(int[] sets) {
    BitSet reduced = new BitSet();
    for (int set : sets) {
      int kept = set;
      while (kept != NONE && substitute[kept] != kept) {
        kept = substitute[kept];
      }
      if (kept != NONE) {
        reduced.set(kept);
      }
    }
    return reduced.stream().toArray();
  }

  /** Returns the cover of the whole problem that a cover of the reduced one stands for. */
  public int[] restore(int[] sets) {
    return IntStream.concat(IntStream.of(forced), IntStream.of(sets)).toArray();
  }

  /**
   * Chooses the given sets and each set that alone covers some element. Returns the elements that
   * they cover.
   */
  private boolean[] force(int[] chosen) {
    boolean[] settled = new boolean[cover.elements];
    for (int set : chosen) {
      force(set, settled);
    }
    for (int element = 0; element < cover.elements; element++) {
      if (!settled[element] && cover.firstSet[element + 1] - cover.firstSet[element] == 1) {
        force(cover.setsOf[cover.firstSet[element]], settled);
      }
    }
    return settled;
  }

  private void force(int set, boolean[] settled) {
    forcing.add(set);
    substitute[set] = NONE;
    for (int at = cover.firstElement[set]; at < cover.firstElement[set + 1]; at++) {
      settled[cover.elementsOf[at]] = true;
    }
  }

  private void dropImpliedElements(boolean[] settled) {
    long[] signatures = signatures(cover.elements, cover.firstSet, cover.setsOf);
    for (int element = 0; element < cover.elements; element++) {
      if (!settled[element]) {
        int rarest = markRow(element, cover.firstSet, cover.setsOf, cover.firstElement);
        for (int at = cover.firstElement[rarest]; at < cover.firstElement[rarest + 1]; at++) {
          int other = cover.elementsOf[at];
          settled[other] |=
              other != element
                  && !settled[other]
                  && holds(other, element, signatures, cover.firstSet, cover.setsOf);
        }
      }
    }
  }

  private void dropContainedSets() {
    long[] signatures = signatures(cover.sets, cover.firstElement, cover.elementsOf);
    for (int set = 0; set < cover.sets; set++) {
      if (substitute[set] == set && cover.firstElement[set] == cover.firstElement[set + 1]) {
        substitute[set] = NONE;
      } else if (substitute[set] == set) {
        int rarest = markRow(set, cover.firstElement, cover.elementsOf, cover.firstSet);
        for (int at = cover.firstSet[rarest]; at < cover.firstSet[rarest + 1]; at++) {
          int other = cover.setsOf[at];
          if (other != set
              && substitute[other] == other
              && holds(other, set, signatures, cover.firstElement, cover.elementsOf)) {
            substitute[set] = other;
            break;
          }
        }
      }
    }
  }

  /** Hashes each row to 64 bits. A row can hold another only if its bits do. */
  private static long[] signatures(int rows, int[] first, int[] entries) {
    long[] signatures = new long[rows];
    for (int row = 0; row < rows; row++) {
      for (int at = first[row]; at < first[row + 1]; at++) {
        signatures[row] |= 1L << entries[at];
      }
    }
    return signatures;
  }

  /** Marks a row's entries, and returns the one that is in the fewest rows. */
  private int markRow(int row, int[] first, int[] entries, int[] firstOfEntry) {
    stamp++;
    int rarest = entries[first[row]];
    for (int at = first[row]; at < first[row + 1]; at++) {
      int entry = entries[at];
      mark[entry] = stamp;
      int rows = firstOfEntry[entry + 1] - firstOfEntry[entry];
      rarest = rows < firstOfEntry[rarest + 1] - firstOfEntry[rarest] ? entry : rarest;
    }
    return rarest;
  }

  /** Returns whether a row holds every entry of the marked one. */
  private boolean holds(int row, int marked, long[] signatures, int[] first, int[] entries) {
    if ((signatures[marked] & ~signatures[row]) != 0) {
      return false;
    }
    int missing = first[marked + 1] - first[marked];
    for (int at = first[row]; at < first[row + 1]; at++) {
      missing -= mark[entries[at]] == stamp ? 1 : 0;
    }
    return missing == 0;
  }

  /** Returns the problem without some elements, and without the sets that were dropped. */
  private SetCover without(boolean[] settled) {
    SetCover.Builder kept = new SetCover.Builder(cover.sets, cover.pairs());
    for (int element = 0; element < cover.elements; element++) {
      for (int at = cover.firstSet[element];
          !settled[element] && at < cover.firstSet[element + 1];
          at++) {
        if (substitute[cover.setsOf[at]] == cover.setsOf[at]) {
          kept.allow(cover.setsOf[at]);
        }
      }
      kept.endElement();
    }
    return kept.build();
  }
}
