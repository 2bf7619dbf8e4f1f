/** The coordinate transformations and the elastic beam-columns of users' scripts. */
@NullMarked
package org.isoquake.engine.script.element.member;

import org.jspecify.annotations.NullMarked;
