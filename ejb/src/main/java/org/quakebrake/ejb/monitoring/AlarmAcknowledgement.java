package org.quakebrake.ejb.monitoring;

import java.time.Instant;

/** That someone acknowledged one cause of the alarm. */
public record AlarmAcknowledgement(String id, String cause, String by, Instant at) {}
