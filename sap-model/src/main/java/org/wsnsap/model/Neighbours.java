package org.wsnsap.model;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * For each site, the other sites within its long range. Immutable, and read without allocating:
 *
 * <pre>{@code
 * for (int link = neighbours.first(site); link < neighbours.end(site); link++) {
 *   int other = neighbours.site(link);
 * }
 * }</pre>
 *
 * <p>A site's links within the short range come first. Range is mutual, so each pair of neighbours
 * has two links, one from either end.
 */
public final class Neighbours {
  /** Measures a link that starts at a site. */
  interface Ruler {
    double length(int site, int link);
  }

  /** Site s has its short links from bounds[2s] and its other links from bounds[2s + 1]. */
  private final int[] bounds;

  private final int[] sites;
  private final Ruler ruler;
  private final Supplier<Optional<Masks>> masks;

  Neighbours(int[] bounds, int[] sites, Ruler ruler) {
    this.bounds = bounds;
    this.sites = sites;
    this.ruler = ruler;
    masks = Suppliers.memoize(() -> Masks.of(this, bounds.length / 2));
  }

  /** Returns the same neighbours as masks, if the field is small enough. */
  Optional<Masks> masks() {
    return masks.get();
  }

  /** Returns the links among some sites, which then go by their places in the array. */
  Neighbours among(int[] kept) {
    Places places = new Places(kept);
    int most = Arrays.stream(kept).map(site -> end(site) - first(site)).sum();
    int[] keptBounds = new int[2 * kept.length + 1];
    int[] targets = new int[most];
    int[] originals = new int[most];
    int count = 0;
    for (int half = 0; half < 2 * kept.length; half++) {
      int at = 2 * kept[half / 2] + half % 2;
      for (int link = bounds[at]; link < bounds[at + 1]; link++) {
        targets[count] = places.of(sites[link]);
        originals[count] = link;
        count += targets[count] == Places.ABSENT ? 0 : 1;
      }
      keptBounds[half + 1] = count;
    }
    return new Neighbours(
        keptBounds,
        Arrays.copyOf(targets, count),
        (site, link) -> distance(kept[site], originals[link]));
  }

  int sites() {
    return bounds.length / 2;
  }

  /** Returns a site's first link. */
  public int first(int site) {
    return bounds[2 * site];
  }

  /** Returns the end, exclusive, of a site's links within the short range. */
  public int shortEnd(int site) {
    return bounds[2 * site + 1];
  }

  /** Returns the end, exclusive, of all of a site's links. */
  public int end(int site) {
    return bounds[2 * site + 2];
  }

  /** Returns the end, exclusive, of the links over which a site sends: none, unless a member. */
  public int end(int site, Mode mode) {
    return mode.isMember() ? bounds[2 * site + 4 - mode.digit()] : first(site);
  }

  /** Returns the site that a link leads to. */
  public int site(int link) {
    return sites[link];
  }

  /** Returns the length of one of a site's links, in the field's unit, which may be hops. */
  public double distance(int site, int link) {
    return ruler.length(site, link);
  }

  /** Returns the number of links of all sites together. */
  public int links() {
    return sites.length;
  }
}
