package org.wsnsap.io.internal.links;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.internal.columns.ColumnName;
import org.wsnsap.io.internal.sites.DecimalMarks;
import org.wsnsap.io.internal.table.Separator;
import org.wsnsap.io.internal.text.Line;
import org.wsnsap.io.internal.text.Numeral;
import org.wsnsap.io.internal.text.TextFile;
import org.wsnsap.io.internal.text.Warnings;

/** Reads the distances or qualities that the user asked for, and tells of numbers left unused. */
final class Measures {
  private static final int MOST_NAMES = 5;
  private static final Pattern MISSING = Pattern.compile("(?i)|-++|–|—|\\?|#?n/?a|nan|null|none");
  private static final Pattern INFINITE = Pattern.compile("(?i)\\+?(?:inf|infinity|∞)");
  private static final Pattern DISTANCE =
      Pattern.compile("dist|length|\\b(?:len|km|met(?:er|re)s|miles)\\b");
  private static final Pattern QUALITY =
      Pattern.compile("quality|deliver|reliab|success|\\b(?:pdr|prr|lqi|rssi?|snr|d ?bm?)\\b");
  private static final Pattern NO_MEASURE =
      Pattern.compile(
          "^$|\\b(?:id|osmid|index|key|label|name|type|channel|count|timestamp|date|year|x|y|lat|lon)\\b");

  private final TextFile file;
  private final LinkColumns columns;
  private final boolean wanted;
  private final Warnings warnings;
  private final DecimalMarks marks = new DecimalMarks();

  /** For each name met, whether its values are worth a warning. */
  private final Map<String, Boolean> unused = new LinkedHashMap<>();

  private Separator separator = Separator.SPACES;
  private boolean found;

  Measures(TextFile file, LinkColumns columns, Warnings warnings) {
    this.file = file;
    this.columns = columns;
    this.wanted = !columns.measure().isEmpty();
    this.warnings = warnings;
  }

  boolean wanted() {
    return wanted;
  }

  /** Notes what parts the cells, which is evidence of the decimal mark. */
  void partedBy(Separator given) {
    separator = given;
  }

  /** Refuses columns for the ends of a link, in a format that has none. */
  void refuseEnds(String format) {
    if (!columns.from().isEmpty()) {
      throw file.error("--columns from= and to= do not apply to " + format);
    }
  }

  /** Returns the one value that a link has in some formats, which any name may ask for. */
  String only(String text) {
    offer("weight", text);
    return text;
  }

  /** Returns the attribute that the user asked for, or an empty text. */
  String among(Map<String, String> attributes) {
    attributes.forEach(this::offer);
    List<String> names = List.copyOf(attributes.keySet());
    int at =
        LinkColumns.number(columns.measure()) < 0 ? LinkColumns.find(columns.measure(), names) : -1;
    return at < 0 ? "" : attributes.getOrDefault(names.get(at), "");
  }

  /** Notes a value that a link has. A weight of 1 says nothing, so it earns no warning. */
  void offer(String name, String text) {
    if (text.isEmpty() || unused.containsKey(name) || unused.size() >= Line.MAX_LENGTH / 1000) {
      return;
    }
    Optional<Numeral> number = Numeral.parse(text);
    boolean weight = name.equalsIgnoreCase("weight") || name.equalsIgnoreCase("value");
    if (MISSING.matcher(text).matches()
        || (weight && number.filter(n -> n.value() == 1).isPresent())) {
      return;
    }
    String words = words(name);
    boolean named = DISTANCE.matcher(words).find() || QUALITY.matcher(words).find();
    unused.put(name, named || (number.isPresent() && !NO_MEASURE.matcher(words).find()));
  }

  private static String words(String name) {
    return String.join(" ", ColumnName.of(name).words());
  }

  static boolean isMissing(String text) {
    return MISSING.matcher(text).matches();
  }

  /** Returns whether a text can stand in a matrix. */
  static boolean isValue(String text) {
    return Numeral.isNumber(text) || isMissing(text) || INFINITE.matcher(text).matches();
  }

  /** Returns a link's distance or quality, if it has one. */
  OptionalDouble parse(int line, String text) {
    boolean distance = columns.quality().isEmpty();
    String what = distance ? "distance" : "quality";
    String digits = !distance && text.endsWith("%") ? text.substring(0, text.length() - 1) : text;
    Numeral number = Numeral.parse(digits).orElse(null);
    if (number != null && (!distance || number.value() >= 0)) {
      found = true;
      marks.note(line, text, number.mark(), number.ambiguous());
      return OptionalDouble.of(number.value());
    }
    if (isMissing(text)) {
      warnings.add(line, "this link has no " + what + ", and is left out");
      return OptionalDouble.empty();
    }
    if (distance && INFINITE.matcher(text).matches()) {
      return OptionalDouble.of(Double.MAX_VALUE);
    }
    throw file.error(
        line,
        "a "
            + what
            + " must be a number"
            + (distance ? " from 0 up" : "")
            + ", not "
            + Phrases.quote(text));
  }

  /** Judges the values once they are all read. */
  void finish() {
    List<String> names =
        unused.keySet().stream()
            .filter(name -> unused.getOrDefault(name, false))
            .limit(MOST_NAMES)
            .toList();
    if (!wanted) {
      names.forEach(name -> warnings.add(advice(name)));
    } else if (!found) {
      throw file.error(
          "no link has a number in "
              + Phrases.quote(columns.measure())
              + (names.isEmpty()
                  ? ""
                  : "; the links have " + Phrases.excerpt(String.join(", ", names))));
    }
    DecimalMarks.Doubt doubt = marks.doubt(separator).orElse(null);
    if (doubt != null && doubt.serious()) {
      throw file.error(doubt.line(), doubt.refusal());
    } else if (doubt != null) {
      warnings.add(doubt.line(), doubt.question() + ": it is taken for a decimal mark");
    }
  }

  private static String advice(String name) {
    // Names match by their words, so this spelling can be pasted into a shell.
    String value = name.matches("\\w+") ? name : Phrases.excerpt(words(name).replace(' ', '_'));
    return Phrases.quote(name)
        + " is not used: "
        + (QUALITY.matcher(words(name)).find()
            ? "to keep only the good links, give --columns quality=" + value + " and --min-quality"
            : "if it holds distances, give --columns distance=" + value + " and --range");
  }
}
