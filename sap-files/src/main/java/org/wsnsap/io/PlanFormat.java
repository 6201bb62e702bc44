package org.wsnsap.io;

import java.nio.file.Path;
import java.util.Locale;

/** A kind of file to which plans are written. */
public enum PlanFormat {
  /** The scores, the chromosome, and the ids and positions that match it to its field. */
  JSON,
  /** A row for each site: id, position, mode, head, and the distance to it. */
  CSV,
  /** A point for each site, and a line from each member to its head. */
  GEOJSON,
  /** A picture. */
  SVG,
  /** A report that needs no other file. */
  HTML;

  /**
   * Returns the format that a file's extension names, in any letter case.
   *
   * @throws IllegalArgumentException if it names none
   */
  public static PlanFormat of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    for (PlanFormat format : values()) {
      if (name.endsWith("." + format.name().toLowerCase(Locale.ROOT))) {
        return format;
      }
    }
    throw new IllegalArgumentException(
        "'"
            + file
            + "' must end in .json, .csv, .geojson, .svg or .html: the extension picks the format");
  }
}
