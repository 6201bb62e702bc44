package org.wsnsap.draw.internal.picture;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsnsap.draw.internal.chart.Scale;
import org.wsnsap.draw.internal.text.Decimals;
import org.wsnsap.draw.internal.text.FieldValues;
import org.wsnsap.model.Field;
import org.wsnsap.model.GeoPoint;

/**
 * The azimuthal equidistant projection about the middle of the sites, with a graticule. It has no
 * seam at the 180th meridian, and none at a pole.
 */
final class Azimuthal {
  private static final double RADIUS = 6_371_008.8;
  private static final int SEGMENTS = 180;

  private final Field field;
  private final double latitude;
  private final double longitude;

  Azimuthal(Field field) {
    this.field = field;
    double x = sum(at -> cos(at.latitude()) * cos(at.longitude()));
    double y = sum(at -> cos(at.latitude()) * sin(at.longitude()));
    latitude = Math.toDegrees(Math.atan2(sum(at -> sin(at.latitude())), Math.hypot(x, y)));
    longitude = Math.toDegrees(Math.atan2(y, x));
  }

  Projection projection() {
    return Projection.projected(
        field,
        at -> project(((GeoPoint) at).latitude(), ((GeoPoint) at).longitude()),
        graticule(),
        "Azimuthal equidistant projection.");
  }

  private List<Projection.Guide> graticule() {
    DoubleSummaryStatistics north = places().mapToDouble(GeoPoint::latitude).summaryStatistics();
    DoubleSummaryStatistics east =
        places()
            .mapToDouble(at -> longitude + Math.IEEEremainder(at.longitude() - longitude, 360))
            .summaryStatistics();
    double wide = east.getMax() - east.getMin();
    double range = FieldValues.rangeOrSpacing(field, field.longRange());
    double extent =
        Math.max(
            Math.max(north.getMax() - north.getMin(), wide * cos(latitude)),
            Math.max(1e-5, Math.toDegrees(range / RADIUS)));
    double across = Math.min(360, Math.max(wide, extent / Math.max(1e-9, cos(latitude))));
    double south = Math.max(-90, north.getMin() - extent / 2);
    double top = Math.min(90, north.getMax() + extent / 2);
    double west = Math.max(longitude - 180, east.getMin() - across / 2);
    double far = Math.min(longitude + 180, east.getMax() + across / 2);
    List<Projection.Guide> guides = new ArrayList<>();
    for (double parallel : multiples(south, top, extent)) {
      guides.add(guide(parallel, west, parallel, far, degrees(parallel, "N", "S")));
    }
    for (double meridian : multiples(west, far, across)) {
      String label = degrees(Math.IEEEremainder(meridian, 360), "E", "W");
      guides.add(guide(south, meridian, top, meridian, label));
    }
    return guides;
  }

  private static double[] multiples(double from, double to, double extent) {
    double step = extent > 100 ? 30 : Scale.roundStep(extent / 6);
    return DoubleStream.iterate(Math.ceil(from / step), i -> i * step < to, i -> i + 1)
        .map(i -> i * step)
        .toArray();
  }

  private Projection.Guide guide(double lat1, double lon1, double lat2, double lon2, String label) {
    List<Projection.Spot> points =
        IntStream.rangeClosed(0, SEGMENTS)
            .mapToObj(
                i ->
                    project(
                        lat1 + (lat2 - lat1) * i / SEGMENTS, lon1 + (lon2 - lon1) * i / SEGMENTS))
            .toList();
    return new Projection.Guide(points, label);
  }

  private static String degrees(double angle, String positive, String negative) {
    String size = Decimals.brief(Math.abs(angle), 9);
    return size
        + "°"
        + (size.equals("0") || size.equals("180") ? "" : angle > 0 ? positive : negative);
  }

  private Projection.Spot project(double lat, double lon) {
    double east = cos(lat) * sin(lon - longitude);
    double north = cos(latitude) * sin(lat) - sin(latitude) * cos(lat) * cos(lon - longitude);
    double up = sin(latitude) * sin(lat) + cos(latitude) * cos(lat) * cos(lon - longitude);
    double metres = RADIUS * Math.atan2(Math.hypot(east, north), up);
    double bearing = Math.atan2(east, north);
    return new Projection.Spot(metres * Math.sin(bearing), -metres * Math.cos(bearing));
  }

  private Stream<GeoPoint> places() {
    return IntStream.range(0, field.size()).mapToObj(site -> (GeoPoint) field.position(site));
  }

  private double sum(ToDoubleFunction<GeoPoint> part) {
    return places().mapToDouble(part).sum();
  }

  private static double sin(double degrees) {
    return Math.sin(Math.toRadians(degrees));
  }

  private static double cos(double degrees) {
    return Math.cos(Math.toRadians(degrees));
  }
}
