package org.quakebrake.web.admin;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.Text;
import org.quakebrake.ejb.notification.MailServer;
import org.quakebrake.ejb.notification.NotificationAdministration;
import org.quakebrake.ejb.notification.Recipients;

/** Sets the server that takes all mail. */
@Named
@ViewScoped
public class MailServerPanel implements Serializable {
  private static final MailServer BLANK =
      new MailServer("", 587, MailServer.Encryption.STARTTLS, "", "");

  @Inject private Recipients recipients;
  @Inject private NotificationAdministration administration;
  @Inject private Outcomes outcomes;
  @Inject private Texts texts;

  private String host = "";
  private String port = "";
  private MailServer.Encryption encryption = BLANK.encryption();
  private String login = "";
  private String password = "";
  private String sender = "";

  public @Nullable MailServer getStored() {
    return recipients.mailServer().orElse(null);
  }

  public void startEditing() {
    MailServer server = recipients.mailServer().orElse(BLANK);
    host = server.host();
    port = String.valueOf(server.port());
    encryption = server.encryption();
    login = server.login();
    sender = server.sender();
  }

  public void save() {
    outcomes.attempt(
        () ->
            administration.setMailServer(
                new MailServer(host, typedPort(), encryption, login, sender), password),
        "done.saved",
        host);
    password = "";
  }

  public void remove() {
    outcomes.attempt(administration::removeMailServer, "done.removed", texts.text("mail.server"));
  }

  private int typedPort() {
    try {
      return Integer.parseInt(port.strip());
    } catch (NumberFormatException e) {
      throw new BadInputException(
          Phrase.of("mail.port"), Phrase.of("value.notWhole", Text.quote(port)), e);
    }
  }

  public List<MailServer.Encryption> getEncryptions() {
    return List.of(MailServer.Encryption.values());
  }

  /** What was typed never goes back to the browser. */
  public String getPassword() {
    return "";
  }

  public void setPassword(String password) {
    this.password = password;
  }

  public String getHost() {
    return host;
  }

  public void setHost(String host) {
    this.host = host;
  }

  public String getPort() {
    return port;
  }

  public void setPort(String port) {
    this.port = port;
  }

  public MailServer.Encryption getEncryption() {
    return encryption;
  }

  public void setEncryption(MailServer.Encryption encryption) {
    this.encryption = encryption;
  }

  public String getLogin() {
    return login;
  }

  public void setLogin(String login) {
    this.login = login;
  }

  public String getSender() {
    return sender;
  }

  public void setSender(String sender) {
    this.sender = sender;
  }
}
