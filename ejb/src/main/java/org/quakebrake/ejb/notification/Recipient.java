package org.quakebrake.ejb.notification;

import java.io.Serializable;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.input.WireName;

/**
 * A mailbox or a program that is told.
 *
 * @param id empty until it is stored
 * @param version rises with each change
 * @param language {@code en} or {@code ja}
 * @param lines those that it hears of; empty for all
 * @param teams the ids of those whose tasks and warnings it gets; empty for all
 */
public record Recipient(
    String id,
    long version,
    String name,
    Medium medium,
    String address,
    String language,
    List<String> lines,
    List<String> teams,
    List<NotificationTopic> topics,
    boolean enabled)
    implements Serializable {

  /** How it is reached. */
  public enum Medium implements WireName {
    MAIL,
    WEBHOOK
  }

  public Recipient {
    lines = List.copyOf(lines);
    teams = List.copyOf(teams);
    topics = List.copyOf(topics);
  }

  /** For lists and the audit log. A webhook's path and query may hold a token, and are left out. */
  public String shownAddress() {
    if (medium == Medium.MAIL) {
      return address;
    }
    URI uri = URI.create(address);
    String origin = uri.getScheme() + "://" + uri.getRawAuthority();
    return address.length() > origin.length() + 1 ? origin + "/…" : origin;
  }

  Locale locale() {
    return language.equals("ja") ? Locale.JAPANESE : Locale.ROOT;
  }

  boolean hearsOfLine(String line) {
    return lines.isEmpty() || lines.contains(line);
  }

  /** A team's recipient follows its team to any line. */
  boolean hearsOfWork(String line, @Nullable String team) {
    return teams.isEmpty() ? hearsOfLine(line) : team != null && teams.contains(team);
  }
}
