package org.wsnsap.io.study.internal.report;

import org.wsnsap.evolution.Improvements;

/** The operators to which improvements are credited. */
enum Operator {
  CROSSOVER("crossover", "crossoverShare"),
  MUTATION("mutation", "mutationShare"),
  LOCAL_SEARCH("local search", "localSearchShare"),
  RESET("reset", "resetShare");

  final String label;
  final String column;

  Operator(String label, String column) {
    this.label = label;
    this.column = column;
  }

  /** Returns this operator's share of some improvements, or NaN if there are none. */
  double share(Improvements all) {
    long count =
        switch (this) {
          case CROSSOVER -> all.crossover();
          case MUTATION -> all.mutation();
          case LOCAL_SEARCH -> all.localSearch();
          case RESET -> all.reset();
        };
    return (double) count / all.total();
  }
}
