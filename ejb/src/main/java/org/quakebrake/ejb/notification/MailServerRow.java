package org.quakebrake.ejb.notification;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@SuppressWarnings("UnusedVariable") // The id is Hibernate's.
@Entity
@Table(name = "mail_server")
class MailServerRow {
  static final int ONLY = 1;

  @Id private int id = ONLY;
  private String host = "";
  private int port;

  @Enumerated(EnumType.STRING)
  private MailServer.Encryption encryption = MailServer.Encryption.STARTTLS;

  @Column(name = "login_name")
  private String login = "";

  private byte[] secret = new byte[0];
  private String sender = "";

  protected MailServerRow() {}

  void set(MailServer server, Secret password) {
    host = server.host();
    port = server.port();
    encryption = server.encryption();
    login = server.login();
    secret = password.bytes();
    sender = server.sender();
  }

  MailServer server() {
    return new MailServer(host, port, encryption, login, sender);
  }

  Secret password() {
    return new Secret(secret);
  }
}
