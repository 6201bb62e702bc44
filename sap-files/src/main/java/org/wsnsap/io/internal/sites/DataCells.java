package org.wsnsap.io.internal.sites;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.InputException;
import org.wsnsap.io.internal.columns.Role;
import org.wsnsap.io.internal.table.Separator;
import org.wsnsap.io.internal.text.Numeral;
import org.wsnsap.io.internal.text.TextFile;

/**
 * The numbers in one column of data, site by site. The first bad cell ends the reading, and its
 * error is held back until the numbers are asked for.
 */
final class DataCells {
  private static final Pattern MAINS = Pattern.compile("(?i)mains|inf|infinity|∞");
  private static final double[] NONE = {};

  private final TextFile file;
  private final String source;
  private final @Nullable Role role;
  private final DecimalMarks marks = new DecimalMarks();
  private double[] values = NONE;
  private int size;
  private boolean dropped;

  /** Whether the error is about one cell, which is then the one after the last number. */
  private boolean hasBadCell;

  private @Nullable String error;

  /**
   * Starts with no cells.
   *
   * @param source what messages call the column
   * @param role what the numbers mean, which limits their values; null for the user's own data
   */
  DataCells(TextFile file, String source, @Nullable Role role) {
    this.file = file;
    this.source = source;
    this.role = role;
  }

  /** Returns whether the next cell is still wanted. */
  boolean isOpen() {
    return error == null && !dropped;
  }

  /** Takes the next site's cell. */
  void add(int line, String text) {
    Optional<Numeral> numeral = Numeral.parse(text);
    if (numeral.isPresent()) {
      marks.note(line, text, numeral.get().mark(), numeral.get().ambiguous());
      add(line, text, numeral.get().value());
    } else if (role == Role.BATTERY && MAINS.matcher(text.strip()).matches()) {
      add(line, text, Double.POSITIVE_INFINITY);
    } else if (text.isBlank()) {
      refuseCell(file.remark(line, source + " has no value for this site"));
    } else {
      refuse(line, text, "which is not a number");
    }
  }

  private void add(int line, String text, double value) {
    if (role == Role.BATTERY && value <= 0) {
      refuse(line, text, "but a battery's joules must be positive");
    } else if (role != null && value < 0) {
      refuse(line, text, "but a " + role.key() + " cannot be negative");
    } else {
      if (size == values.length) {
        values = Arrays.copyOf(values, size + size / 2 + 1);
      }
      values[size++] = value;
    }
  }

  private void refuse(int line, String text, String reason) {
    refuseCell(file.remark(line, source + " has " + Phrases.quote(text) + ", " + reason));
  }

  private void refuseCell(String message) {
    hasBadCell |= error == null;
    refuse(message);
  }

  /** Makes the column unusable. The first error stands. */
  void refuse(String message) {
    error = error == null ? message : error;
    values = NONE;
  }

  /** Lets go of the numbers, and takes no more. */
  void drop() {
    dropped = true;
    values = NONE;
  }

  /** Returns whether the numbers can be had only by reading the file again. */
  boolean isDropped() {
    return dropped && error == null;
  }

  /** Settles what a number such as {@code 1,234} means, once all cells are in. */
  void checkMarks(DecimalMarks coordinates, Separator separator) {
    if (isOpen()) {
      marks.learnFrom(coordinates);
      marks
          .doubt(separator)
          .ifPresent(d -> refuse(file.remark(d.line(), "in " + source + ", " + d.refusal())));
    }
  }

  /**
   * Returns the numbers of a column that was not dropped, or throws its error.
   *
   * @param ids of the sites, to name the one with a bad cell
   */
  double[] values(IntFunction<String> ids) {
    if (error != null) {
      throw new InputException(
          hasBadCell ? error + " (site " + Phrases.quote(ids.apply(size)) + ")" : error);
    }
    return Arrays.copyOf(values, size);
  }
}
