package org.wsnsap.options.internal;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.wsnsap.evolution.RouletteScaling;
import org.wsnsap.io.InputException;
import org.wsnsap.memetic.Algorithm;
import org.wsnsap.memetic.paper.PaperAlgorithm;
import org.wsnsap.memetic.paper.Rates;

/** Finds an algorithm by its name, and gives the paper's two their settings. */
final class Algorithms {
  private Algorithms() {}

  static Algorithm of(Request request, ClassLoader loader) {
    Algorithm algorithm =
        request.parse(Option.ALGORITHM, name -> named(name, loader)).orElseGet(Algorithm::memetic);
    for (Option option : request.options()) {
      if (option.group() == Option.Group.PAPER) {
        if (!(algorithm instanceof PaperAlgorithm paper)) {
          throw new InputException(
              option.flag()
                  + (option == Option.LOCAL_SEARCH_AFTER
                      ? " is a setting of paper-ma"
                      : " is a setting of paper-ga and paper-ma")
                  + (", not of " + algorithm.name()));
        }
        algorithm = request.apply(option, paper, (before, text) -> set(before, option, text));
      }
    }
    return algorithm;
  }

  private static Algorithm named(String name, ClassLoader loader) {
    Iterable<Algorithm> builtIn =
        List.of(Algorithm.memetic(), PaperAlgorithm.ga(), PaperAlgorithm.ma());
    List<String> names = new ArrayList<>();
    try {
      for (Algorithm algorithm :
          Iterables.concat(builtIn, ServiceLoader.load(Algorithm.class, loader))) {
        if (algorithm.name().equals(name)) {
          return algorithm;
        }
        names.add(algorithm.name());
      }
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new IllegalArgumentException(
          "a jar's algorithm cannot be loaded: " + e.getMessage(), e);
    }
    throw Values.refusal(name, "an algorithm; on offer: " + String.join(", ", names));
  }

  private static PaperAlgorithm set(PaperAlgorithm paper, Option option, String text) {
    return switch (option) {
      case POPULATION -> paper.population(Values.count(text));
      case MUTATION_RATE -> paper.mutationRate(Values.number(text));
      case CROSSOVER_RATE -> paper.crossoverRate(Values.number(text));
      case RESET_AFTER -> paper.resetAfter(Values.whole(text));
      case RESTARTS -> paper.restarts(Values.count(text));
      case LOCAL_SEARCH_AFTER -> paper.stall(Values.whole(text));
      case ROULETTE -> paper.roulette(scaling(text));
      case INITIAL_RATES -> paper.initialRates(rates(text));
      default -> throw new AssertionError(option);
    };
  }

  private static RouletteScaling scaling(String text) {
    return Stream.of(RouletteScaling.values())
        .filter(scaling -> scaling.name().equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(() -> Values.refusal(text, "window or inverse"));
  }

  private static Rates rates(String text) {
    double[] rates = Values.numbers(text, "x,y,z,w");
    return new Rates(rates[0], rates[1], rates[2], rates[3]);
  }
}
