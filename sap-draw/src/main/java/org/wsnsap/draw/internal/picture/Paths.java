package org.wsnsap.draw.internal.picture;

import java.util.ArrayList;
import java.util.List;
import org.wsnsap.draw.internal.markup.Markup;
import org.wsnsap.draw.internal.text.Decimals;

/** Many small shapes in one style. They go into several paths, since parsers refuse huge ones. */
final class Paths {
  private static final int LONGEST = 50_000;

  private final List<StringBuilder> paths = new ArrayList<>();

  /** Starts a shape, and returns where to append its commands. */
  StringBuilder moveTo(double x, double y) {
    if (paths.isEmpty() || paths.get(paths.size() - 1).length() > LONGEST) {
      paths.add(new StringBuilder());
    }
    return paths
        .get(paths.size() - 1)
        .append('M')
        .append(Decimals.pixels(x))
        .append(' ')
        .append(Decimals.pixels(y));
  }

  void line(double x1, double y1, double x2, double y2) {
    moveTo(x1, y1)
        .append('l')
        .append(Decimals.pixels(x2 - x1))
        .append(' ')
        .append(Decimals.pixels(y2 - y1));
  }

  void drawOn(Markup svg, String fill, String stroke, double width) {
    for (StringBuilder path : paths) {
      svg.empty(
          "path",
          "d",
          path,
          "fill",
          fill,
          "stroke",
          stroke,
          "stroke-width",
          width,
          "stroke-linecap",
          "round");
    }
  }
}
