package org.vendplan.cli;

import java.io.IOException;
import java.net.URI;

/** The server answered with an error status. */
final class RefusedRequestException extends IOException {
  private static final long serialVersionUID = 1;

  final int status;

  RefusedRequestException(URI uri, int status, String cause) {
    super(uri + " answered " + status + ": " + cause);
    this.status = status;
  }
}
