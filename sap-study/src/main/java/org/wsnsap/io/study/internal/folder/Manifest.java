package org.wsnsap.io.study.internal.folder;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.internal.json.JsonFile;
import org.wsnsap.io.internal.output.LibraryVersion;
import org.wsnsap.io.internal.text.TextFile;
import org.wsnsap.io.study.internal.spec.Spec;

/**
 * Which study a folder holds.
 *
 * @param version that of the library which began the study; empty if it was not recorded
 * @param spec the hash of the spec
 * @param files the SHA-256 of each file that the spec names
 */
record Manifest(String version, String spec, Map<String, String> files) {
  static Manifest of(Spec spec) throws IOException {
    Map<String, String> files = new TreeMap<>();
    for (Map.Entry<String, Path> file : spec.files().entrySet()) {
      files.put(
          file.getKey(), MoreFiles.asByteSource(file.getValue()).hash(Hashing.sha256()).toString());
    }
    return new Manifest(LibraryVersion.read(), spec.fingerprint(), files);
  }

  static Manifest read(Path path) {
    TextFile file = TextFile.open(path);
    return JsonFile.read(
        file,
        parser -> {
          Map<String, String> files = new TreeMap<>();
          Map<String, String> top = new TreeMap<>();
          parser.nextToken();
          members(parser, top, files);
          if (!"1".equals(top.get("format")) || top.get("spec") == null) {
            throw file.error(
                "this is not the manifest of a study of format 1: give --out another folder");
          }
          return new Manifest(top.getOrDefault("version", ""), top.get("spec"), files);
        });
  }

  private static void members(
      JsonParser parser, Map<String, String> values, Map<String, String> files) throws IOException {
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      if (parser.nextToken() == JsonToken.START_OBJECT && key.equals("files")) {
        members(parser, files, files);
      } else {
        values.put(key, parser.getText());
        parser.skipChildren();
      }
    }
  }

  /** Returns how a saved manifest differs from this one, if it does. */
  Optional<String> difference(Manifest saved) {
    if (!spec.equals(saved.spec) || !files.keySet().equals(saved.files.keySet())) {
      return Optional.of("its spec was a different one");
    }
    return files.keySet().stream()
        .filter(name -> !Objects.equals(files.get(name), saved.files.get(name)))
        .findFirst()
        .map(name -> name + " has changed since it began");
  }

  /** Returns a warning if a saved manifest is of another version of the library. */
  Optional<String> changeOfVersion(Manifest saved) {
    if (saved.version.isEmpty() || saved.version.equals(version)) {
      return Optional.empty();
    }
    return Optional.of(
        ("the study was begun with version "
                + Phrases.excerpt(saved.version)
                + " and this is "
                + version)
            + ": a seed may give another result, so any runs made now may not compare with the others");
  }

  void write(Writer out) throws IOException {
    try (JsonGenerator json =
        new JsonFactory()
            .createGenerator(out)
            .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
            .useDefaultPrettyPrinter()) {
      json.writeStartObject();
      json.writeNumberField("format", 1);
      json.writeStringField("version", version);
      json.writeStringField("spec", spec);
      json.writeObjectFieldStart("files");
      for (Map.Entry<String, String> file : files.entrySet()) {
        json.writeStringField(file.getKey(), file.getValue());
      }
      json.writeEndObject();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }
}
