/** The command that tells what other settings would have done. */
package org.quakebrake.cli.comparison;
