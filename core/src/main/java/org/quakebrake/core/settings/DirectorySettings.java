package org.quakebrake.core.settings;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.quakebrake.core.input.BadInputException;

/** Logins from the railway's own directory. These are read at the start only. */
public final class DirectorySettings {
  public static final Setting<String> LDAP_URL =
      Setting.text(
          "ldap.url",
          "",
          "LDAP servers, as ldaps://HOST:PORT, with spaces between them. ldap:// is accepted on loopback only.");

  public static final Setting<String> LDAP_BIND_DN =
      Setting.text(
          "ldap.bind_dn", "", "The account that looks users and groups up. Blank means none.");

  public static final Setting<String> LDAP_PASSWORD =
      Setting.text("ldap.password", "", "The password of ldap.bind_dn.");

  public static final Setting<String> LDAP_BASE_DN =
      Setting.text("ldap.base_dn", "", "The entry under which users and groups are looked for.");

  public static final Setting<String> LDAP_USER_ATTRIBUTE =
      Setting.text(
          "ldap.user_attribute",
          "uid",
          "The attribute that holds the name which people type; sAMAccountName in Active Directory.");

  public static final Setting<String> OIDC_ISSUER =
      Setting.text(
          "oidc.issuer",
          "",
          "An OpenID Connect provider, as https://HOST/PATH. http:// is accepted on loopback only.");

  public static final Setting<String> OIDC_CLIENT_ID =
      Setting.text("oidc.client_id", "", "The console's client at oidc.issuer.");

  public static final Setting<String> OIDC_CLIENT_SECRET =
      Setting.text("oidc.client_secret", "", "The secret of oidc.client_id.");

  public static final Setting<String> OIDC_REDIRECT_URL =
      Setting.text(
          "oidc.redirect_url",
          "",
          "The console's /login as browsers reach it. Blank means the address that the browser used.");

  public static final Setting<String> OIDC_SCOPES =
      Setting.text(
          "oidc.scopes",
          "openid profile",
          "The scopes that are asked for, with spaces between them.");

  public static final Setting<String> OIDC_NAME_CLAIM =
      Setting.text(
          "oidc.name_claim",
          "preferred_username",
          "The ID token's claim that gives the user's name.");

  public static final Setting<String> OIDC_GROUPS_CLAIM =
      Setting.text(
          "oidc.groups_claim", "groups", "The ID token's claim that lists the user's groups.");

  public static final Setting<String> VIEWERS =
      Setting.text(
          "directory.viewers",
          "",
          "The groups whose members are viewers, with semicolons between them.");

  public static final Setting<String> CREWS =
      Setting.text(
          "directory.crews",
          "",
          "The groups whose members are crew members, with semicolons between them.");

  public static final Setting<String> DISPATCHERS =
      Setting.text(
          "directory.dispatchers",
          "",
          "The groups whose members are dispatchers, with semicolons between them.");

  public static final Setting<String> ADMINISTRATORS =
      Setting.text(
          "directory.administrators",
          "",
          "The groups whose members are administrators, with semicolons between them.");

  private static final String LOOPBACK = "(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?";
  private static final String HOST = "([\\w.-]+|\\[[\\p{XDigit}:]+])(:\\d+)?";
  private static final Pattern LDAP =
      Pattern.compile("(ldaps://" + HOST + "|ldap://" + LOOPBACK + ")/?");
  private static final Pattern WEB =
      Pattern.compile("(https://" + HOST + "|http://" + LOOPBACK + ")(/[\\w./~:@-]*)?");

  private DirectorySettings() {}

  public static boolean has(String key) {
    return Stream.of("ldap.", "oidc.", "directory.").anyMatch(key::startsWith);
  }

  /** Refuses what would let nobody in, or would send a password in the clear. */
  public static void check(Settings settings) {
    String servers = settings.get(LDAP_URL);
    String issuer = settings.get(OIDC_ISSUER);
    if (!servers.isEmpty()) {
      require(
          Pattern.compile("\\s+").splitAsStream(servers).allMatch(LDAP.asMatchPredicate()),
          LDAP_URL,
          "is ldaps://HOST:PORT, or ldap:// on loopback");
      require(
          settings.get(LDAP_BASE_DN).contains("="),
          LDAP_BASE_DN,
          "must name an entry, such as dc=example,dc=org");
      require(
          settings.get(LDAP_USER_ATTRIBUTE).matches("[A-Za-z][A-Za-z0-9-]*"),
          LDAP_USER_ATTRIBUTE,
          "must be one attribute's name");
      require(
          settings.get(LDAP_BIND_DN).isEmpty() || !settings.get(LDAP_PASSWORD).isEmpty(),
          LDAP_PASSWORD,
          "is needed with ldap.bind_dn");
    }
    if (!issuer.isEmpty()) {
      require(
          WEB.matcher(issuer).matches(),
          OIDC_ISSUER,
          "is https://HOST/PATH, or http:// on loopback");
      for (Setting<String> needed : List.of(OIDC_CLIENT_ID, OIDC_CLIENT_SECRET)) {
        require(!settings.get(needed).isEmpty(), needed, "is needed with oidc.issuer");
      }
      String back = settings.get(OIDC_REDIRECT_URL);
      require(
          back.isEmpty() || (WEB.matcher(back).matches() && back.endsWith("/login")),
          OIDC_REDIRECT_URL,
          "is https://HOST/login");
    }
    require(
        (servers.isEmpty() && issuer.isEmpty())
            || Stream.of(VIEWERS, CREWS, DISPATCHERS, ADMINISTRATORS)
                .anyMatch(groups -> !settings.get(groups).isEmpty()),
        DISPATCHERS,
        "or another role needs a group, or nobody from the directory can log in");
  }

  private static void require(boolean holds, Setting<String> setting, String rule) {
    if (!holds) {
      throw new BadInputException(setting.key(), rule);
    }
  }
}
