/** Drills on an exercise server: which one is on, its frames, its record and its debrief. */
package org.quakebrake.ejb.drill;
