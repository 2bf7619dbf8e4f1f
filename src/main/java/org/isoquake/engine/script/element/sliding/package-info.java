/** The flat sliders and the single and triple friction pendulums of users' scripts. */
@NullMarked
package org.isoquake.engine.script.element.sliding;

import org.jspecify.annotations.NullMarked;
