package org.quakebrake.ejb.account;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.quakebrake.core.settings.DirectorySettings;
import org.quakebrake.core.settings.Setting;
import org.quakebrake.core.settings.Settings;

/**
 * Someone whom the railway's directory knows.
 *
 * @param origin tells them from another person who later gets the name; it is stored in place of a
 *     password's hash
 */
record DirectoryMember(String name, String origin, Optional<Role> role) {
  static final String LDAP = "ldap";
  static final String OPENID = "oidc:";

  /** The highest role that any of these groups gives. */
  static Optional<Role> roleOf(
      List<String> groups, Settings settings, BiPredicate<String, String> same) {
    return Stream.of(Role.values())
        .filter(
            role ->
                Pattern.compile(";")
                    .splitAsStream(settings.get(groupsOf(role)))
                    .map(String::strip)
                    .anyMatch(
                        named ->
                            !named.isEmpty()
                                && groups.stream().anyMatch(group -> same.test(named, group))))
        .max(Role::compareTo);
  }

  private static Setting<String> groupsOf(Role role) {
    return switch (role) {
      case VIEWER -> DirectorySettings.VIEWERS;
      case CREW -> DirectorySettings.CREWS;
      case DISPATCHER -> DirectorySettings.DISPATCHERS;
      case ADMINISTRATOR -> DirectorySettings.ADMINISTRATORS;
    };
  }
}
