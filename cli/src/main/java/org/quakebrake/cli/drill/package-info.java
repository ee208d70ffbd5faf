/** The command with which an instructor runs a drill. */
package org.quakebrake.cli.drill;
