package org.wsnsap.io.internal.saved;

import java.text.Normalizer;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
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
 * Gives the sites of a field the modes that a file lists by id. Every site must get exactly one.
 *
 * <p>Ids alone do not tell every two fields apart, so positions are compared where the file has
 * them. Sites that go by their numbers must all be in place. Sites with ids of their own may have
 * been surveyed again, so their plan is refused only if most are out of range of where they were.
 */
final class SiteMatcher {
  /** As a share of the range. It allows for a spreadsheet's rounding. */
  private static final double SAME_PLACE = 0.01;

  private final TextFile file;
  private final Field field;
  private final Map<String, Integer> unmatched = new HashMap<>();
  private final Mode[] modes;
  private final boolean numbered;
  private int moved;
  private String firstMoved = "";

  SiteMatcher(TextFile file, Field field) {
    this.file = file;
    this.field = field;
    modes = new Mode[field.size()];
    IntStream.range(0, field.size()).forEach(site -> unmatched.put(field.id(site), site));
    numbered =
        IntStream.range(0, field.size())
            .allMatch(site -> field.id(site).equals(Integer.toString(site)));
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
    if (id.isEmpty()) {
      throw file.error(line, "the site has no id");
    }
    Integer site = unmatched.remove(unmatched.containsKey(id) ? id : respelled(id));
    if (site == null) {
      boolean known = IntStream.range(0, field.size()).mapToObj(field::id).anyMatch(id::equals);
      throw file.error(
          line,
          known
              ? "the id " + Phrases.quote(id) + " is repeated"
              : "this is a plan for another field: no site has the id " + Phrases.quote(id));
    }
    modes[site] = mode;
    if (isElsewhere(site, coordinates) && moved++ == 0) {
      firstMoved = id;
    }
  }

  /** An accent may be part of its letter or follow it, and some editors change one to the other. */
  private String respelled(String id) {
    String composed = Normalizer.normalize(id, Normalizer.Form.NFC);
    return composed.equals(id) ? Normalizer.normalize(id, Normalizer.Form.NFD) : composed;
  }

  Allocation finish() {
    if (!unmatched.isEmpty()) {
      throw file.error(
          "the plan is for another field, or is cut short: it has no mode for "
              + Phrases.count(unmatched.size(), "site")
              + (", such as " + Phrases.quote(field.id(Collections.min(unmatched.values())))));
    }
    if (moved > (numbered ? 0 : field.size() / 2)) {
      throw otherField(
          file,
          "it has "
              + Phrases.count(moved, "site")
              + " elsewhere, such as "
              + Phrases.quote(firstMoved));
    }
    return Allocation.of(field.size(), site -> modes[site]);
  }

  private boolean isElsewhere(int site, double[] at) {
    if (at.length < 2 || field.kind() == Field.Kind.GRAPH) {
      return false;
    }
    try {
      Position saved =
          field.position(site) instanceof Point point
              ? new Point(at[0], at[1], at.length > 2 ? at[2] : point.z())
              : new GeoPoint(at[0], at[1]);
      return field.distance(site, saved) > field.longRange() * (numbered ? SAME_PLACE : 1);
    } catch (IllegalArgumentException noSuchPlace) {
      return true;
    }
  }
}
