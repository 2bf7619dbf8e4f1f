package org.isoquake.campaign;

import java.io.IOException;

/**
 * A store that this program must leave as it is: one of a newer format, or a file that is no store.
 */
public final class StoreException extends IOException {
  private static final long serialVersionUID = 1;

  StoreException(String message) {
    super(message);
  }
}
