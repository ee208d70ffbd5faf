/** Self-contained HTML pages with SVG charts, and the page that draws one record. */
package org.quakebrake.analysis.plot;
