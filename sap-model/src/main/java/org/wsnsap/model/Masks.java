package org.wsnsap.model;

import java.util.Arrays;
import java.util.Optional;

/**
 * Each site's neighbours as bit masks, with one entry for each 64-site word that holds a neighbour.
 * The sites keep the field's order, so that a mask can be combined with a word of an allocation.
 * The masks can take 20 bytes a link, so only a field of moderate size has them. Immutable.
 */
final class Masks {
  private static final int MOST_LINKS = 1 << 20;

  /** Site s has the entries from first[s]. Entry e has word[e], and two masks in that word. */
  final int[] first;

  final int[] word;

  /** At 2e the neighbours within long range, at 2e + 1 those within short range. */
  final long[] bits;

  private Masks(int[] first, int[] word, long[] bits) {
    this.first = first;
    this.word = word;
    this.bits = bits;
  }

  static Optional<Masks> of(Neighbours neighbours, int sites) {
    if (neighbours.links() > MOST_LINKS) {
      return Optional.empty();
    }
    int[] first = new int[sites + 1];
    int[] word = new int[neighbours.links()];
    long[] bits = new long[2 * word.length];
    int[] entryOfWord = new int[(sites + 63) >>> 6];
    Arrays.fill(entryOfWord, -1);
    int entries = 0;
    for (int site = 0; site < sites; site++) {
      for (int link = neighbours.first(site); link < neighbours.end(site); link++) {
        int other = neighbours.site(link);
        if (entryOfWord[other >>> 6] < first[site]) {
          word[entries] = other >>> 6;
          entryOfWord[other >>> 6] = entries++;
        }
        int at = 2 * entryOfWord[other >>> 6];
        bits[at] |= 1L << other;
        bits[at + 1] |= link < neighbours.shortEnd(site) ? 1L << other : 0;
      }
      first[site + 1] = entries;
    }
    return Optional.of(
        new Masks(first, Arrays.copyOf(word, entries), Arrays.copyOf(bits, 2 * entries)));
  }
}
