/** The elements of users' scripts that join two nodes by uniaxial materials. */
@NullMarked
package org.isoquake.engine.script.element.link;

import org.jspecify.annotations.NullMarked;
