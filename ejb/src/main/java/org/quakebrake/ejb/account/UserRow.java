package org.quakebrake.ejb.account;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "user_account")
class UserRow {
  @Id private String name;

  @Enumerated(EnumType.STRING)
  private Role role;

  @Column(name = "password_hash")
  private String passwordHash;

  private boolean enabled;

  @Column(name = "session_key")
  private String sessionKey;

  private @Nullable String team;

  protected UserRow() {}

  UserRow(User user) {
    name = user.name();
    role = user.role();
    passwordHash = user.passwordHash();
    enabled = user.enabled();
    sessionKey = user.sessionKey();
    team = user.team();
  }

  User user() {
    return new User(name, role, enabled, passwordHash, sessionKey, team);
  }
}
