/** Turns flags and the keys of a study into a solver. It has no API of its own. */
module org.wsnsap.options {
  requires transitive org.wsnsap.files;
  requires com.google.common;
  requires org.wsnsap.draw;

  exports org.wsnsap.options.internal to
      org.wsnsap.cli,
      org.wsnsap.study;

  uses org.wsnsap.memetic.Algorithm;
}
