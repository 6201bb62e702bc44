package org.wsnsap.objectives.internal.constraint;

/**
 * A solution of the linear relaxation. Of n sites, variable s says how far site s is a head, and
 * variable n + s how far it is unserved, each from 0 to 1. The array is never changed.
 */
@SuppressWarnings("ArrayRecordComponent") // Solutions are never compared.
public record Fractional(double[] values) {
  /** Returns the number of sites. */
  public int sites() {
    return values.length / 2;
  }

  /** Returns the variable that says how far a site is unserved. */
  public int unservedVariable(int site) {
    return sites() + site;
  }

  /** Returns how far a site is a head. */
  public double head(int site) {
    return values[site];
  }

  /** Returns how far a site is unserved. */
  public double unserved(int site) {
    return values[unservedVariable(site)];
  }

  /** Returns how far a site is in the cluster of another. */
  public double member(int site) {
    return 1 - head(site) - unserved(site);
  }
}
