package org.wsnsap.experiments;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.CaseFormat;
import com.google.common.base.Splitter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.csv.CSVRecord;
import org.wsnsap.objectives.Problem;
import org.wsnsap.options.internal.FieldRequest;
import org.wsnsap.options.internal.GoalRequest;
import org.wsnsap.options.internal.Option;
import org.wsnsap.options.internal.Request;
import picocli.CommandLine.Mixin;

/** The problems of {@code records.csv}: the flags of {@code sap solve}, and the best F known. */
final class KnownRecords {
  /** A problem, as the command would be asked it. Its field is read only when it is wanted. */
  record Row(String name, Request request, Duration limit, double record) {
    Problem problem() {
      return GoalRequest.problem(request, FieldRequest.load(request), Row.class.getClassLoader());
    }
  }

  @Mixin private FieldFolder folder;

  /** Returns the rows of these kinds. A row whose file is absent is passed over. */
  List<Row> read(List<String> kinds) {
    List<CSVRecord> lines = folder.table("records.csv");
    Set<String> listed = new TreeSet<>();
    lines.forEach(line -> listed.add(line.get("problem")));
    checkArgument(listed.containsAll(kinds), "the kinds are %s, not %s", listed, kinds);
    List<Row> rows =
        lines.stream()
            .filter(line -> kinds.contains(line.get("problem")))
            .flatMap(line -> row(line).stream())
            .toList();
    checkArgument(!rows.isEmpty(), "%s has none of these fields: see --fields", folder);
    return rows;
  }

  private Optional<Row> row(CSVRecord line) {
    String name = Path.of(FieldFolder.fileName(line)).getFileName() + " " + line.get("flags");
    return folder
        .file(line, name)
        .map(
            file ->
                new Row(
                    name,
                    request(file, line.get("flags")),
                    Duration.ofSeconds(Long.parseLong(line.get("seconds"))),
                    Double.parseDouble(line.get("record"))));
  }

  /** Reads flags. A range of 1 is one hop: the table has it for graphs, and for nothing else. */
  static Request request(Path file, String flags) {
    Request request = Request.empty();
    for (String flag : Splitter.on("--").omitEmptyStrings().trimResults().split(flags)) {
      List<String> words = Splitter.on(' ').limit(2).splitToList(flag);
      Optional<Option> option =
          Option.ofKey(CaseFormat.LOWER_HYPHEN.to(CaseFormat.LOWER_CAMEL, words.get(0)));
      checkArgument(option.isPresent(), "sap solve has no flag --%s", words.get(0));
      request = request.with(option.get(), words.size() == 2 ? words.get(1) : "true");
    }
    checkArgument(
        request.has(Option.MINIMISE) || request.has(Option.BASE_STATION),
        "these flags name nothing to minimise: %s",
        flags);
    boolean graph = request.values(Option.RANGE).equals(List.of("1"));
    return request.with(graph ? Option.LINKS : Option.SITES, file.toString());
  }
}
