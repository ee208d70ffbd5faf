/** Collects from the record what the incident report and the tasks' spreadsheet show. */
package org.quakebrake.ejb.report;
