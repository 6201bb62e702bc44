/** Brings the modules that read and write files and that run studies. It has no code. */
module org.wsnsap.io {
  requires transitive org.wsnsap.files;
  requires transitive org.wsnsap.study;
}
