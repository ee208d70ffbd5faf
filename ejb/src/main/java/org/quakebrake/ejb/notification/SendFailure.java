package org.quakebrake.ejb.notification;

import java.net.SocketTimeoutException;
import java.net.http.HttpTimeoutException;
import java.util.Objects;
import javax.net.ssl.SSLException;
import org.quakebrake.core.input.Text;
import org.quakebrake.core.input.WireName;

/**
 * Why an attempt failed.
 *
 * @param detail a status code, or the start of what the mail server or the network said
 */
public record SendFailure(Cause cause, String detail) {
  private static final int LONGEST_DETAIL = 200;

  /** The kind of failure. */
  public enum Cause implements WireName {
    UNREACHABLE,
    TIMEOUT,
    TLS,
    LOGIN,
    /** An answer that may be another next time. */
    NOT_TAKEN,
    REDIRECTED,
    /** The mail server refuses this message or this address for good. */
    REFUSED,
    NO_MAIL_SERVER,
    /** The recipient was removed or paused. */
    WITHDRAWN
  }

  public SendFailure {
    String line = Text.oneLine(detail).strip();
    detail = line.length() > LONGEST_DETAIL ? line.substring(0, LONGEST_DETAIL) : line;
  }

  /** The failure of a connection, by the innermost thing that is known of it. */
  static SendFailure ofConnection(Throwable failure) {
    Cause kind = Cause.UNREACHABLE;
    String detail = "";
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof SocketTimeoutException || cause instanceof HttpTimeoutException) {
        return new SendFailure(Cause.TIMEOUT, "");
      }
      kind = cause instanceof SSLException ? Cause.TLS : kind;
      detail = Objects.requireNonNullElse(cause.getMessage(), detail);
    }
    return new SendFailure(kind, detail);
  }

  boolean isFinal() {
    return cause == Cause.REFUSED || cause == Cause.WITHDRAWN;
  }
}
