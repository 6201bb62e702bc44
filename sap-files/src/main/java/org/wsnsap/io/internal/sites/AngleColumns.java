package org.wsnsap.io.internal.sites;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.internal.columns.AnglePart;
import org.wsnsap.io.internal.columns.Columns;
import org.wsnsap.io.internal.columns.Header;
import org.wsnsap.io.internal.columns.Role;
import org.wsnsap.io.internal.table.Row;
import org.wsnsap.io.internal.text.Angle;
import org.wsnsap.io.internal.text.Compass;
import org.wsnsap.io.internal.text.Numeral;

/** The columns that make up a latitude or a longitude: degrees, minutes, seconds and hemisphere. */
final class AngleColumns {
  private static final int NONE = -1;
  private static final Pattern SURELY_HEMISPHERE = Pattern.compile(".*(?:hem|sign).*");
  private static final Pattern PLAINLY_HEMISPHERE = Pattern.compile("(?:hem|ns|sn|ew|we|eo).*");

  private final Role axis;
  private final Header header;
  private final List<Row> body;
  private final int degrees;
  private final int other;
  private final int minutes;
  private final int seconds;
  private final int hemisphere;

  /** Whether the header says south or west, as {@code Longitude (W)} does. */
  private final boolean negated;

  private boolean sawPositive;
  private boolean sawNegative;

  AngleColumns(Role axis, Columns columns, List<Row> body) {
    this.axis = axis;
    this.header = columns.header();
    this.body = body;
    this.degrees = columns.of(axis);
    this.other = columns.of(axis == Role.LAT ? Role.LON : Role.LAT);
    boolean split =
        holdsWholeDegrees() && AnglePart.MAXIMUM.column(header, axis, degrees).isEmpty();
    this.minutes = split ? part(AnglePart.MINUTES, degrees + 1) : NONE;
    this.seconds = minutes == NONE ? NONE : part(AnglePart.SECONDS, minutes + 1);
    this.hemisphere = findHemisphere();
    List<String> words = header.name(degrees).words();
    List<Compass> stated =
        words.stream()
            .filter(word -> !header.name(other).words().contains(word))
            .flatMap(word -> side(word).stream())
            .toList();
    this.negated =
        !stated.isEmpty()
            && stated.stream().allMatch(Compass::isNegative)
            && words.stream().noneMatch(word -> word.startsWith("neg") || word.equals("minus"));
  }

  private Stream<String> cells(int column) {
    return body.stream().map(row -> row.cell(column)).filter(cell -> !cell.isBlank());
  }

  /** One stray fraction must not make the minutes of the other rows pass unread. */
  private boolean holdsWholeDegrees() {
    long fractions =
        cells(degrees)
            .filter(c -> Angle.parse(c).filter(a -> a.degrees() % 1 != 0).isPresent())
            .count();
    return 2 * fractions < cells(degrees).count();
  }

  private boolean holdsSixtieths(int column) {
    return column != other
        && cells(column).findAny().isPresent()
        && cells(column)
            .allMatch(
                c -> Numeral.parse(c).filter(n -> n.value() >= 0 && n.value() < 60).isPresent());
  }

  /** A merged cell of a spreadsheet's header leaves the columns after its first unnamed. */
  private int part(AnglePart part, int next) {
    boolean unnamed = next < header.texts().size() && header.texts().get(next).isBlank();
    boolean follows = part.isAllOf(header, next) || (unnamed && holdsSixtieths(next));
    return part.column(header, axis, degrees).orElse(follows && next != other ? next : NONE);
  }

  private Optional<Compass> side(String word) {
    return Compass.named(word).filter(side -> side.isOfLatitude() == (axis == Role.LAT));
  }

  /** A cell such as {@code SW} serves both axes. */
  private Optional<Compass> sideIn(String cell) {
    return cell.matches("(?i)[NS][ /,]?[EW]")
        ? side(axis == Role.LAT ? cell.substring(0, 1) : cell.substring(cell.length() - 1))
        : side(cell.strip());
  }

  private String name(int column) {
    return String.join("", header.name(column).words());
  }

  private IntStream columns() {
    return IntStream.range(0, body.stream().mapToInt(Row::width).max().orElse(0));
  }

  private int findHemisphere() {
    IntPredicate hasSides =
        c ->
            cells(c)
                .anyMatch(
                    cell -> sideIn(cell).isPresent() || (axis == Role.LON && cell.equals("O")));
    return AnglePart.HEMISPHERE
        .column(header, axis, degrees)
        .filter(c -> hasSides.test(c) || SURELY_HEMISPHERE.matcher(name(c)).matches())
        .or(
            () ->
                columns()
                    .filter(c -> PLAINLY_HEMISPHERE.matcher(name(c)).matches() && hasSides.test(c))
                    .boxed()
                    .findFirst())
        .orElseGet(this::hemisphereByContent);
  }

  /** One column of letters may be a road's direction. One for each axis, beside no sign, is not. */
  private int hemisphereByContent() {
    boolean signed = Stream.concat(cells(degrees), cells(other)).anyMatch(c -> c.startsWith("-"));
    boolean both = lettered(true).findAny().isPresent() && lettered(false).findAny().isPresent();
    return both && !signed
        ? lettered(axis == Role.LAT)
            .boxed()
            .min(Comparator.comparingInt(c -> Math.abs(c - degrees)))
            .orElseThrow()
        : NONE;
  }

  private IntStream lettered(boolean ofLatitude) {
    return columns()
        .filter(c -> cells(c).findAny().isPresent())
        .filter(
            c ->
                cells(c)
                    .allMatch(
                        cell ->
                            Compass.named(cell)
                                .filter(s -> s.isOfLatitude() == ofLatitude)
                                .isPresent()));
  }

  /** Returns the columns other than that of the degrees. */
  List<Integer> further() {
    return IntStream.of(minutes, seconds, hemisphere).filter(c -> c != NONE).boxed().toList();
  }

  /** Returns a warning if the next column is not used, though it may be part of the angle. */
  Optional<String> doubt() {
    int next = Math.max(degrees, Math.max(minutes, seconds)) + 1;
    String column =
        "the column " + Phrases.quote(header.label(next)) + " is not used: if it holds the ";
    if (minutes == NONE
        && body.size() > 2
        && holdsWholeDegrees()
        && holdsSixtieths(next)
        && !header.knows(next)
        && Math.abs(degrees - other) > 1) {
      return Optional.of(column + "minutes of " + axis.key() + ", call it " + axis.key() + "_min");
    }
    boolean mayMirror =
        hemisphere == NONE
            && cells(degrees).noneMatch(cell -> cell.startsWith("-"))
            && cells(next).allMatch(cell -> sideIn(cell).isPresent())
            && cells(next).anyMatch(cell -> sideIn(cell).orElseThrow().isNegative());
    return Optional.of(column + "hemisphere, call it " + axis.key() + "_hemisphere")
        .filter(text -> mayMirror);
  }

  /** Returns whether some rows had a minus under a header that says south or west, and some not. */
  boolean hasMixedSigns() {
    return sawNegative && sawPositive;
  }

  /** Returns a row's angle in signed degrees, given the text of its degrees. */
  double read(Row row, String cell, String label) throws NoPosition {
    Angle angle = parse(withParts(row, cell, label), label);
    double value = angle.degrees();
    Optional<Compass> side = angle.side();
    if (side.isPresent() && side.get().isOfLatitude() != (axis == Role.LAT)) {
      throw new NoPosition(
          label + " is " + Phrases.quote(cell) + ", whose letter is the other axis's");
    }
    if (hemisphere != NONE) {
      return onSide(angle, row.cell(hemisphere), label);
    }
    if (negated && side.isEmpty()) {
      sawPositive |= value > 0;
      sawNegative |= value < 0;
      return 0 - Math.abs(value);
    }
    return value;
  }

  private String withParts(Row row, String cell, String label) throws NoPosition {
    if (minutes == NONE) {
      return cell;
    }
    if (row.cell(minutes).isBlank()) {
      throw new NoPosition(label + " has no minutes");
    }
    return (cell + " " + row.cell(minutes) + " " + (seconds == NONE ? "" : row.cell(seconds)))
        .strip();
  }

  private static Angle parse(String text, String label) throws NoPosition {
    Optional<Numeral> number = Numeral.parse(text);
    return number.isPresent()
        ? new Angle(number.get().value(), Optional.empty())
        : Angle.parse(text)
            .orElseThrow(
                () ->
                    new NoPosition(
                        label
                            + " is "
                            + Phrases.quote(text)
                            + ", which is not a number, nor degrees, minutes and seconds with N, S, E or W"));
  }

  private double onSide(Angle angle, String letter, String label) throws NoPosition {
    double value = angle.degrees();
    boolean hasOwn = value < 0 || angle.side().isPresent();
    if (letter.isBlank() && (hasOwn || value == 0)) {
      return value;
    }
    String cause = "the hemisphere of " + label + " is " + Phrases.quote(letter);
    Compass side =
        sideIn(letter)
            .orElseThrow(
                () -> new NoPosition(cause + ", not " + (axis == Role.LAT ? "N or S" : "E or W")));
    if (hasOwn && value != 0 && side.isNegative() != (value < 0)) {
      throw new NoPosition(cause + ", which its sign contradicts");
    }
    return side.isNegative() ? 0 - Math.abs(value) : value;
  }
}
