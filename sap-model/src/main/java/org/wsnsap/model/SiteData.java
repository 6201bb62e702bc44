package org.wsnsap.model;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.stream.DoubleStream;

/** A number for each site of a field, as {@link Field#data} gives it. Immutable. */
public final class SiteData {
  /** The name of how much each site matters. */
  public static final String DEMAND = "demand";

  /** The name of what each site adds to its cluster's load, where that is not its demand. */
  public static final String LOAD = "load";

  /** The name of what it costs to make each site a head. */
  public static final String COST = "cost";

  /** The name of each site's charge, in joules: infinite on mains power. */
  public static final String BATTERY = "battery";

  private final String name;
  private final String source;
  private final double[] values;

  SiteData(DataColumn column, int sites) {
    name = column.name();
    source = column.source();
    values = column.values().get().clone();
    checkArgument(
        values.length == sites,
        "there are %s values of '%s' for %s sites",
        values.length,
        name,
        sites);
    for (int site = 0; site < sites; site++) {
      if (!(values[site] > Double.NEGATIVE_INFINITY)) {
        throw new IllegalArgumentException(
            "the value of '" + name + "' at site " + site + " is " + values[site]);
      }
    }
  }

  /** Returns the name that the field has for these numbers. */
  public String name() {
    return name;
  }

  /** Returns where the numbers come from, such as {@code the column 'Population'}. */
  public String source() {
    return source;
  }

  /** Returns a site's number. */
  public double at(int site) {
    return values[site];
  }

  /** Returns the numbers in the order of the sites. */
  public DoubleStream stream() {
    return DoubleStream.of(values);
  }

  @Override
  public String toString() {
    return name + " from " + source;
  }
}
