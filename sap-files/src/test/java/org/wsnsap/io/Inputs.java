package org.wsnsap.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.io.TempDir;
import org.wsnsap.model.Field;
import org.wsnsap.model.GeoPoint;
import org.wsnsap.model.Point;
import org.wsnsap.model.Position;

/** Writes the files that the readers' tests read, and puts what was read into short texts. */
abstract class Inputs {
  static final double RANGE = 100;

  @TempDir Path folder;

  /**
   * Writes a text in which, so that a table of cases stays one a line, ¶ ends a line and → is a
   * tab.
   */
  Path file(String text) {
    return file(text.replace('¶', '\n').replace('→', '\t').getBytes(StandardCharsets.UTF_8));
  }

  Path file(byte[] bytes) {
    try {
      return Files.write(folder.resolve("input"), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  LoadedField sites(String text) {
    return FieldReader.sites(file(text), RANGE).read();
  }

  LoadedField sites(String text, String columns) {
    return columns == null
        ? sites(text)
        : FieldReader.sites(file(text), RANGE).columns(columns).read();
  }

  /** Returns each site as {@code id(x y)}, {@code id(x y z)} or {@code id(latN lonE)}. */
  static String listing(LoadedField loaded) {
    Field field = loaded.field();
    return IntStream.range(0, field.size())
        .mapToObj(site -> field.id(site) + "(" + words(field.position(site)) + ")")
        .collect(Collectors.joining(" "));
  }

  private static String words(Position position) {
    if (position instanceof GeoPoint place) {
      return words(place.latitude()) + "N " + words(place.longitude()) + "E";
    }
    Point point = (Point) position;
    return words(point.x())
        + " "
        + words(point.y())
        + (point.z() == 0 ? "" : " " + words(point.z()));
  }

  private static String words(double number) {
    return Double.toString(number).replaceFirst("\\.0$", "");
  }

  /** Returns the warnings on single lines and on columns, without the file's name. */
  List<String> warnings(LoadedField loaded) {
    return loaded.warnings().stream()
        .filter(text -> !text.contains("range"))
        .map(this::withoutName)
        .toList();
  }

  String withoutName(String message) {
    return message
        .replace(folder.resolve("input") + ", ", "")
        .replace(folder.resolve("input") + ": ", "");
  }

  /** Asserts a refusal whose message is one line, names the file, and goes on as given. */
  void assertRefused(ThrowingCallable reading, String start) {
    assertThatThrownBy(reading)
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(folder.resolve("input").toString())
        .hasMessageNotContaining("\n")
        .satisfies(e -> assertThat(withoutName(e.getMessage())).startsWith(start));
  }
}
