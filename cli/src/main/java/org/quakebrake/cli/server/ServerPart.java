package org.quakebrake.cli.server;

/** A part of a server that can run without the rest. */
enum ServerPart {
  /** The broker alone, for several nodes to share. */
  BROKER,
  /** The broker and Payara with its resources, for an EAR that is deployed by other means. */
  CONTAINER
}
