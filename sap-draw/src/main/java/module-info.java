/** Draws pictures of plans, charts, pages and tables. It has no API of its own. */
module org.wsnsap.draw {
  requires transitive org.wsnsap.evolution;
  requires transitive org.wsnsap.model;
  requires transitive org.wsnsap.objectives;
  requires com.google.common;

  exports org.wsnsap.draw.internal.chart to
      org.wsnsap.files,
      org.wsnsap.study;
  exports org.wsnsap.draw.internal.markup to
      org.wsnsap.files,
      org.wsnsap.study;
  exports org.wsnsap.draw.internal.picture to
      org.wsnsap.files;
  exports org.wsnsap.draw.internal.text to
      org.wsnsap.cli,
      org.wsnsap.files,
      org.wsnsap.options,
      org.wsnsap.study;
}
