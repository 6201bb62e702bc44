package org.wsnsap.io.internal.links;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.internal.text.Warnings;
import org.wsnsap.model.Field;
import org.wsnsap.model.Link;

/** The mean quality of each direction that was measured, and the links that follow from them. */
final class Qualities {
  private static final class Mean {
    double sum;
    int count;
  }

  private final Map<Link, Mean> directions = new LinkedHashMap<>();
  private double highest = Double.NEGATIVE_INFINITY;

  void add(int from, int to, double quality) {
    Mean mean = directions.computeIfAbsent(new Link(from, to), link -> new Mean());
    mean.sum += quality;
    mean.count++;
    highest = Math.max(highest, quality);
  }

  /**
   * Returns the pairs whose every measured direction reaches a quality. Where most pairs were
   * measured both ways, a missing direction has failed.
   */
  List<Link> links(double least, Warnings warnings) {
    long oneWay = directions.keySet().stream().filter(link -> back(link) == null).count();
    boolean needsBoth = (directions.size() - oneWay) / 2 > oneWay;
    List<Link> links = new ArrayList<>();
    directions.forEach(
        (link, there) -> {
          Mean back = back(link);
          boolean returns =
              back == null ? !needsBoth : link.from() < link.to() && reaches(back, least);
          if (returns && reaches(there, least)) {
            links.add(link);
          }
        });
    String most = Phrases.number(highest, 6);
    if (links.isEmpty()) {
      warnings.add("no link reaches --min-quality: the highest quality in the file is " + most);
    } else if (least > 0 && least < 1 && highest > 1) {
      warnings.add("the qualities run up to " + most + ": is --min-quality on the same scale?");
    }
    return links;
  }

  private @Nullable Mean back(Link link) {
    return directions.get(new Link(link.to(), link.from()));
  }

  private static boolean reaches(Mean mean, double least) {
    return mean.sum / mean.count >= least - Field.TOLERANCE * Math.abs(least);
  }
}
