package org.wsnsap.cli;

import java.util.List;
import java.util.concurrent.Callable;
import org.wsnsap.draw.internal.text.TextTable;
import org.wsnsap.objectives.catalog.ObjectiveCatalog;
import org.wsnsap.options.internal.Option;
import org.wsnsap.options.internal.Plugins;
import org.wsnsap.options.internal.Request;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code sap objectives}. */
@Command(
    name = "objectives",
    headerHeading = Sap.EXAMPLE,
    header = {"  bin/sap objectives"},
    synopsisHeading = "%nUsage: ",
    customSynopsis = "sap objectives [--plugin JAR]...",
    descriptionHeading = "%n",
    description = {
      "Lists what a plan can be scored by: the names that --minimise and --objective take."
    },
    optionListHeading = "%n")
final class ObjectivesCommand implements Callable<Integer> {
  private final Console console;
  @Spec private CommandSpec spec;

  ObjectivesCommand(Console console) {
    this.console = console;
  }

  CommandLine commandLine() {
    CommandLine line = new CommandLine(this);
    Flags.addTo(spec, Option.PLUGIN::equals, option -> false);
    return line;
  }

  @Override
  public Integer call() {
    Request request = Flags.request(spec.commandLine().getParseResult());
    try (Plugins plugins = Plugins.open(request, getClass().getClassLoader())) {
      List<List<String>> rows =
          ObjectiveCatalog.load(plugins.loader()).offers().stream()
              .map(offer -> List.of(offer.name(), offer.description()))
              .toList();
      console.out().print(new TextTable(List.of("name", "what it measures"), rows).toText());
    }
    return Sap.DONE;
  }
}
