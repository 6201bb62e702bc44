package org.wsnsap.io.internal.saved;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.InputException;
import org.wsnsap.io.internal.json.JsonFile;
import org.wsnsap.io.internal.output.PlanSchema;
import org.wsnsap.io.internal.text.TextFile;
import org.wsnsap.lifetime.Period;
import org.wsnsap.lifetime.Replay;
import org.wsnsap.lifetime.Simulator;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.GeoPoint;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Point;
import org.wsnsap.model.Position;
import org.wsnsap.objectives.catalog.RadioConstants;
import org.wsnsap.objectives.catalog.RadioModel;

/** A schedule's JSON, with its keys in any order. Unknown keys are passed over. */
public final class SavedSchedule {
  private final TextFile file;
  private final Field field;
  private final Map<String, Double> radio = new HashMap<>();
  private final List<Period> saved = new ArrayList<>();
  private final List<String> ids = new ArrayList<>();
  private final List<double[]> positions = new ArrayList<>();
  private final List<Double> batteries = new ArrayList<>();
  private double[] baseStation = {};
  private long statedRounds = -1;
  private int idsLine;
  private boolean hasPeriods;

  private SavedSchedule(TextFile file, Field field) {
    this.file = file;
    this.field = field;
  }

  /** Reads a file that should hold a schedule for a field. */
  public static SavedSchedule read(TextFile file, Field field) {
    if (!file.start().strip().startsWith("{")) {
      throw file.error("only a schedule that was saved as .json can be read back");
    }
    JsonCursor.checkFormat(file, "schedule");
    return JsonFile.read(
        file,
        Field.MAX_SITES,
        parser -> new SavedSchedule(file, field).parse(new JsonCursor(file, parser)));
  }

  private SavedSchedule parse(JsonCursor json) throws IOException {
    json.parser().nextToken();
    json.object(
        key -> {
          switch (key) {
            case "rounds" -> statedRounds = rounds(json);
            case "baseStation" -> baseStation = json.numbers();
            case "radio" -> json.object(name -> radio.put(name, json.number()));
            case "batteries" -> json.array(unused -> batteries.add(joules(json)));
            case "field" -> json.object(name -> fieldEntry(name, json));
            case "schedule" -> {
              json.array(unused -> period(json));
              hasPeriods = true;
            }
            default -> {}
          }
        });
    if (json.parser().nextToken() != null) {
      throw json.error("there is more after the end of the schedule");
    }
    if (!hasPeriods || statedRounds < 0) {
      throw file.error("this is no saved schedule: it needs \"schedule\" and \"rounds\"");
    }
    return this;
  }

  private void fieldEntry(String key, JsonCursor json) throws IOException {
    if (key.equals("ids")) {
      idsLine = JsonFile.line(json.parser());
      json.array(unused -> ids.add(json.text()));
    } else if (key.equals("positions")) {
      json.array(unused -> positions.add(json.numbers()));
    }
  }

  private void period(JsonCursor json) throws IOException {
    long[] rounds = {0};
    String[] digits = {""};
    json.object(
        key -> {
          if (key.equals("rounds")) {
            rounds[0] = rounds(json);
          } else if (key.equals("chromosome")) {
            digits[0] = json.text();
          }
        });
    if (rounds[0] < 1 || digits[0].indexOf('1') < 0) {
      throw json.error("a period needs \"rounds\" from 1 up, and a \"chromosome\" with a head");
    }
    saved.add(new Period(rounds[0], SavedPlan.inOrder(file, digits[0], field)));
  }

  private static long rounds(JsonCursor json) throws IOException {
    return json.parser().currentToken() == JsonToken.VALUE_NULL ? Period.ENDLESS : json.whole();
  }

  private static double joules(JsonCursor json) throws IOException {
    boolean mains = PlanSchema.INFINITE.equals(json.parser().getText());
    return mains ? Double.POSITIVE_INFINITY : json.number();
  }

  /** Returns the periods, with their sites in the field's order. */
  public List<Period> periods() {
    return periods(places());
  }

  private List<Period> periods(int[] places) {
    return saved.stream()
        .map(
            period ->
                new Period(
                    period.rounds(),
                    Allocation.of(places.length, site -> period.allocation().mode(places[site]))))
        .toList();
  }

  /** Returns where each site of the field stands in the file's lists. */
  private int[] places() {
    int[] places = IntStream.range(0, field.size()).toArray();
    if (idsLine > 0) {
      SiteMatcher matcher = SiteMatcher.exact(file, field);
      for (int i = 0; i < ids.size(); i++) {
        double[] position = positions.size() == ids.size() ? positions.get(i) : new double[0];
        matcher.add(ids.get(i), Mode.HEAD, position, idsLine);
        places[matcher.site(ids.get(i))] = i;
      }
      matcher.finish();
    }
    return places;
  }

  /** Replays the periods with the file's radio and batteries. All of them must complete. */
  public Replay replayAsSaved() {
    int[] places = places();
    List<Period> periods = periods(places);
    Replay replay = simulator(places).replay(periods);
    if (!replay.exhausted().isEmpty()) {
      throw file.error(
          "the schedule does not hold on this field: the battery of site "
              + Phrases.quote(field.id(replay.exhausted().get(0)))
              + (" runs out after round " + replay.rounds()));
    }
    if (replay.rounds() != statedRounds) {
      throw file.error("the rounds of the periods do not add up to the schedule's \"rounds\"");
    }
    return replay;
  }

  private Simulator simulator(int[] places) {
    if (batteries.size() != field.size()) {
      throw file.error(
          "there are no \"batteries\" for each site: read it with a simulator of your own");
    }
    try {
      RadioConstants constants =
          new RadioConstants(
              radio("electronics"),
              radio("aggregation"),
              radio("freeSpace"),
              radio("multipath"),
              radio("crossoverMetres"));
      return Simulator.of(
          new RadioModel(field, base(), radio("bits"), constants),
          site -> batteries.get(places[site]));
    } catch (IllegalArgumentException e) {
      throw new InputException(file.remark(String.valueOf(e.getMessage())), e);
    }
  }

  private double radio(String key) {
    Double value = radio.get(key);
    if (value == null) {
      throw new IllegalArgumentException("the \"radio\" has no \"" + key + "\"");
    }
    return value;
  }

  private Position base() {
    if (baseStation.length < 2) {
      throw new IllegalArgumentException("the \"baseStation\" needs two or three numbers");
    }
    return field.kind() == Field.Kind.GLOBE
        ? new GeoPoint(baseStation[0], baseStation[1])
        : new Point(baseStation[0], baseStation[1], baseStation.length > 2 ? baseStation[2] : 0);
  }
}
