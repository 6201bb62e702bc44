package org.wsnsap.model;

import static com.google.common.base.Preconditions.checkArgument;

/** Refuses a field that would not fit, before its memory is asked for. */
final class Capacity {
  /** What a field and a search over it need between them, with room for the collector. */
  private static final long BYTES_PER_SITE = 500;

  private static final long BYTES_PER_LINK = 16;

  /**
   * A graph's table of hops may fill one part in so many of the heap; the search needs the rest.
   */
  private static final long HEAP_PARTS = 8;

  private Capacity() {}

  static void checkSites(long sites) {
    checkSites(sites, heap());
  }

  static void checkSites(long sites, long heap) {
    checkArgument(sites > 0, "the field is empty: it needs at least one site");
    checkArgument(
        sites <= Field.MAX_SITES,
        "the field is too large: it has %s sites, and the limit is %s",
        sites,
        Field.MAX_SITES);
    checkArgument(
        sites * BYTES_PER_SITE <= heap,
        "the field is too large: %s sites do not fit in a heap of %s MB (raise it with -Xmx)",
        sites,
        heap >> 20);
  }

  /** Returns the most links that a field of so many sites may have. */
  static int mostLinks(int sites) {
    return mostLinks(sites, heap());
  }

  static int mostLinks(int sites, long heap) {
    return (int) Math.min(Field.MAX_LINKS, (heap - sites * BYTES_PER_SITE) / BYTES_PER_LINK);
  }

  /** Returns how many rows a {@link HopTable} of so many sites may keep. */
  static int mostHopRows(int sites) {
    return (int) Math.min(sites, heap() / HEAP_PARTS / Integer.BYTES / sites);
  }

  static IllegalArgumentException tooManyLinks(int sites) {
    return tooManyLinks(sites, heap());
  }

  static IllegalArgumentException tooManyLinks(int sites, long heap) {
    int most = mostLinks(sites, heap);
    String limit =
        most == Field.MAX_LINKS
            ? "the limit"
            : "all that a heap of " + (heap >> 20) + " MB holds (raise it with -Xmx)";
    return new IllegalArgumentException(
        "the field's "
            + sites
            + " sites have more than "
            + most
            + " links, which is "
            + limit
            + ". The range is the likely cause: is it too long, or in another unit?");
  }

  private static long heap() {
    return Runtime.getRuntime().maxMemory();
  }
}
