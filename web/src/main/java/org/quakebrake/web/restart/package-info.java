/** The restart board: what keeps each segment from running, and what a dispatcher does about it. */
package org.quakebrake.web.restart;
