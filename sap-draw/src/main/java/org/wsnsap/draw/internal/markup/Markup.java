package org.wsnsap.draw.internal.markup;

import java.util.ArrayDeque;
import java.util.Deque;
import org.wsnsap.draw.internal.text.Decimals;

/** Builds SVG or HTML in which every text and every attribute is escaped. */
public final class Markup {
  private final StringBuilder out = new StringBuilder();
  private final Deque<String> open = new ArrayDeque<>();

  /** Starts a drawing on white, which serves as a file of its own and as part of a page. */
  public static Markup svg(double width, double height, String label) {
    return new Markup()
        .open(
            "svg",
            "xmlns",
            "http://www.w3.org/2000/svg",
            "width",
            width,
            "height",
            height,
            "viewBox",
            "0 0 " + Decimals.pixels(width) + " " + Decimals.pixels(height),
            "font-family",
            "Helvetica, Arial, sans-serif",
            "font-size",
            13,
            "fill",
            "#222",
            "role",
            "img",
            "aria-label",
            label)
        .empty("rect", "width", width, "height", height, "fill", "#fff");
  }

  /** Returns a text that is only text, in an element or an attribute. */
  public static String escape(String text) {
    StringBuilder escaped = new StringBuilder(text.length());
    text.codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                default -> escaped.appendCodePoint(isXml(c) ? c : 0xFFFD);
              }
            });
    return escaped.toString();
  }

  private static boolean isXml(int c) {
    if (c < ' ') {
      return c == '\t' || c == '\n' || c == '\r';
    }
    return c < 0xD800 || (c >= 0xE000 && c < 0xFFFE) || c > 0xFFFF;
  }

  /** Opens an element. Attributes come as name, value, name, value; a double is a coordinate. */
  public Markup open(String tag, Object... attributes) {
    start(tag, attributes).append(">\n");
    open.push(tag);
    return this;
  }

  /** Closes the element that was opened last. */
  public Markup close() {
    out.append("</").append(open.pop()).append(">\n");
    return this;
  }

  /** Adds an element with nothing in it. */
  public Markup empty(String tag, Object... attributes) {
    start(tag, attributes).append("/>\n");
    return this;
  }

  /** Adds an element that holds a text. */
  public Markup element(String tag, String text, Object... attributes) {
    start(tag, attributes).append('>').append(escape(text)).append("</").append(tag).append(">\n");
    return this;
  }

  /** Adds SVG text on a baseline. The anchor is {@code start}, {@code middle} or {@code end}. */
  public Markup label(String text, double x, double y, String anchor) {
    return element("text", text, "x", x, "y", y, "text-anchor", anchor);
  }

  /** Adds markup as it stands. It must be the project's own, never a user's text. */
  public Markup raw(String markup) {
    out.append(markup);
    return this;
  }

  /** Closes every open element, and returns the markup. */
  public String finish() {
    while (!open.isEmpty()) {
      close();
    }
    return out.toString();
  }

  private StringBuilder start(String tag, Object... attributes) {
    out.append('<').append(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      Object value = attributes[i + 1];
      String text =
          value instanceof Double number ? Decimals.pixels(number) : escape(value.toString());
      out.append(' ').append(attributes[i]).append("=\"").append(text).append('"');
    }
    return out;
  }
}
