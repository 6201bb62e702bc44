package org.wsnsap.io.internal.saved;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.DoubleStream;
import org.wsnsap.draw.internal.text.FieldValues;
import org.wsnsap.model.Field;

/** Finds the sites of a field by their coordinates. */
final class SitesByPosition {
  /** Fewer digits than the 15 that a spreadsheet keeps. */
  private static final MathContext DIGITS = new MathContext(12);

  private final ListMultimap<List<Double>, Integer> sites = ArrayListMultimap.create();

  SitesByPosition(Field field) {
    for (int site = 0; site < field.size(); site++) {
      sites.put(key(FieldValues.coordinates(field, site)), site);
    }
  }

  /** Returns the sites that stand at a position, in the field's order. */
  List<Integer> at(double[] coordinates) {
    return sites.get(key(coordinates));
  }

  private static List<Double> key(double[] coordinates) {
    return DoubleStream.of(coordinates)
        .filter(Double::isFinite)
        .mapToObj(value -> BigDecimal.valueOf(value).round(DIGITS).doubleValue())
        .toList();
  }
}
