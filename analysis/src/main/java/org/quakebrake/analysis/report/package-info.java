/**
 * What people take away from an incident: its report as PDF, and its tasks as a spreadsheet. {@link
 * org.quakebrake.analysis.report.IncidentReport} writes the one, from an {@link
 * org.quakebrake.analysis.report.Incident}.
 */
package org.quakebrake.analysis.report;
