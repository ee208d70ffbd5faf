/** The stored inspection tasks, and the way of assignments, reports and photographs to them. */
package org.quakebrake.ejb.inspection;
