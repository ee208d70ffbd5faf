/** Past hypocentres, searched by place. */
package org.quakebrake.core.history;
