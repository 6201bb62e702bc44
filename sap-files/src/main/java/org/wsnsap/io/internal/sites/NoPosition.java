package org.wsnsap.io.internal.sites;

/** Why a row gives no usable position. {@link Sites#leaveOut} decides what comes of that. */
final class NoPosition extends Exception {
  private static final long serialVersionUID = 1;

  NoPosition(String cause) {
    super(cause, null, false, false);
  }

  NoPosition(String cause, Throwable refusal) {
    super(cause, refusal, false, false);
  }
}
