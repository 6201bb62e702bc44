package org.wsnsap.io.internal.sites;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.InputException;
import org.wsnsap.io.LoadedField;
import org.wsnsap.io.internal.columns.ColumnSpec;
import org.wsnsap.io.internal.columns.Role;
import org.wsnsap.io.internal.columns.Unit;
import org.wsnsap.io.internal.field.Ids;
import org.wsnsap.io.internal.field.MemoryBudget;
import org.wsnsap.io.internal.text.TextFile;
import org.wsnsap.io.internal.text.Warnings;
import org.wsnsap.model.Field;
import org.wsnsap.model.GeoPoint;
import org.wsnsap.model.Point;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.SiteRule;

/** Gathers the sites of a file, whatever its format, and makes the field of them. */
public final class Sites {
  private static final String OTHER_IDS =
      "; to take the ids from elsewhere give --columns id=NAME, or id=none to number the sites";

  private final SiteFile source;
  private final TextFile file;
  private final boolean dropsOrigin;
  private final SkippedRows skipped = new SkippedRows();
  private final NoFix noFix = new NoFix();
  private final DegreesAdvice degrees = new DegreesAdvice();
  private final MemoryBudget budget;
  private final Warnings warnings;
  private final Ids ids;
  private final DataReader data;
  private final Map<SiteRule, BitSet> rules = new EnumMap<>(SiteRule.class);
  private final BitSet gateways = new BitSet();

  /** One of these two stays empty. */
  private final List<Point> points = new ArrayList<>();

  private final List<GeoPoint> places = new ArrayList<>();

  /** How {@code --columns} can name x and y; empty if it cannot. */
  private List<String> flatColumns = List.of();

  private String origin = "";
  private Optional<Unit> unit = Optional.empty();

  /**
   * Starts with no sites.
   *
   * @param dropsOrigin whether 0, 0 is known to be no position
   */
  Sites(SiteFile source, DataReader data, boolean dropsOrigin) {
    this.source = source;
    this.data = data;
    this.dropsOrigin = dropsOrigin;
    this.file = source.file();
    this.budget = new MemoryBudget(file);
    this.warnings = new Warnings(file);
    this.ids = new Ids(file, budget, warnings);
  }

  TextFile file() {
    return file;
  }

  ColumnSpec spec() {
    return source.spec();
  }

  int size() {
    return points.size() + places.size();
  }

  Warnings warnings() {
    return warnings;
  }

  DataReader data() {
    return data;
  }

  /** Returns a hash of the positions, in order. */
  int positionsHash() {
    return places.isEmpty() ? points.hashCode() : places.hashCode();
  }

  /** Notes where in the file the sites come from, and the unit if the file states it. */
  void describe(String origin, Optional<Unit> unit) {
    this.origin = origin;
    this.unit = unit;
  }

  /** Notes how {@code --columns} can name the columns of x and y. */
  void noteFlatColumns(String x, String y) {
    flatColumns = List.of(x, y);
  }

  /** Returns the flag that reads x and y as degrees. */
  String degreesFlag(boolean longitudeFirst) {
    String keys = longitudeFirst ? "lon=%s,lat=%s" : "lat=%s,lon=%s";
    return spec()
        .with(String.format(Locale.ROOT, keys, flatColumns.get(0), flatColumns.get(1)))
        .flag();
  }

  /** Adds a point. Its label, which may be empty, is for messages. */
  void addPoint(int line, String label, double x, double y, double z) throws NoPosition {
    checkFix(x, y);
    try {
      points.add(new Point(x, y, z));
    } catch (IllegalArgumentException e) {
      throw new NoPosition(String.valueOf(e.getMessage()), e);
    }
    budget.reserveSite(line);
    noFix.note(line, label, x, y);
    degrees.note(x, y);
  }

  /** Adds a place on the globe. The advice follows the message if it is out of bounds. */
  void addPlace(int line, String label, double latitude, double longitude, String advice)
      throws NoPosition {
    checkFix(latitude, longitude);
    try {
      places.add(new GeoPoint(latitude, longitude));
    } catch (IllegalArgumentException e) {
      throw new NoPosition(e.getMessage() + "; " + advice, e);
    }
    budget.reserveSite(line);
    noFix.note(line, label, Math.IEEEremainder(longitude, 360), latitude);
  }

  private void checkFix(double a, double b) throws NoPosition {
    if (dropsOrigin && a == 0 && b == 0) {
      throw new NoPosition("the position is 0, 0, as a receiver without a fix reports");
    }
  }

  Optional<String> noFixWarning() {
    return noFix.warning(!places.isEmpty());
  }

  boolean skipsBadRows() {
    return source.skipsBadRows();
  }

  /** Leaves out a row with no usable position if the user allows it, and else refuses the file. */
  void leaveOut(int line, String label, NoPosition fault) {
    String cause = String.valueOf(fault.getMessage());
    if (!skipsBadRows()) {
      throw new InputException(
          file.remark(line, cause + "; --skip-bad-rows leaves such rows out"), fault);
    }
    skipped.add(line, label, cause);
  }

  /** Gives the latest site its id. Either every site gets one, or none does. */
  void name(int line, String id) {
    if (id.isEmpty()) {
      throw file.error(line, "the site has no id" + OTHER_IDS);
    }
    if (ids.siteOf(id, line) != size() - 1) {
      throw file.error(
          line,
          "the id "
              + Phrases.quote(id)
              + " is repeated from line "
              + ids.firstLine(id)
              + OTHER_IDS);
    }
  }

  /** Puts the latest site under rules. Those of a gateway include that it must be a head. */
  void rule(int line, Set<SiteRule> own, boolean gateway) {
    if (own.contains(SiteRule.MUST_BE_HEAD) && own.contains(SiteRule.NEVER_HEAD)) {
      throw file.error(
          line,
          gateway
              ? "the site is a gateway, which must be a head, but may not be one"
              : "the site both must be a head and may not be one");
    }
    gateways.set(size() - 1, gateway);
    own.forEach(rule -> rules.computeIfAbsent(rule, r -> new BitSet()).set(size() - 1));
  }

  /** Returns the field of these sites under two valid ranges. */
  public LoadedField toField(double longRange, double shortRange) {
    if (size() == 0) {
      throw file.error(
          "the file has no sites" + (skipped.count() == 0 ? "" : ": " + skipped.report()));
    }
    Field named = ids.applyTo(place(longRange, shortRange));
    Field field = named.withData(data.columns(positionsHash(), named::id));
    if (skipped.count() > 0) {
      warnings.add(skipped.report());
    }
    noFixWarning().ifPresent(warnings::add);
    advise(field);
    if (gateways.isEmpty() && spec().value(Role.GATEWAY).isPresent()) {
      throw file.error(
          ("--columns takes the gateways from " + Phrases.quote(spec().value(Role.GATEWAY).get()))
              + ", which marks no site as one");
    }
    Constraints constraints = Constraints.none().withGateways(gateways.stream().toArray());
    for (Map.Entry<SiteRule, BitSet> rule : rules.entrySet()) {
      constraints = constraints.with(rule.getKey(), rule.getValue().stream().toArray());
    }
    String description = Phrases.count(size(), "site") + " from " + origin + "; " + units();
    return new LoadedField(field, constraints, description, warnings.list());
  }

  private void advise(Field field) {
    boolean mayBeDegrees = !flatColumns.isEmpty() && unit.isEmpty() && degrees.allFit();
    Optional<String> asDegrees = Optional.empty();
    if (mayBeDegrees) {
      asDegrees =
          Optional.of(
              "if x and y are longitude and latitude, say so with --columns, as in "
                  + degreesFlag(degrees.yMayBeLatitude()));
    }
    Optional<String> onRange = RangeAdvice.on(field, asDegrees);
    onRange.ifPresent(warnings::add);
    boolean told = onRange.filter(text -> text.contains("--columns")).isPresent();
    if (!told
        && !spec().givesPosition()
        && field.kind() == Field.Kind.PLANE
        && degrees.areLikely(field.longRange())) {
      asDegrees.ifPresent(
          text ->
              warnings.add(
                  "the coordinates look like degrees, and the range is taken in their unit: "
                      + text));
    }
  }

  private Field place(double longRange, double shortRange) {
    try {
      return places.isEmpty()
          ? Field.of(points, longRange, shortRange)
              .withMetresPerUnit(unit.map(Unit::metres).orElse(1.0))
          : Field.onGlobe(places, longRange, shortRange);
    } catch (IllegalArgumentException e) {
      throw new InputException(file.remark(String.valueOf(e.getMessage())), e);
    }
  }

  private String units() {
    return places.isEmpty()
        ? "positions and distances in " + unit.map(Unit::toString).orElse("the file's own unit")
        : "positions in degrees, distances in metres";
  }
}
