package org.quakebrake.ejb.railway;

/** The CDI event that has a part's owner read it from the database again. */
public record Outdated(ReferencePart part) {}
