package org.wsnsap.io;

import java.nio.file.Path;
import org.wsnsap.io.internal.saved.SavedPlan;
import org.wsnsap.io.internal.text.TextFile;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;

/** Reads a plan back: bare digits, or what {@link PlanWriter} saved as JSON, CSV or GeoJSON. */
public final class PlanReader {
  private PlanReader() {}

  /**
   * Returns the mode that a file gives each site of a field. The content tells the format. Sites
   * are matched by their ids, in any order; bare digits are in the field's order.
   *
   * @throws InputException if the file is missing or damaged, is of a later format, or is a plan
   *     for another field
   */
  public static Allocation read(Path file, Field field) {
    return SavedPlan.read(TextFile.open(file), field);
  }

  /**
   * Reads a plan to start a search from, on a field that may have gained or lost sites since. A new
   * site is asleep, and one that is gone is left out. Sites that go by their numbers are matched by
   * position, since one row more or less renumbers the rest.
   *
   * @throws InputException as {@link #read} does, but sites may differ if more than half of the
   *     plan's, or of the field's, are in both
   */
  public static StartingPlan readAsStart(Path file, Field field) {
    return SavedPlan.readAsStart(TextFile.open(file), field);
  }
}
