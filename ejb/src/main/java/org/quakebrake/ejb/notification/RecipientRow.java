package org.quakebrake.ejb.notification;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import jakarta.persistence.Version;
import java.util.List;
import org.quakebrake.formats.input.Json;

@Entity
@Table(name = "recipient")
class RecipientRow {
  @Id private String id;
  @Version private long version;
  private String name = "";

  @Enumerated(EnumType.STRING)
  private Recipient.Medium medium = Recipient.Medium.MAIL;

  private String address = "";
  private byte[] secret = new byte[0];
  private String locale = "";

  @Column(name = "line_names")
  private String lines = "";

  private String teams = "";
  private String topics = "";
  private boolean enabled;

  protected RecipientRow() {}

  RecipientRow(String id) {
    this.id = id;
  }

  void set(Recipient recipient, Secret key) {
    name = recipient.name();
    medium = recipient.medium();
    address = recipient.address();
    secret = key.bytes();
    locale = recipient.language();
    lines = Json.write(recipient.lines());
    teams = Json.write(recipient.teams());
    topics = Json.write(recipient.topics());
    enabled = recipient.enabled();
  }

  Recipient recipient() {
    return new Recipient(
        id,
        version,
        name,
        medium,
        address,
        locale,
        List.of(Json.read(id, lines, String[].class)),
        List.of(Json.read(id, teams, String[].class)),
        List.of(Json.read(id, topics, NotificationTopic[].class)),
        enabled);
  }

  Secret key() {
    return new Secret(secret);
  }
}
