package org.quakebrake.ejb.notification;

import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.text.Normalizer;
import java.util.regex.Pattern;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.Text;

/** Tidies what was typed for a recipient or the mail server, and refuses what cannot work. */
public final class RecipientRules {
  public static final int SHORTEST_KEY = 16;
  static final int MOST_RECIPIENTS = 200;
  private static final int LONGEST_NAME = 100;
  private static final int LONGEST_MAILBOX = 254;
  private static final int LONGEST_TEXT = 2000;
  private static final int LAST_PORT = 65_535;
  private static final Pattern MAILBOX =
      Pattern.compile("[\\w.!#$%&'*+/=?^`{|}~-]+@[A-Za-z0-9][A-Za-z0-9.-]*");
  private static final Pattern HOST =
      Pattern.compile("[\\w.-]{1,253}|[0-9A-Fa-f]*:[0-9A-Fa-f]*:[0-9A-Fa-f:.]{1,40}");
  private static final Pattern LOOPBACK =
      Pattern.compile("localhost|127(\\.\\d{1,3}){3}|::1", Pattern.CASE_INSENSITIVE);

  private RecipientRules() {}

  static Recipient checked(Recipient typed) {
    String name = Text.clean(Text.oneLine(typed.name()));
    if (name.isEmpty() || name.length() > LONGEST_NAME) {
      throw new BadInputException(
          Phrase.of("recipient.name"), Phrase.of("recipient.length", 1, LONGEST_NAME));
    }
    if (typed.topics().isEmpty()) {
      throw new BadInputException(name, Phrase.of("recipient.noTopic"));
    }
    return new Recipient(
        typed.id(),
        typed.version(),
        name,
        typed.medium(),
        typed.medium() == Recipient.Medium.MAIL
            ? mailbox(Phrase.of("recipient.address"), typed.address())
            : url(typed.address()),
        typed.language().equals("ja") ? "ja" : "en",
        typed.lines(),
        typed.teams(),
        typed.topics(),
        typed.enabled());
  }

  static MailServer checked(MailServer typed) {
    String host = narrow(typed.host());
    if (!HOST.matcher(host).matches()) {
      throw new BadInputException(
          Phrase.of("mail.server"), Phrase.of("mail.notAHost", Text.quote(host)));
    }
    if (typed.port() < 1 || typed.port() > LAST_PORT) {
      throw new BadInputException(
          Phrase.of("mail.port"), Phrase.of("value.outOfRange", typed.port(), 1, LAST_PORT));
    }
    String login = narrow(Text.oneLine(typed.login()));
    if (login.length() > LONGEST_MAILBOX) {
      throw new BadInputException(
          Phrase.of("mail.login"), Phrase.of("recipient.length", 0, LONGEST_MAILBOX));
    }
    if (!login.isEmpty()
        && typed.encryption() == MailServer.Encryption.NONE
        && !LOOPBACK.matcher(host).matches()) {
      throw new BadInputException(Phrase.of("mail.login"), Phrase.of("mail.loginInClear"));
    }
    return new MailServer(
        host,
        typed.port(),
        typed.encryption(),
        login,
        mailbox(Phrase.of("mail.sender"), typed.sender()));
  }

  /** Space around a key comes from copying it, and would give signatures that nobody can check. */
  static Secret signingKey(String typed) {
    return secret(Phrase.of("recipient.key"), typed.strip(), SHORTEST_KEY);
  }

  static Secret password(String typed) {
    return secret(Phrase.of("mail.password"), typed, 1);
  }

  private static Secret secret(Phrase field, String text, int shortest) {
    if (text.length() < shortest || text.length() > LONGEST_TEXT) {
      throw new BadInputException(field, Phrase.of("recipient.length", shortest, LONGEST_TEXT));
    }
    return Secret.of(text);
  }

  private static String mailbox(Phrase field, String typed) {
    String address = narrow(typed);
    Phrase problem = Phrase.of("mail.notAnAddress", Text.quote(address));
    if (address.length() > LONGEST_MAILBOX || !MAILBOX.matcher(address).matches()) {
      throw new BadInputException(field, problem);
    }
    try {
      new InternetAddress(address, true).validate();
      return address;
    } catch (AddressException e) {
      throw new BadInputException(field, problem, e);
    }
  }

  /** The refusal quotes nothing, as the address may hold a token. */
  private static String url(String typed) {
    String address = narrow(typed);
    try {
      URI uri = new URI(address);
      if (address.length() <= LONGEST_TEXT
          && ("http".equalsIgnoreCase(uri.getScheme()) || "https".equalsIgnoreCase(uri.getScheme()))
          && uri.getHost() != null
          && uri.getRawUserInfo() == null
          && uri.getPort() != 0
          && uri.getPort() <= LAST_PORT) {
        return uri.toASCIIString();
      }
    } catch (URISyntaxException e) {
      throw notAUrl();
    }
    throw notAUrl();
  }

  private static BadInputException notAUrl() {
    return new BadInputException(
        Phrase.of("recipient.address"), Phrase.of("recipient.notAUrl", LONGEST_TEXT));
  }

  /** A Japanese keyboard gives full-width letters. */
  private static String narrow(String typed) {
    return Normalizer.normalize(typed, Normalizer.Form.NFKC).strip();
  }
}
