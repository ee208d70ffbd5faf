/** Works out from a timetable when each train is in each segment. */
package org.quakebrake.core.timetable;
