package org.wsnsap.io.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
  @TempDir Path directory;

  @Test
  void aFailedWriteLeavesTheOldFileAndNoOther() throws IOException {
    Path file = Files.writeString(directory.resolve("plan.csv"), "old");
    OutputFile.Content failing =
        out -> {
          out.write("new".repeat(10_000));
          throw new IOException("No space left on device");
        };

    assertThatThrownBy(() -> OutputFile.write(file, failing))
        .hasMessage(file + ": the file cannot be written: No space left on device");
    assertThat(file).hasContent("old");
    assertThat(directory.toFile().list()).containsExactly("plan.csv");
  }

  @Test
  void aCheckLeavesNothingBehind() {
    OutputFile.checkWritable(directory.resolve("plan.csv"));

    assertThat(directory).isEmptyDirectory();
  }

  @Test
  void aCheckFindsWhatAWriteWould() {
    assertThatThrownBy(() -> OutputFile.checkWritable(directory.resolve("none/plan.csv")))
        .hasMessageEndingWith("there is no such directory");
    assertThatThrownBy(() -> OutputFile.checkWritable(directory))
        .hasMessageEndingWith("it is a directory");
    assertThatThrownBy(() -> OutputFile.checkWritable(directory.resolve("x".repeat(300))))
        .hasMessageContaining("cannot be written");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkAndThePermissionsSurvive() throws IOException {
    Path file = Files.writeString(directory.resolve("plan.csv"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(directory.resolve("latest.csv"), Path.of("plan.csv"));

    OutputFile.write(link, "né");

    assertThat(link).isSymbolicLink();
    assertThat(Files.readString(file)).isEqualTo("né");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }
}
