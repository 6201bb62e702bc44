package org.wsnsap.io.internal.sites;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.internal.columns.ColumnName;
import org.wsnsap.io.internal.columns.Role;
import org.wsnsap.io.internal.table.Separator;

/** Hands the properties of each GeoJSON feature to a {@link DataReader}, as a row of a table. */
final class FeatureData {
  private static final int MOST_PROPERTIES = 1000;

  private final DataReader data;
  private final Map<String, Integer> places = new HashMap<>();
  private final Map<Integer, String> row = new HashMap<>();

  FeatureData(DataReader data) {
    this.data = data;
  }

  /**
   * Reads the value that a parser stands on, if it is wanted.
   *
   * @param assigned the kinds of data for which the user named this property
   */
  void read(String key, List<Role> assigned, JsonParser parser) throws IOException {
    Integer place = places.get(key);
    if (place == null) {
      if (places.size() >= MOST_PROPERTIES
          && assigned.isEmpty()
          && ColumnName.dataRole(key).isEmpty()) {
        return;
      }
      place = places.size();
      places.put(key, place);
      String source = "the property " + Phrases.quote(key);
      for (Role role : assigned) {
        data.assign(role, place, key, source);
      }
      data.offer(place, key, source);
    }
    // A string may be a whole image, past the parser's limit, so none is read without need.
    boolean costly = parser.hasToken(JsonToken.VALUE_STRING);
    if (!parser.hasToken(JsonToken.VALUE_NULL) && data.wants(place, costly)) {
      row.put(place, parser.getText());
    }
  }

  /** Gives the latest site what was read since {@link #forget}. */
  void endSite(int line) {
    data.add(line, place -> row.getOrDefault(place, ""));
  }

  void forget() {
    row.clear();
  }

  /** JSON has decimal points, as a table parted by commas does. */
  void finish() {
    data.finish(new DecimalMarks(), Separator.COMMA);
  }
}
