package org.wsnsap.io.internal.sites;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.InputException;
import org.wsnsap.io.LoadedField;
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

  private final TextFile file;
  private final MemoryBudget budget;
  private final Warnings warnings;
  private final Ids ids;
  private final DataReader data;
  private final Map<SiteRule, BitSet> rules = new EnumMap<>(SiteRule.class);

  /** One of these two stays empty. */
  private final List<Point> points = new ArrayList<>();

  private final List<GeoPoint> places = new ArrayList<>();

  private boolean hasColumns;
  private String origin = "";
  private Optional<Unit> unit = Optional.empty();

  Sites(TextFile file, DataReader data) {
    this.data = data;
    this.file = file;
    this.budget = new MemoryBudget(file);
    this.warnings = new Warnings(file);
    this.ids = new Ids(file, budget, warnings);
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

  /** Notes that {@code --columns} can say what the coordinates are. */
  void noteColumns() {
    hasColumns = true;
  }

  void addPoint(int line, double x, double y, double z) {
    budget.reserveSite(line);
    try {
      points.add(new Point(x, y, z));
    } catch (IllegalArgumentException e) {
      throw new InputException(file.remark(line, String.valueOf(e.getMessage())), e);
    }
  }

  /** Adds a place on the globe. The advice follows the message if it is out of bounds. */
  void addPlace(int line, double latitude, double longitude, String advice) {
    budget.reserveSite(line);
    try {
      places.add(new GeoPoint(latitude, longitude));
    } catch (IllegalArgumentException e) {
      throw new InputException(file.remark(line, e.getMessage() + "; " + advice), e);
    }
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

  /** Puts the latest site under rules. */
  void rule(int line, Set<SiteRule> own) {
    if (own.contains(SiteRule.MUST_BE_HEAD) && own.contains(SiteRule.NEVER_HEAD)) {
      throw file.error(line, "the site both must be a head and may not be one");
    }
    own.forEach(rule -> rules.computeIfAbsent(rule, r -> new BitSet()).set(size() - 1));
  }

  /** Returns the field of these sites under two valid ranges. */
  public LoadedField toField(double longRange, double shortRange) {
    if (size() == 0) {
      throw file.error("the file has no sites");
    }
    Field field = ids.applyTo(place(longRange, shortRange)).withData(data.columns(positionsHash()));
    RangeAdvice.on(field, hasColumns).ifPresent(warnings::add);
    Constraints constraints = Constraints.none();
    for (Map.Entry<SiteRule, BitSet> rule : rules.entrySet()) {
      constraints = constraints.with(rule.getKey(), rule.getValue().stream().toArray());
    }
    String description = Phrases.count(size(), "site") + " from " + origin + "; " + units();
    return new LoadedField(field, constraints, description, warnings.list());
  }

  private Field place(double longRange, double shortRange) {
    try {
      return places.isEmpty()
          ? Field.of(points, longRange, shortRange)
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
