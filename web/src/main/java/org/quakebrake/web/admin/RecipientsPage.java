package org.quakebrake.web.admin;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.asset.Team;
import org.quakebrake.ejb.notification.NotificationAdministration;
import org.quakebrake.ejb.notification.NotificationQueue;
import org.quakebrake.ejb.notification.NotificationTopic;
import org.quakebrake.ejb.notification.QueuedNotification;
import org.quakebrake.ejb.notification.Recipient;
import org.quakebrake.ejb.notification.RecipientRules;
import org.quakebrake.ejb.notification.Recipients;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.web.page.Names;
import org.quakebrake.web.page.Viewer;

/** Adds, changes, tests and removes those who are told. */
@Named
@ViewScoped
public class RecipientsPage implements Serializable {
  private static final Recipient BLANK =
      new Recipient(
          "",
          0,
          "",
          Recipient.Medium.MAIL,
          "",
          "ja",
          List.of(),
          List.of(),
          NotificationTopic.offered(),
          true);

  /**
   * A recipient in the list.
   *
   * @param newest the last message to it
   */
  public record Listed(Recipient recipient, @Nullable QueuedNotification newest) {}

  @Inject private Recipients recipients;
  @Inject private NotificationQueue queue;
  @Inject private NotificationAdministration administration;
  @Inject private ReferenceData reference;
  @Inject private Names names;
  @Inject private Viewer viewer;
  @Inject private Outcomes outcomes;

  private final Paged<Listed> rows = Paged.of(this::listed);

  /** The version that the form started from. */
  private Recipient seen = BLANK;

  private String name = "";
  private Recipient.Medium medium = Recipient.Medium.MAIL;
  private String address = "";
  private String key = "";
  private String language = "ja";
  private List<String> lines = List.of();
  private List<String> teams = List.of();
  private List<String> topics = List.of();
  private boolean enabled = true;

  public void startAdding() {
    fill(BLANK);
    language = viewer.getLocale().getLanguage();
  }

  /** The list may have been drawn long ago, so the form takes what is stored now. */
  public void startEditing(Recipient listed) {
    fill(
        recipients.all().stream()
            .filter(one -> one.id().equals(listed.id()))
            .findAny()
            .orElse(listed));
  }

  public void save() {
    Recipient typed =
        new Recipient(
            seen.id(),
            seen.version(),
            name,
            medium,
            address,
            language,
            lines,
            teams,
            topics.stream().map(NotificationTopic::valueOf).toList(),
            enabled);
    outcomes.attempt(() -> administration.save(typed, key), "done.saved", name);
    key = "";
  }

  public void test(Recipient recipient) {
    outcomes.attempt(
        () -> administration.test(recipient), "recipients.testQueued", recipient.name());
  }

  public void remove(Recipient recipient) {
    outcomes.attempt(() -> administration.remove(recipient), "done.removed", recipient.name());
  }

  private void fill(Recipient recipient) {
    seen = recipient;
    name = recipient.name();
    medium = recipient.medium();
    address = recipient.address();
    key = "";
    language = recipient.language();
    lines = new ArrayList<>(recipient.lines());
    teams = new ArrayList<>(recipient.teams());
    topics = new ArrayList<>(recipient.topics().stream().map(NotificationTopic::name).toList());
    enabled = recipient.enabled();
  }

  private List<Listed> listed() {
    Map<String, QueuedNotification> newest = queue.newestOfEach();
    return recipients.all().stream().map(one -> new Listed(one, newest.get(one.id()))).toList();
  }

  /** A team that is no longer listed goes by its id. */
  public String teamName(String id) {
    return reference.assets().team(id).map(Team::name).orElse(id);
  }

  public List<String> teamNames(Recipient recipient) {
    return recipient.teams().stream().map(this::teamName).toList();
  }

  /** Its lines and teams that the railway no longer has, and of which it will hear nothing. */
  public List<String> unlisted(Recipient recipient) {
    return Stream.concat(
            recipient.lines().stream().filter(line -> !names.getLines().contains(line)),
            recipient.teams().stream().filter(team -> reference.assets().team(team).isEmpty()))
        .toList();
  }

  public List<String> getLineChoices() {
    return Stream.concat(names.getLines().stream(), seen.lines().stream())
        .filter(line -> !line.isEmpty())
        .distinct()
        .toList();
  }

  public List<String> getTeamChoices() {
    return Stream.concat(reference.assets().teams().stream().map(Team::id), seen.teams().stream())
        .distinct()
        .toList();
  }

  public List<String> getTopicChoices() {
    return NotificationTopic.offered().stream().map(NotificationTopic::name).toList();
  }

  public List<Recipient.Medium> getMedia() {
    return List.of(Recipient.Medium.values());
  }

  public int getShortestKey() {
    return RecipientRules.SHORTEST_KEY;
  }

  public boolean isAdding() {
    return seen.id().isEmpty();
  }

  public Paged<Listed> getRows() {
    return rows;
  }

  /** What was typed never goes back to the browser. */
  public String getKey() {
    return "";
  }

  public void setKey(String key) {
    this.key = key;
  }

  public String getName() {
    return name;
  }

  public void setName(String name) {
    this.name = name;
  }

  public Recipient.Medium getMedium() {
    return medium;
  }

  public void setMedium(Recipient.Medium medium) {
    this.medium = medium;
  }

  public String getAddress() {
    return address;
  }

  public void setAddress(String address) {
    this.address = address;
  }

  public String getLanguage() {
    return language;
  }

  public void setLanguage(String language) {
    this.language = language;
  }

  public List<String> getLines() {
    return lines;
  }

  public void setLines(List<String> lines) {
    this.lines = lines;
  }

  public List<String> getTeams() {
    return teams;
  }

  public void setTeams(List<String> teams) {
    this.teams = teams;
  }

  public List<String> getTopics() {
    return topics;
  }

  public void setTopics(List<String> topics) {
    this.topics = topics;
  }

  public boolean isEnabled() {
    return enabled;
  }

  public void setEnabled(boolean enabled) {
    this.enabled = enabled;
  }
}
