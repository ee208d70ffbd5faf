/**
 * Inspection tasks: which places shaking calls for, how they are joined into tasks, and what crews
 * report of them.
 */
package org.quakebrake.core.inspection;
