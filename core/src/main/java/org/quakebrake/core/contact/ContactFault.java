package org.quakebrake.core.contact;

/** Why a contact is open, other than for an earthquake. Of several, the first is told. */
public enum ContactFault {
  PROGRAM_ENDED,
  /** It may have held a stop, so it takes a reset. */
  STATE_UNREADABLE,
  RELAY_FAULT,
  SENSOR_SILENT,
  SENSOR_FAULT,
  DATA_LATE,
  /** The sensor has a vertical, but not both horizontals, and so cannot measure the limit. */
  CHANNELS_MISSING,
  STARTING
}
