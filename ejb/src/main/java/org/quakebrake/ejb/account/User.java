package org.quakebrake.ejb.account;

import java.util.UUID;
import java.util.regex.Pattern;

/**
 * A person who may log in.
 *
 * @param sessionKey changes whenever the user's open sessions must end
 */
public record User(
    String name, Role role, boolean enabled, String passwordHash, String sessionKey) {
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
    return new User(name, role, true, passwordHash, UUID.randomUUID().toString());
  }

  User withPasswordHash(String hash) {
    return new User(name, role, enabled, hash, UUID.randomUUID().toString());
  }

  User withAccess(Role newRole, boolean nowEnabled) {
    return new User(
        name,
        newRole,
        nowEnabled,
        passwordHash,
        nowEnabled ? sessionKey : UUID.randomUUID().toString());
  }

  boolean administers() {
    return enabled && role == Role.ADMINISTRATOR;
  }

  @Override
  public String toString() {
    return name;
  }
}
