package org.wsnsap.io.internal.saved;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Suppliers;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wsnsap.draw.internal.text.FieldValues;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.InputException;
import org.wsnsap.io.internal.output.PlanSchema;
import org.wsnsap.io.internal.text.TextFile;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.GeoPoint;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Point;
import org.wsnsap.model.Position;

/**
 * Gives the sites of a field the modes that a file lists by id. Unless changes are allowed, every
 * site must get exactly one.
 *
 * <p>Ids alone do not tell every two fields apart, so positions are compared where the file has
 * them. Sites that go by their numbers must all be in place. Sites with ids of their own may have
 * been surveyed again, so their plan is refused only if most are out of range of where they were.
 */
final class SiteMatcher {
  /** As a share of the range. It allows for a spreadsheet's rounding. */
  private static final double SAME_PLACE = 0.01;

  private static final int MOST_NAMED = 5;

  private final TextFile file;
  private final Field field;

  /** The long range or, since no move exceeds an infinite one, the spacing of the sites. */
  private final double range;

  private final Map<String, Integer> sites = new HashMap<>();
  private final Supplier<SitesByPosition> byPosition;
  private final @Nullable Mode[] modes;
  private final boolean numbered;
  private final boolean allowsChanges;
  private final Set<String> listed = new HashSet<>();
  private final List<String> moved = new ArrayList<>();
  private final List<String> gone = new ArrayList<>();
  private final List<String> differences = new ArrayList<>();
  private boolean hasHead;

  private SiteMatcher(TextFile file, Field field, boolean allowsChanges) {
    this.allowsChanges = allowsChanges;
    byPosition = Suppliers.memoize(() -> new SitesByPosition(field));
    this.file = file;
    this.field = field;
    range = FieldValues.rangeOrSpacing(field, field.longRange());
    modes = new Mode[field.size()];
    IntStream.range(0, field.size()).forEach(site -> sites.put(field.id(site), site));
    numbered =
        IntStream.range(0, field.size())
            .allMatch(site -> field.id(site).equals(Integer.toString(site)));
  }

  static SiteMatcher exact(TextFile file, Field field) {
    return new SiteMatcher(file, field, false);
  }

  /** Returns a matcher for a field that may have gained or lost sites. */
  static SiteMatcher allowingChanges(TextFile file, Field field) {
    return new SiteMatcher(file, field, true);
  }

  /** Returns the most sites that a plan may list. */
  int mostSites() {
    return allowsChanges ? Field.MAX_SITES : field.size();
  }

  boolean knows(String id) {
    return sites.containsKey(id);
  }

  /** Returns the site of an id that an exact matcher has taken. */
  int site(String id) {
    return requireNonNull(sites.get(knows(id) ? id : respelled(id)));
  }

  static InputException otherField(TextFile file, String why) {
    return file.error("this is a plan for another field: " + why);
  }

  Mode mode(String text, int line) {
    return PlanSchema.mode(text)
        .orElseThrow(
            () ->
                file.error(
                    line,
                    Phrases.quote(text)
                        + " is no mode: use head, long-range, short-range or asleep"));
  }

  /**
   * Takes one site. Coordinates are in the order of the field's axes; with none, none are compared.
   */
  void add(String id, Mode mode, double[] coordinates, int line) {
    if (id.isEmpty() && !knows(id)) {
      throw file.error(line, "the site has no id");
    }
    Integer named = sites.get(knows(id) ? id : respelled(id));
    if (!listed.add(named == null ? id : field.id(named))) {
      throw file.error(line, "the id " + Phrases.quote(id) + " is repeated");
    }
    hasHead |= mode == Mode.HEAD;
    Integer site =
        allowsChanges && numbered && isPosition(coordinates) ? siteAt(coordinates, named) : named;
    if (site != null) {
      modes[site] = mode;
      if (isElsewhere(site, coordinates)) {
        moved.add(id);
      }
    } else if (allowsChanges) {
      gone.add(id);
    } else {
      throw file.error(
          line, "this is a plan for another field: no site has the id " + Phrases.quote(id));
    }
  }

  /**
   * Returns a site at a position that has no mode yet: the one of the same number, if it is such.
   */
  private @Nullable Integer siteAt(double[] coordinates, @Nullable Integer named) {
    if (named != null && modes[named] == null && !isElsewhere(named, coordinates)) {
      return named;
    }
    return byPosition.get().at(coordinates).stream()
        .filter(site -> modes[site] == null)
        .findFirst()
        .orElse(null);
  }

  /** An accent may be part of its letter or follow it, and some editors change one to the other. */
  private String respelled(String id) {
    String composed = Normalizer.normalize(id, Normalizer.Form.NFC);
    return composed.equals(id) ? Normalizer.normalize(id, Normalizer.Form.NFD) : composed;
  }

  Allocation finish() {
    List<String> added =
        IntStream.range(0, field.size())
            .filter(site -> modes[site] == null)
            .mapToObj(field::id)
            .toList();
    int shared = field.size() - added.size();
    if (!allowsChanges && !added.isEmpty()) {
      throw file.error(
          "the plan is for another field, or is cut short: it has no mode for " + some(added));
    }
    if (shared <= Math.min(listed.size(), field.size()) / 2) {
      throw otherField(
          file, "the field has " + shared + " of its " + Phrases.count(listed.size(), "site"));
    }
    if (moved.size() > (numbered ? 0 : shared / 2)) {
      throw otherField(
          file,
          "it has "
              + Phrases.count(moved.size(), "site")
              + " elsewhere, such as "
              + Phrases.quote(moved.get(0)));
    }
    note("the field has gained ", added, "; a new site starts asleep");
    note("the field has lost ", gone, "");
    String limit = Double.isFinite(field.longRange()) ? "the range" : "the spacing of the sites";
    note("the field has moved ", moved, " by more than " + limit);
    Allocation allocation =
        Allocation.of(field.size(), site -> requireNonNullElse(modes[site], Mode.ASLEEP));
    if (hasHead && allocation.count(Mode.HEAD) == 0) {
      differences.add(
          file.remark(
              "no head of the plan is left, so " + Phrases.quote(field.id(0)) + " starts as one"));
      return allocation.with(0, Mode.HEAD);
    }
    return allocation;
  }

  /** Returns what {@link #finish} found to differ. */
  List<String> differences() {
    return differences;
  }

  private void note(String before, List<String> ids, String after) {
    if (!ids.isEmpty()) {
      differences.add(file.remark("since this plan, " + before + some(ids) + after));
    }
  }

  private static String some(List<String> ids) {
    return ids.stream()
        .limit(MOST_NAMED)
        .map(Phrases::quote)
        .collect(
            Collectors.joining(
                ", ",
                Phrases.count(ids.size(), "site") + " (",
                ids.size() > MOST_NAMED ? ", ...)" : ")"));
  }

  private boolean isPosition(double[] at) {
    return at.length >= 2 && field.kind() != Field.Kind.GRAPH;
  }

  private boolean isElsewhere(int site, double[] at) {
    if (!isPosition(at)) {
      return false;
    }
    try {
      Position saved =
          field.position(site) instanceof Point point
              ? new Point(at[0], at[1], at.length > 2 ? at[2] : point.z())
              : new GeoPoint(at[0], at[1]);
      return field.distance(site, saved) > range * (numbered ? SAME_PLACE : 1);
    } catch (IllegalArgumentException noSuchPlace) {
      return true;
    }
  }
}
