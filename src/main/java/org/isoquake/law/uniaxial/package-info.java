/** The uniaxial materials of users' OpenSees scripts, with one file for each law. */
@NullMarked
package org.isoquake.law.uniaxial;

import org.jspecify.annotations.NullMarked;
