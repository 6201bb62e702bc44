package org.wsnsap.draw.internal.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/** Writes finite numbers with a decimal point, whatever the locale. */
public final class Decimals {
  private Decimals() {}

  /** Returns a text that reads back as the same number, without an exponent unless it is tiny. */
  public static String exact(double value) {
    return value != 0 && Math.abs(value) < 1e-9
        ? Double.toString(value)
        : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** Returns a number with so many places after the point, zeros included. */
  public static String fixed(double value, int places) {
    return BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP).toPlainString();
  }

  /** Returns a number for people: so many significant digits, but every digit before the point. */
  public static String brief(double value, int digits) {
    double size = Math.abs(value);
    if (value != 0 && (size < 1e-6 || size >= 1e15)) {
      return String.format(Locale.ROOT, "%." + (digits - 1) + "e", value)
          .replaceFirst("\\.?0*e", "e");
    }
    return size >= Math.pow(10, digits) ? fixed(value, 0) : Phrases.number(value, digits);
  }

  /** Returns a share as a percentage. Only all is 100 %, and only none is 0 %. */
  public static String percent(double share) {
    int places = 1;
    double nearestEnd = 100 * Math.min(Math.abs(share), Math.abs(1 - share));
    while (nearestEnd > 0 && nearestEnd < Math.pow(10, -places) && places < 9) {
      places++;
    }
    return fixed(100 * share, places).replaceFirst("\\.?0+$", "") + " %";
  }

  /** Returns a coordinate of a drawing, to a hundredth. It is quick enough for millions. */
  public static String pixels(double value) {
    long hundredths = Math.round(Math.abs(value) * 100);
    String whole = (value < 0 && hundredths > 0 ? "-" : "") + hundredths / 100;
    long fraction = hundredths % 100;
    if (fraction == 0) {
      return whole;
    }
    return whole + "." + fraction / 10 + (fraction % 10 == 0 ? "" : Long.toString(fraction % 10));
  }
}
