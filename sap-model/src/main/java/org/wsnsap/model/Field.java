package org.wsnsap.model;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkElementIndex;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The sites of a network, in a fixed order, which of them are in range of each other, and any
 * {@linkplain #data data} about them. Safe to share between threads. Nothing in it changes, except
 * that it notes {@linkplain #usedData which data has been asked for}.
 *
 * <p>Every factory throws {@link IllegalArgumentException}, naming the cause, for a field that is
 * empty, past {@link #MAX_SITES} or {@link #MAX_LINKS}, or too large for the heap. A range may be
 * {@link Double#POSITIVE_INFINITY}, which takes up to n(n − 1) links.
 */
public final class Field {
  /** The most sites that a field may have. */
  public static final int MAX_SITES = 10_000_000;

  /** The most {@linkplain Neighbours#links() links} that a field may have. */
  public static final int MAX_LINKS = 200_000_000;

  /** A distance this far, relatively, beyond a range is in range; one this near another ties. */
  public static final double TOLERANCE = 1e-9;

  /** The 5×5 square around a cell. Half of it gives the 3×3 square. */
  private static final double GRID_RANGE = 2 * Math.sqrt(2);

  /** How a field's sites are laid out. */
  public enum Kind {
    /** Cells of a grid or a map. A position is a {@link Point}: x the column, y the row. */
    GRID,
    /** {@link Point}s at one height. */
    PLANE,
    /** {@link Point}s in three dimensions. */
    SPACE,
    /** {@link GeoPoint}s, with distances in great-circle metres. */
    GLOBE,
    /** Nodes without positions. Distances are {@linkplain #countsHops hops}, or as measured. */
    GRAPH
  }

  private final Kind kind;
  private final int size;
  private final Neighbourhoods neighbourhoods;
  private final @Nullable Geometry geometry;

  /** Empty when sites go by their numbers. */
  private final List<String> ids;

  private final DataTable data;
  private final double metresPerUnit;

  private Field(Kind kind, int size, Neighbourhoods neighbourhoods, @Nullable Geometry geometry) {
    this(kind, size, neighbourhoods, geometry, List.of(), new DataTable(size, List.of()), 1);
  }

  private Field(
      Kind kind,
      int size,
      Neighbourhoods neighbourhoods,
      @Nullable Geometry geometry,
      List<String> ids,
      DataTable data,
      double metresPerUnit) {
    this.kind = kind;
    this.size = size;
    this.neighbourhoods = neighbourhoods;
    this.geometry = geometry;
    this.ids = ids;
    this.data = data;
    this.metresPerUnit = metresPerUnit;
  }

  /** Returns the paper's field: a grid, row by row, whose ranges are the 5×5 and 3×3 squares. */
  public static Field grid(int rows, int columns) {
    checkArgument(
        rows > 0 && columns > 0,
        "a grid of %s by %s is empty: it needs at least one row and one column",
        rows,
        columns);
    Capacity.checkSites((long) rows * columns);
    double[] xyz = new double[3 * rows * columns];
    for (int site = 0; site < rows * columns; site++) {
      int row = site / columns;
      xyz[3 * site] = site % columns;
      xyz[3 * site + 1] = row;
    }
    return cells(Geometry.flat(xyz));
  }

  /**
   * Returns a grid with gaps, drawn one row a line: {@code .} is a site and {@code #} is none. Gaps
   * do not block radio.
   */
  public static Field map(String drawing) {
    Capacity.checkSites(drawing.chars().filter(mark -> mark == '.').count());
    List<String> rows = drawing.lines().toList();
    List<Point> points = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      String marks = rows.get(row).stripTrailing();
      for (int column = 0; column < marks.length(); column++) {
        if (marks.charAt(column) == '.') {
          points.add(new Point(column, row));
        } else if (marks.charAt(column) != '#') {
          throw new IllegalArgumentException(
              "line "
                  + (row + 1)
                  + ", column "
                  + (column + 1)
                  + " has '"
                  + Character.toString(marks.codePointAt(column))
                  + "': a map has '.' for a site and '#' for none");
        }
      }
    }
    return cells(Geometry.flat(points));
  }

  /** Returns a field of points whose short range is half the long one. */
  public static Field of(List<Point> points, double range) {
    return of(points, range, range / 2);
  }

  /** Returns a field of points in two or three dimensions, with straight-line distances. */
  public static Field of(List<Point> points, double longRange, double shortRange) {
    Ranges ranges = new Ranges(longRange, shortRange);
    Geometry geometry = Geometry.flat(points);
    return placed(geometry.hasDepth() ? Kind.SPACE : Kind.PLANE, geometry, ranges);
  }

  /** Returns a field on the globe whose short range is half the long one, in metres. */
  public static Field onGlobe(List<GeoPoint> places, double range) {
    return onGlobe(places, range, range / 2);
  }

  /** Returns a field on a sphere of radius 6,371,008.8 m, with ranges in great-circle metres. */
  public static Field onGlobe(List<GeoPoint> places, double longRange, double shortRange) {
    Ranges ranges = new Ranges(longRange, shortRange);
    return placed(Kind.GLOBE, Geometry.globe(places), ranges);
  }

  /** Returns a graph whose long range is two hops and whose short range is one. */
  public static Field graph(int sites, List<Link> links) {
    return graph(sites, links, 2, 1);
  }

  /** Returns a graph with ranges in hops. Repeated links and loops change nothing. */
  public static Field graph(int sites, List<Link> links, int longHops, int shortHops) {
    return graph(sites, links, (double) longHops, (double) shortHops);
  }

  /** Returns a graph whose ranges are whole numbers of hops, or infinite. */
  public static Field graph(int sites, List<Link> links, double longHops, double shortHops) {
    Ranges ranges = Ranges.inHops(longHops, shortHops);
    Capacity.checkSites(sites);
    return new Field(
        Kind.GRAPH, sites, Neighbourhoods.of(new Adjacency(sites, links), ranges), null);
  }

  /** Returns a field of measured distances whose short range is half the long one. */
  public static Field measured(int sites, List<MeasuredLink> links, double range) {
    return measured(sites, links, range, range / 2);
  }

  /**
   * Returns a {@link Kind#GRAPH} in which two sites are in range if a link between them has a
   * distance within the range. Links are not chained. Of several for one pair, in either direction,
   * the longest counts. Loops change nothing.
   */
  public static Field measured(
      int sites, List<MeasuredLink> links, double longRange, double shortRange) {
    Ranges ranges = new Ranges(longRange, shortRange);
    Capacity.checkSites(sites);
    ListedDistances distances = new ListedDistances(sites, links);
    return new Field(Kind.GRAPH, sites, Neighbourhoods.of(distances, ranges), null);
  }

  private static Field cells(Geometry geometry) {
    return placed(Kind.GRID, geometry, new Ranges(GRID_RANGE, GRID_RANGE / 2));
  }

  private static Field placed(Kind kind, Geometry geometry, Ranges ranges) {
    return new Field(kind, geometry.size(), Neighbourhoods.of(geometry, ranges), geometry);
  }

  /** Returns this field with an id of its own for each site, in order. */
  public Field withIds(List<String> ids) {
    checkArgument(ids.size() == size, "there are %s ids for %s sites", ids.size(), size);
    Set<String> seen = Sets.newHashSetWithExpectedSize(size);
    for (String id : ids) {
      checkArgument(seen.add(id), "the id '%s' is repeated", id);
    }
    return new Field(kind, size, neighbourhoods, geometry, List.copyOf(ids), data, metresPerUnit);
  }

  /**
   * Returns this field with a unit of so many metres, such as 1000 for kilometres. Positions,
   * ranges and distances stay in that unit.
   *
   * @throws IllegalArgumentException on the globe, where distances are in metres
   */
  public Field withMetresPerUnit(double metres) {
    checkArgument(metres > 0 && Double.isFinite(metres), "a unit cannot be %s metres long", metres);
    checkArgument(kind != Kind.GLOBE || metres == 1, "distances on the globe are in metres");
    return new Field(kind, size, neighbourhoods, geometry, ids, data, metres);
  }

  /** Returns the length of the unit of distance, for models of physics: 1 unless it was stated. */
  public double metresPerUnit() {
    return metresPerUnit;
  }

  /** Returns this field with a number for each site, in place of any data of that name. */
  public Field withData(String name, double... values) {
    double[] copy = values.clone();
    DataColumn column = new DataColumn(name, "the values given", true, () -> copy);
    // Values that are at hand are checked at once.
    new DataTable(size, List.of(column)).get(name);
    return withData(List.of(column));
  }

  /** Returns this field with more data on offer, in place of any with the same names. */
  public Field withData(List<DataColumn> columns) {
    return new Field(kind, size, neighbourhoods, geometry, ids, data.with(columns), metresPerUnit);
  }

  /**
   * Returns a number for each site, such as those of a column in the field's file. Case and
   * punctuation in the name do not matter.
   *
   * @throws IllegalArgumentException if there is no such data, or one of its cells is bad
   */
  public SiteData data(String name) {
    return data.get(name);
  }

  /** Returns whether there is data of a name. Its cells are not checked. */
  public boolean hasData(String name) {
    return data.has(name);
  }

  /** Returns all the data on offer. */
  public List<DataColumn> dataColumns() {
    return data.columns();
  }

  /** Returns the data that {@link #data} has given out so far, which is what plans carry. */
  public List<SiteData> usedData() {
    return data.used();
  }

  /**
   * Returns the field of some of these sites, given in rising order. They keep their ids,
   * positions, links and distances, and are numbered from 0. It has no data.
   */
  public Field subset(int... sites) {
    Capacity.checkSites(sites.length);
    for (int i = 0; i < sites.length; i++) {
      checkArgument(
          sites[i] < size && sites[i] > (i == 0 ? -1 : sites[i - 1]),
          "a subset needs sites from 0 to %s in rising order, and %s is not in its place",
          size - 1,
          sites[i]);
    }
    int[] kept = sites.clone();
    return new Field(
        kind,
        kept.length,
        neighbourhoods.among(kept),
        geometry == null ? null : geometry.subset(kept),
        Lists.transform(Ints.asList(kept), this::id),
        new DataTable(kept.length, List.of()),
        metresPerUnit);
  }

  /** Returns how the sites are laid out. */
  public Kind kind() {
    return kind;
  }

  /** Returns n, the number of sites. */
  public int size() {
    return size;
  }

  /** Returns how far a long-range member reaches. */
  public double longRange() {
    return neighbourhoods.ranges().longRange();
  }

  /** Returns how far a short-range member reaches. */
  public double shortRange() {
    return neighbourhoods.ranges().shortRange();
  }

  /** Returns which sites are in range of which. */
  public Neighbours neighbours() {
    return neighbourhoods.own();
  }

  /**
   * Returns which sites are within any range of which. Their short links are those that are also
   * within the field's short range. For the long range this is {@link #neighbours()}; of the other
   * answers, the latest is remembered.
   *
   * @throws IllegalArgumentException if the range is not positive, or gives too many links
   */
  public Neighbours neighboursWithin(double range) {
    return neighbourhoods.within(range);
  }

  /**
   * Returns a minimum spanning forest of some groups of sites, shortest link first, whatever the
   * ranges. Its links up to any length join the same groups as all the pairs within that range do.
   * It is a tree, unless a graph has no way from one group to another.
   *
   * @param groups for each site, a number below {@link #size()}, or a negative one to leave it out
   */
  public List<MeasuredLink> spanningForest(int[] groups) {
    checkArgument(
        groups.length == size && Arrays.stream(groups).allMatch(group -> group < size),
        "each of the %s sites needs a group below that number",
        size);
    return neighbourhoods.spanningForest(groups);
  }

  /**
   * Returns whether distances are hops: true of a {@link #graph}, but not a {@link #measured} one.
   */
  public boolean countsHops() {
    return neighbourhoods.inHops();
  }

  /** Returns a site's id: its number, from 0, unless {@link #withIds} gave it another. */
  public String id(int site) {
    Objects.checkIndex(site, size);
    return ids.isEmpty() ? Integer.toString(site) : ids.get(site);
  }

  /**
   * Returns where a site stands.
   *
   * @throws IllegalArgumentException on a graph
   */
  public Position position(int site) {
    return geometry().position(site);
  }

  /**
   * Returns the distance between any two sites, in range or not, in the field's unit. It is
   * infinite where a {@link #graph} has no path, or a {@link #measured} field lists no link.
   *
   * <p>It allocates nothing, except that a graph is searched once from each site asked about. Those
   * hops are kept, in up to an eighth of the heap.
   *
   * @throws IndexOutOfBoundsException if either is no site's number
   */
  public double distance(int a, int b) {
    checkElementIndex(a, size, "site");
    checkElementIndex(b, size, "site");
    return geometry == null ? neighbourhoods.distance(a, b) : geometry.distance(a, b);
  }

  /**
   * Returns the distance from a site to any position, such as a base station's.
   *
   * @throws IllegalArgumentException on a graph, or for a position of another kind than the sites'
   */
  public double distance(int site, Position position) {
    return geometry().distance(site, position);
  }

  /** Throws {@link IllegalArgumentException} unless an allocation has one mode for each site. */
  public void checkFits(Allocation allocation) {
    allocation.requireSize(size);
  }

  private Geometry geometry() {
    if (geometry == null) {
      throw new IllegalArgumentException("the sites of a graph have no positions");
    }
    return geometry;
  }

  @Override
  public String toString() {
    return "Field[" + kind + ", " + size + " sites]";
  }
}
