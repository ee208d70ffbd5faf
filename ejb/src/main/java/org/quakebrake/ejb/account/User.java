package org.quakebrake.ejb.account;

import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A person who may log in.
 *
 * @param passwordHash or, for someone from the directory, who they are there
 * @param sessionKey changes whenever the user's open sessions must end
 * @param team the id of a crew member's team, if they have one
 */
public record User(
    String name,
    Role role,
    boolean enabled,
    String passwordHash,
    String sessionKey,
    @Nullable String team) {
  public static final int MIN_PASSWORD_LENGTH = 12;
  public static final int MAX_PASSWORD_LENGTH = 200;

  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._@-]{0,63}");
  private static final int MIN_DIFFERENT_CHARACTERS = 5;

  static boolean isName(String name) {
    return NAME.matcher(name).matches() && !name.equalsIgnoreCase(Users.SYSTEM);
  }

  static boolean isStrong(String password, String name) {
    return password.length() >= MIN_PASSWORD_LENGTH
        && password.length() <= MAX_PASSWORD_LENGTH
        && password.chars().distinct().count() >= MIN_DIFFERENT_CHARACTERS
        && !password.equalsIgnoreCase(name);
  }

  static User of(String name, Role role, String passwordHash) {
    return new User(name, role, true, passwordHash, UUID.randomUUID().toString(), null);
  }

  User withPasswordHash(String hash) {
    return new User(name, role, enabled, hash, UUID.randomUUID().toString(), team);
  }

  User withAccess(Role newRole, boolean nowEnabled) {
    return new User(
            name,
            newRole,
            nowEnabled,
            passwordHash,
            nowEnabled ? sessionKey : UUID.randomUUID().toString(),
            null)
        .inTeam(team);
  }

  /** Only a crew member belongs to a team. */
  User inTeam(@Nullable String id) {
    boolean belongs = role == Role.CREW && id != null && !id.isBlank();
    return new User(name, role, enabled, passwordHash, sessionKey, belongs ? id : null);
  }

  /** Whether the railway's directory keeps their password and gives their role. */
  public boolean fromDirectory() {
    return passwordHash.equals(DirectoryMember.LDAP) || fromOpenId();
  }

  public boolean fromOpenId() {
    return passwordHash.startsWith(DirectoryMember.OPENID);
  }

  /** Whether they could administer with the directory down. */
  boolean administers() {
    return enabled && role == Role.ADMINISTRATOR && !fromDirectory();
  }

  @Override
  public String toString() {
    return name;
  }
}
