package org.wsnsap.memetic.internal.heads;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import org.wsnsap.memetic.internal.support.Patches;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.internal.table.StopCheck;

/**
 * For each site, the sites that it would serve as a head, itself included, as bit masks. Sites are
 * renumbered so that each word of 64 is a compact patch, and a head's masks span a few words. All
 * arrays here go by those numbers. Immutable once built.
 *
 * <p>The model has masks too, but they keep the field's order, because they are combined with the
 * words of an allocation. In a field whose sites come in no spatial order, they need up to one word
 * for each link.
 */
final class NeighbourMasks {
  /**
   * The memory for one entry: itself, its copy while the arrays grow, its link in the field, and a
   * margin for the garbage collector.
   */
  private static final long BYTES_PER_ENTRY = 64;

  final int size;
  final int words;

  /** The field's number for each site, and the way back. */
  final int[] original;

  final int[] renumbered;

  /** Site s has the entries from first[s]. Entry e has word[e], and two masks in that word. */
  final int[] first;

  int[] word;

  /** At 2e the sites within long range, at 2e + 1 those within short range. */
  long[] masks;

  /** The sites that may be heads. */
  final long[] eligible;

  /** The most sites that one head can serve. */
  int largest;

  /** The number of sites that some eligible site can serve. */
  int servable;

  NeighbourMasks(Problem problem, StopCheck stop) {
    size = problem.field().size();
    words = (size + 63) >>> 6;
    original = Patches.order(problem.field(), Long.SIZE, stop);
    renumbered = new int[size];
    first = new int[size + 1];
    word = new int[4 * size];
    masks = new long[8 * size];
    eligible = new long[words];
    for (int bit = 0; bit < size; bit++) {
      renumbered[original[bit]] = bit;
    }
    draw(problem.field().neighbours(), stop);
    applyRules(problem.constraints());
  }

  private void draw(Neighbours neighbours, StopCheck stop) {
    int[] entryOfWord = new int[words];
    Arrays.fill(entryOfWord, -1);
    for (int site = 0; site < size; site++) {
      stop.poll(site);
      int from = neighbours.first(original[site]);
      int shortEnd = neighbours.shortEnd(original[site]);
      int end = neighbours.end(original[site]);
      largest = Math.max(largest, end - from + 1);
      first[site + 1] = first[site];
      mark(site, site, true, entryOfWord);
      for (int link = from; link < end; link++) {
        mark(site, renumbered[neighbours.site(link)], link < shortEnd, entryOfWord);
      }
    }
  }

  private void mark(int site, int served, boolean near, int[] entryOfWord) {
    int entry = entryOfWord[served >>> 6];
    if (entry < first[site]) {
      entry = first[site + 1]++;
      if (entry == word.length) {
        grow();
      }
      entryOfWord[served >>> 6] = entry;
      word[entry] = served >>> 6;
    }
    masks[2 * entry] |= 1L << served;
    masks[2 * entry + 1] |= near ? 1L << served : 0;
  }

  /** Neighbours that share no patch, as in a random graph, take an entry each. */
  private void grow() {
    int entries = word.length + word.length / 4 + 1;
    long heap = Runtime.getRuntime().maxMemory();
    checkArgument(
        BYTES_PER_ENTRY * entries <= heap,
        "the field's links are too many and too scattered for a heap of %s MB (raise it with -Xmx)."
            + " The range is the likely cause: is it too long?",
        heap >> 20);
    word = Arrays.copyOf(word, entries);
    masks = Arrays.copyOf(masks, 2 * entries);
  }

  private void applyRules(Constraints constraints) {
    long[] reached = new long[words];
    for (int site = 0; site < size; site++) {
      if (constraints.allows(original[site], Mode.HEAD)) {
        eligible[site >>> 6] |= 1L << site;
        for (int entry = first[site]; entry < first[site + 1]; entry++) {
          reached[word[entry]] |= masks[2 * entry];
        }
      }
    }
    servable = Arrays.stream(reached).mapToInt(Long::bitCount).sum();
  }
}
