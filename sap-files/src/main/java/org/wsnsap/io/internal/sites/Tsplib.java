package org.wsnsap.io.internal.sites;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.internal.columns.ColumnSpec;
import org.wsnsap.io.internal.columns.Role;
import org.wsnsap.io.internal.text.Line;
import org.wsnsap.io.internal.text.Lines;
import org.wsnsap.io.internal.text.Numeral;
import org.wsnsap.io.internal.text.TextFile;

/** Reads the coordinates in a TSPLIB file. Its rounding of distances is not applied. */
final class Tsplib {
  private static final Pattern SIGN =
      Pattern.compile("(?im)^[ \t]*+(?:NODE_COORD_SECTION|EDGE_WEIGHT_TYPE[ \t]*+:)");
  private static final Pattern SECTION_END = Pattern.compile("(?i)EOF|\\w+_SECTION[ :]*|```");
  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final Set<String> STRAIGHT = Set.of("EUC_2D", "EUC_3D", "CEIL_2D");
  private static final Set<String> OTHER_METRICS =
      Set.of("ATT", "MAN_2D", "MAN_3D", "MAX_2D", "MAX_3D");
  private static final Set<String> ON_GLOBE = Set.of("GEO", "GEOM");

  private final TextFile file;
  private final Sites sites;
  private final boolean named;
  private String type = "EUC_2D";
  private int dimension;
  private int nodes;
  private int dimensionLine;

  private Tsplib(Sites sites, boolean named) {
    this.file = sites.file();
    this.sites = sites;
    this.named = named;
  }

  static boolean recognises(String start) {
    return SIGN.matcher(start).find();
  }

  static void read(Sites sites) {
    TextFile file = sites.file();
    ColumnSpec spec = sites.spec();
    if (Stream.of(Role.values()).anyMatch(role -> spec.value(role).isPresent())) {
      throw file.error("a TSPLIB file says what its columns hold: leave out --columns");
    }
    Tsplib tsplib = new Tsplib(sites, !spec.mentions(Role.ID));
    try (Lines lines = file.lines()) {
      tsplib.readKeywords(lines);
      tsplib.readNodes(lines);
    }
    tsplib.finish();
  }

  private void readKeywords(Lines lines) {
    for (Line line = lines.next(); line != null; line = lines.next()) {
      String[] sides = line.text().toUpperCase(Locale.ROOT).split(":", 2);
      String value = sides.length > 1 ? sides[1].strip() : "";
      switch (sides[0].strip()) {
        case "NODE_COORD_SECTION" -> {
          return;
        }
        case "EDGE_WEIGHT_TYPE" -> setType(line.number(), value);
        case "DIMENSION" -> setDimension(line.number(), value);
        default -> {}
      }
    }
    throw file.error("this TSPLIB file has no NODE_COORD_SECTION, so its sites have no positions");
  }

  private void setType(int line, String value) {
    if (OTHER_METRICS.contains(value)) {
      sites.warnings().add(line, "distances are straight lines, not those of " + value);
    } else if (!STRAIGHT.contains(value) && !ON_GLOBE.contains(value)) {
      throw file.error(
          line,
          ("the EDGE_WEIGHT_TYPE " + Phrases.quote(value))
              + " does not give positions, as EUC_2D, EUC_3D and GEO do");
    }
    type = value;
  }

  private void setDimension(int line, String value) {
    if (!value.matches("\\d{1,9}")) {
      throw file.error(line, "DIMENSION is " + Phrases.quote(value) + ", not a count of nodes");
    }
    dimension = Integer.parseInt(value);
    dimensionLine = line;
  }

  private void readNodes(Lines lines) {
    for (Line line = lines.next(); line != null; line = lines.next()) {
      String text = line.text().strip();
      if (SECTION_END.matcher(text).matches()) {
        return;
      }
      if (!text.isEmpty()) {
        String[] cells = SPACES.split(text, -1);
        nodes++;
        try {
          addNode(line.number(), cells);
        } catch (NoPosition e) {
          sites.leaveOut(line.number(), cells[0], e);
        }
      }
    }
  }

  private void addNode(int line, String[] cells) throws NoPosition {
    int axes = type.endsWith("3D") ? 3 : 2;
    if (cells.length != axes + 1) {
      throw new NoPosition("a node of " + type + " is a number and " + axes + " coordinates");
    }
    double first = number(cells[1]);
    double second = number(cells[2]);
    String advice = type + " has the latitude first";
    switch (type) {
      case "GEO" -> sites.addPlace(line, cells[0], degrees(first), degrees(second), advice);
      case "GEOM" -> sites.addPlace(line, cells[0], first, second, advice);
      default -> sites.addPoint(line, cells[0], first, second, axes == 3 ? number(cells[3]) : 0);
    }
    if (named) {
      sites.name(line, cells[0]);
    }
  }

  private double number(String text) throws NoPosition {
    return Numeral.parse(text)
        .filter(numeral -> !text.contains(","))
        .orElseThrow(() -> new NoPosition(Phrases.quote(text) + " is not a number"))
        .value();
  }

  /** GEO writes degrees and minutes as DDD.MM: 38.30 is 38.5 degrees. */
  private static double degrees(double degreesAndMinutes) {
    double minutes = degreesAndMinutes % 1;
    return degreesAndMinutes - minutes + minutes * 100 / 60;
  }

  private void finish() {
    if (dimensionLine == 0) {
      throw file.error("this TSPLIB file has no DIMENSION above its nodes");
    }
    if (dimension != nodes) {
      throw file.error(
          dimensionLine,
          "DIMENSION is " + dimension + ", but the file has " + Phrases.count(nodes, "node"));
    }
    sites.describe("TSPLIB coordinates of type " + type, Optional.empty());
  }
}
