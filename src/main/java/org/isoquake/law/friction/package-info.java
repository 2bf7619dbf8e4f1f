/** The friction models of users' OpenSees scripts, in the units of the script. */
@NullMarked
package org.isoquake.law.friction;

import org.jspecify.annotations.NullMarked;
