package org.quakebrake.core.timetable;

/** A GTFS route, under the name that people know. */
public record Route(String id, String name) {}
