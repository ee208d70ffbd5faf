package org.quakebrake.formats.imports;

import java.util.List;

/**
 * What an import did, or would do.
 *
 * @param items how many stations, segments, trains or hypocentres the file gives
 * @param changes for a timetable, those to the segments
 * @param notes what was left out or assumed, one sentence each
 */
public record ImportReport(
    ImportKind kind, String name, int items, Changes changes, List<String> notes) {}
