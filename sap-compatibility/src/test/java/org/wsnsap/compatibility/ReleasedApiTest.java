package org.wsnsap.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A program written against the released API still compiles and links. */
class ReleasedApiTest {
  private static final Path ROOT = Path.of("").toAbsolutePath().getParent();

  @Test
  void everyReleasedFactStillHolds() throws IOException {
    List<String> broken =
        new ArrayList<>(Files.readAllLines(ROOT.resolve("config/released-api.txt")));
    assertThat(broken).isNotEmpty();
    broken.removeAll(ApiSignature.of(ROOT));
    assertThat(broken).as("facts of the released API that no longer hold").isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "public interface a.B {, public abstract void run();, false",
    "public interface a.B {, public default void run();, true",
    "public final class a.B extends java.lang.Record {, private final int more;, false",
    "public final class a.B extends java.lang.Record {, public int more();, true",
    "public final class a.B extends java.lang.Enum<a.B> {, public static final a.B MORE;, false"
  })
  void anAdditionIsABreakOnlyInAClosedList(String header, String added, boolean compatible) {
    List<String> before = ApiSignature.factsOf(List.of(header, "}"));
    List<String> after = ApiSignature.factsOf(List.of(header, added, "}"));
    assertThat(after.containsAll(before)).isEqualTo(compatible);
  }
}
