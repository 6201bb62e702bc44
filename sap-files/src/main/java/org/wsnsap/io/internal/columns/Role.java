package org.wsnsap.io.internal.columns;

import java.util.Locale;

/** What a column can hold. */
public enum Role {
  ID,
  X,
  Y,
  Z,
  LAT,
  LON,
  /** The names of the rules that a site is under. */
  RULE,
  MUST_BE_HEAD,
  NEVER_HEAD,
  MUST_BE_AWAKE,
  /** Whether a site is a gateway. It is never found by its name. */
  GATEWAY,
  DEMAND,
  COST,
  BATTERY;

  /** Returns the role's key in {@code --columns}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns whether the column holds a coordinate. */
  public boolean isCoordinate() {
    return this == X || this == Y || this == Z || this == LAT || this == LON;
  }

  /** Returns whether the column holds rules. */
  public boolean isRule() {
    return this != ID && !isCoordinate() && !isData();
  }

  /** Returns whether the column holds data that the shipped objectives know by the role's key. */
  public boolean isData() {
    return this == DEMAND || this == COST || this == BATTERY;
  }
}
