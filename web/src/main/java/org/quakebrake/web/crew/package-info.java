/** The page for crews: their tasks, the warning of a new threat, and their reports. */
package org.quakebrake.web.crew;
