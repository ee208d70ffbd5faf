package org.quakebrake.ejb.inspection;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a crew sends in about one task.
 *
 * @param id made by the sender, so that a report which is sent again is taken once; null for a new
 *     one
 * @param version the task's, as it was before the inspection; null for that of now
 * @param reporter the name of who inspected; if blank, the login stands for it
 * @param photographs the files as they came
 */
public record CrewReport(
    @Nullable String id,
    boolean passed,
    @Nullable Long version,
    String reporter,
    String note,
    List<byte[]> photographs) {}
