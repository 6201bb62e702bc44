package org.wsnsap.io.internal.saved;

import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.regex.Pattern;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.InputException;
import org.wsnsap.io.StartingPlan;
import org.wsnsap.io.internal.text.TextFile;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;

/** Tells the format of a saved plan by its content, and reads it. */
public final class SavedPlan {
  private static final Pattern DIGITS = Pattern.compile("(?s)\\d[^,;]*+");

  private SavedPlan() {}

  /** Returns the mode that a file gives each site of a field. At least one is a head. */
  public static Allocation read(TextFile file, Field field) {
    return read(file, field, SiteMatcher.exact(file, field));
  }

  /** Reads a plan whose field may have gained or lost sites. */
  public static StartingPlan readAsStart(TextFile file, Field field) {
    SiteMatcher matcher = SiteMatcher.allowingChanges(file, field);
    Allocation allocation = read(file, field, matcher);
    return new StartingPlan(allocation, matcher.differences());
  }

  private static Allocation read(TextFile file, Field field, SiteMatcher matcher) {
    String start = file.start().strip();
    if (start.startsWith("<")) {
      throw file.error("a picture or a report cannot be read back: save the plan as .json or .csv");
    }
    Allocation allocation;
    if (start.startsWith("{")) {
      allocation = SavedJson.read(file, field, matcher);
    } else if (DIGITS.matcher(start).matches()) {
      allocation = inOrder(file, digits(file), field);
    } else {
      allocation = SavedCsv.read(file, field, matcher);
    }
    if (allocation.count(Mode.HEAD) == 0) {
      throw file.error("the plan has no head: it needs at least one");
    }
    return allocation;
  }

  /** Reads a chromosome that comes with no ids. */
  static Allocation inOrder(TextFile file, CharSequence digits, Field field) {
    Allocation allocation = parse(file, digits);
    if (allocation.size() != field.size()) {
      throw SiteMatcher.otherField(
          file,
          "its chromosome has "
              + Phrases.count(allocation.size(), "digit")
              + ", and the field has "
              + Phrases.count(field.size(), "site"));
    }
    return allocation;
  }

  static Allocation parse(TextFile file, CharSequence digits) {
    try {
      return Allocation.parse(digits);
    } catch (IllegalArgumentException e) {
      throw new InputException(file.remark(Phrases.oneLine(String.valueOf(e.getMessage()))), e);
    }
  }

  private static CharSequence digits(TextFile file) {
    StringBuilder digits = new StringBuilder();
    CharBuffer buffer = CharBuffer.allocate(8192);
    try (Reader reader = file.reader()) {
      while (reader.read(buffer.clear()) >= 0) {
        buffer
            .flip()
            .chars()
            .filter(c -> !Character.isWhitespace(c))
            .forEach(digits::appendCodePoint);
        if (digits.length() > Field.MAX_SITES) {
          throw file.error("there are more digits than the limit of " + Field.MAX_SITES);
        }
      }
    } catch (IOException e) {
      throw file.failure(e);
    }
    return digits;
  }
}
