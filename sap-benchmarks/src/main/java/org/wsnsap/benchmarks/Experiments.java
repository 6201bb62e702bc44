package org.wsnsap.benchmarks;

/**
 * Starts the experiments of sap-experiments from {@code benchmarks.jar}, whose class path names
 * that module's jar in a checkout.
 */
public final class Experiments {
  private Experiments() {}

  /** Runs the experiment that the first argument names. */
  public static void main(String[] args) throws ReflectiveOperationException {
    try {
      Class.forName("org.wsnsap.experiments.Experiments")
          .getMethod("main", String[].class)
          .invoke(null, (Object) args);
    } catch (ClassNotFoundException e) {
      System.err.println(
          "the experiments are not built: run"
              + " ./mvnw -Dquick -DskipTests -pl sap-experiments -am package");
      System.exit(2);
    }
  }
}
