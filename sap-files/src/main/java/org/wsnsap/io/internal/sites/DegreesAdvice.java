package org.wsnsap.io.internal.sites;

import java.util.DoubleSummaryStatistics;

/** Notices an x and a y that are longitude and latitude. */
final class DegreesAdvice {
  /** Made-up fields start within this share of their width from the origin, or centre on it. */
  private static final double NEAR = 0.2;

  private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
  private boolean hundredths;
  private boolean thousandths;

  /** Returns whether two numbers could be a latitude and a longitude, in either order. */
  static boolean fit(double a, double b) {
    return Math.min(Math.abs(a), Math.abs(b)) <= 90 && Math.max(Math.abs(a), Math.abs(b)) <= 360;
  }

  /** Returns whether a number needs at least so many decimals. */
  static boolean hasDecimals(double value, int decimals) {
    double shifted = value * Math.pow(10, decimals - 1);
    return Math.abs(shifted - Math.rint(shifted)) > 1e-6;
  }

  void note(double x, double y) {
    xs.accept(x);
    ys.accept(y);
    hundredths = hundredths || hasDecimals(x, 2) || hasDecimals(y, 2);
    thousandths = thousandths || hasDecimals(x, 3) || hasDecimals(y, 3);
  }

  /** Returns whether all the points are within the bounds of degrees. */
  boolean allFit() {
    return xs.getCount() > 0 && fit(reach(xs), reach(ys));
  }

  /** Returns whether x can be the longitude, as it is in a GIS. */
  boolean yMayBeLatitude() {
    return reach(ys) <= 90;
  }

  /** Returns whether x can be the latitude. */
  boolean xMayBeLatitude() {
    return reach(xs) <= 90;
  }

  /** Returns whether the points are as precise as degrees, and lie as no made-up field does. */
  boolean areLikely() {
    boolean cornered = startsAtZero(xs) && startsAtZero(ys);
    boolean centred = isCentred(xs) && isCentred(ys) && reach(xs) <= 90;
    return allFit() && thousandths && !cornered && !centred;
  }

  /** Returns whether that holds, or a range spans the field, as one in metres would. */
  boolean areLikely(double range) {
    boolean spans = Double.isFinite(range) && range > Math.hypot(width(xs), width(ys));
    return areLikely() || (allFit() && hundredths && spans);
  }

  private static boolean startsAtZero(DoubleSummaryStatistics axis) {
    return axis.getMin() >= 0 && axis.getMin() <= NEAR * width(axis);
  }

  private static boolean isCentred(DoubleSummaryStatistics axis) {
    return Math.abs(axis.getMin() + axis.getMax()) <= NEAR * width(axis);
  }

  private static double width(DoubleSummaryStatistics axis) {
    return axis.getMax() - axis.getMin();
  }

  private static double reach(DoubleSummaryStatistics axis) {
    return Math.max(-axis.getMin(), axis.getMax());
  }
}
