package org.quakebrake.ejb.account;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quakebrake.core.input.WireName;

/** What a user may do. Each role includes those before it. */
public enum Role implements WireName {
  VIEWER,
  /** Reports on inspections, and can neither stop nor release. */
  CREW,
  DISPATCHER,
  ADMINISTRATOR;

  public static final String VIEWER_NAME = "viewer";
  public static final String CREW_NAME = "crew";
  public static final String DISPATCHER_NAME = "dispatcher";
  public static final String ADMINISTRATOR_NAME = "administrator";

  public boolean includes(Role other) {
    return compareTo(other) >= 0;
  }

  /** The container's names for this role and those that it includes. */
  public Set<String> groups() {
    return Stream.of(values())
        .filter(this::includes)
        .map(Role::wireName)
        .collect(Collectors.toSet());
  }
}
