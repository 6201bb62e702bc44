import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * Adds OR-Tools' native libraries from the class path to a jar, as they are already compressed. The
 * shade plugin would compress their 340 MB again, which is most of the time that it takes.
 */
final class AddNativeLibraries {
  public static void main(String[] args) throws IOException {
    Path jar = Path.of(args[0]);
    Path whole = Path.of(args[0] + ".part");
    try (ZipArchiveOutputStream out = new ZipArchiveOutputStream(whole)) {
      copy(jar, "", out);
      for (String library : System.getProperty("java.class.path").split(File.pathSeparator)) {
        if (new File(library).getName().startsWith("ortools-")) {
          copy(Path.of(library), "ortools-", out);
        }
      }
    }
    Files.move(whole, jar, StandardCopyOption.ATOMIC_MOVE);
  }

  private static void copy(Path from, String prefix, ZipArchiveOutputStream out)
      throws IOException {
    try (ZipFile zip = ZipFile.builder().setPath(from).get()) {
      zip.copyRawEntries(out, entry -> entry.getName().startsWith(prefix));
    }
  }
}
