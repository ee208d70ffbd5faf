package org.quakebrake.ejb.account;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

@Entity
@Table(name = "console_login")
class ConsoleLoginRow {
  @Id private String id;

  @Column(name = "user_name")
  private String userName;

  @Column(name = "session_key")
  private String sessionKey;

  @Column(name = "opened_at")
  private Instant opened;

  @Column(name = "used_at")
  private Instant used;

  private boolean ended;

  protected ConsoleLoginRow() {}

  ConsoleLoginRow(ConsoleLogin login) {
    id = login.id();
    userName = login.user();
    sessionKey = login.sessionKey();
    opened = login.opened();
    used = login.used();
    ended = login.ended();
  }

  ConsoleLogin login() {
    return new ConsoleLogin(id, userName, sessionKey, opened, used, ended);
  }
}
