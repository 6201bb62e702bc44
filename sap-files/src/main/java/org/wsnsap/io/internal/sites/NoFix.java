package org.wsnsap.io.internal.sites;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;

/** Notices sites at exactly 0, 0, which is what a receiver without a fix reports. */
final class NoFix {
  /** No land is this near to 0° N, 0° E. */
  private static final double OPEN_SEA_DEGREES = 4.5;

  /** A sink often stands at the origin, a width or two outside its field. */
  private static final double FAR_IN_WIDTHS = 10;

  private final SkippedRows atOrigin = new SkippedRows();
  private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
  private double nearestSquared = Double.POSITIVE_INFINITY;

  void note(int line, String label, double x, double y) {
    if (x == 0 && y == 0) {
      atOrigin.add(line, label, "");
    } else {
      xs.accept(x);
      ys.accept(y);
      nearestSquared = Math.min(nearestSquared, x * x + y * y);
    }
  }

  /** Returns a warning if some sites are at the origin, and all the others are far from it. */
  Optional<String> warning(boolean onGlobe) {
    if (atOrigin.count() == 0 || xs.getCount() == 0) {
      return Optional.empty();
    }
    double nearest = Math.sqrt(nearestSquared);
    double width = Math.hypot(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
    boolean far =
        (onGlobe && nearest > OPEN_SEA_DEGREES) || (width > 0 && nearest > FAR_IN_WIDTHS * width);
    return Optional.of(
            (atOrigin.names() + (atOrigin.count() == 1 ? " is" : " are"))
                + " at exactly 0, 0, far from all other sites, as a receiver without a fix reports:"
                + " --skip-bad-rows leaves such rows out")
        .filter(text -> far);
  }
}
