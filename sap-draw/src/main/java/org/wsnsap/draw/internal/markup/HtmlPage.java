package org.wsnsap.draw.internal.markup;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.wsnsap.draw.internal.text.TextTable;

/** Builds a page that needs no other file, top to bottom. Every text stays text. */
public final class HtmlPage {
  private final Markup html = new Markup();

  /** Starts a page under a title. */
  public HtmlPage(String title) {
    html.raw("<!DOCTYPE html>\n")
        .open("html", "lang", "en")
        .open("head")
        .empty("meta", "charset", "utf-8")
        .empty("meta", "name", "viewport", "content", "width=device-width, initial-scale=1")
        .element("title", title)
        .empty("link", "rel", "icon", "href", "data:,")
        .open("style")
        .raw(resource("page.css"))
        .close()
        .close()
        .open("body")
        .element("h1", title);
  }

  /** Starts a section. */
  public HtmlPage heading(String text) {
    html.element("h2", text);
    return this;
  }

  /** Adds a paragraph. */
  public HtmlPage paragraph(String text) {
    html.element("p", text);
    return this;
  }

  /** Adds a paragraph that must not be missed. */
  public HtmlPage alert(String text) {
    html.element("p", text, "class", "alert");
    return this;
  }

  /** Adds text as it is typed, such as a command. */
  public HtmlPage code(String text) {
    html.element("pre", text);
    return this;
  }

  /** Adds named values, in the map's order. */
  public HtmlPage definitions(Map<String, String> facts) {
    html.open("dl");
    facts.forEach((name, value) -> html.element("dt", name).element("dd", value));
    html.close();
    return this;
  }

  /** Adds a table. */
  public HtmlPage table(TextTable table) {
    List<String> classes =
        IntStream.range(0, table.header().size())
            .mapToObj(column -> table.isNumeric(column) ? "number" : "text")
            .toList();
    html.open("div", "class", "table").open("table").open("thead");
    row("th", table.header(), classes);
    html.close().open("tbody");
    table.rows().forEach(cells -> row("td", cells, classes));
    html.close().close().close();
    return this;
  }

  /** Adds a drawing that {@link Markup#svg} began, above its caption. */
  public HtmlPage figure(String svg, String caption) {
    html.open("figure").raw(svg).element("figcaption", caption).close();
    return this;
  }

  /**
   * Adds a script from beside this class. It finds its data as the text of the element before it.
   */
  public HtmlPage script(String name, String data) {
    html.element("div", data, "hidden", "").open("script").raw(resource(name)).close();
    return this;
  }

  /** Ends the page, and returns it. */
  public String finish() {
    return html.finish();
  }

  private void row(String tag, List<String> cells, List<String> classes) {
    html.open("tr");
    for (int column = 0; column < cells.size(); column++) {
      html.element(tag, cells.get(column), "class", classes.get(column));
    }
    html.close();
  }

  private static String resource(String name) {
    try {
      return Resources.toString(
          Objects.requireNonNull(HtmlPage.class.getResource(name)), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
