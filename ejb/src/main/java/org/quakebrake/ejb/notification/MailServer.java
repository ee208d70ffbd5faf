package org.quakebrake.ejb.notification;

import org.quakebrake.core.input.WireName;

/**
 * The server that takes all mail.
 *
 * @param login empty where it asks for none
 * @param sender the address that mail comes from
 */
public record MailServer(
    String host, int port, Encryption encryption, String login, String sender) {

  /** How the connection is protected. */
  public enum Encryption implements WireName {
    /** Required: a server that does not offer it gets neither the login nor the mail. */
    STARTTLS,
    TLS,
    NONE
  }

  /** Whether the other would be given the password on the same terms. */
  boolean sameLoginAs(MailServer other) {
    return host.equalsIgnoreCase(other.host)
        && port == other.port
        && encryption == other.encryption
        && login.equals(other.login);
  }
}
