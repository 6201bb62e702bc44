package org.wsnsap.options.internal;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.FieldReader;
import org.wsnsap.io.InputException;
import org.wsnsap.io.LinkReader;
import org.wsnsap.io.LoadedField;
import org.wsnsap.io.SiteReader;
import org.wsnsap.model.Field;
import org.wsnsap.objectives.Constraints;

/** Makes the field that the options of {@link Option.Group#FIELD} describe. */
public final class FieldRequest {
  private static final List<Option> SOURCES =
      List.of(Option.GRID, Option.MAP, Option.LINKS, Option.SITES);
  private static final Pattern GRID = Pattern.compile("([^xX×]++)(?:[xX×]([^xX×]++))?");

  private FieldRequest() {}

  /**
   * Builds or reads the field.
   *
   * @throws InputException unless the options name exactly one field, and it can be read
   */
  public static LoadedField load(Request request) {
    Option source = source(request);
    if (source != Option.LINKS) {
      refuse(request, Option.MIN_QUALITY, source);
    }
    if (source == Option.GRID || source == Option.MAP) {
      refuse(request, Option.COLUMNS, source);
      refuse(request, Option.RANGE, source);
      refuse(request, Option.SHORT_RANGE, source);
    }
    if (source != Option.SITES) {
      refuse(request, Option.SKIP_BAD_ROWS, source);
    }
    return switch (source) {
      case GRID -> request.parse(source, FieldRequest::grid).orElseThrow();
      case MAP -> FieldReader.map(request.files(source).get(0));
      case LINKS -> links(request);
      default -> sites(request);
    };
  }

  /** Returns the one option that names the field. */
  public static Option source(Request request) {
    List<Option> given = SOURCES.stream().filter(request::has).toList();
    if (given.isEmpty()) {
      throw new InputException("a field is needed: give --grid, --map, --links or --sites");
    }
    if (given.size() > 1) {
      throw new InputException(
          given.get(0).flag() + " and " + given.get(1).flag() + " each name a field: give one");
    }
    return given.get(0);
  }

  private static void refuse(Request request, Option option, Option source) {
    if (request.has(option)) {
      throw new InputException(option.flag() + " does not apply to " + source.flag());
    }
  }

  private static LoadedField grid(String text) {
    Matcher sides = GRID.matcher(text);
    if (!sides.matches()) {
      throw Values.refusal(text, "a side such as 20, or rows by columns such as 7x31");
    }
    int rows = Values.count(sides.group(1));
    int columns = sides.group(2) == null ? rows : Values.count(sides.group(2));
    Field field = Field.grid(rows, columns);
    String description =
        Phrases.count(field.size(), "site")
            + (" on a grid of " + Phrases.count(rows, "row"))
            + (" by " + Phrases.count(columns, "column"));
    return new LoadedField(field, Constraints.none(), description, List.of());
  }

  private static LoadedField links(Request request) {
    LinkReader reader = FieldReader.graph(request.files(Option.LINKS).get(0));
    reader = request.parse(Option.RANGE, Values::range).map(reader::range).orElse(reader);
    reader =
        request.parse(Option.SHORT_RANGE, Values::range).map(reader::shortRange).orElse(reader);
    reader =
        request.parse(Option.MIN_QUALITY, Values::number).map(reader::minQuality).orElse(reader);
    return request.value(Option.COLUMNS).map(reader::columns).orElse(reader).read();
  }

  private static LoadedField sites(Request request) {
    if (!request.has(Option.RANGE)) {
      throw new InputException(
          "--sites needs --range: how far a sensor reaches, in metres for latitude and longitude,"
              + " else in the file's own unit");
    }
    double range = request.parse(Option.RANGE, Values::range).orElseThrow();
    SiteReader reader = FieldReader.sites(request.files(Option.SITES).get(0), range);
    if (request.parse(Option.SKIP_BAD_ROWS, Values::isOn).orElse(false)) {
      reader = reader.skipBadRows();
    }
    reader =
        request.parse(Option.SHORT_RANGE, Values::range).map(reader::shortRange).orElse(reader);
    return request.value(Option.COLUMNS).map(reader::columns).orElse(reader).read();
  }
}
