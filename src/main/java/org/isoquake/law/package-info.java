/**
 * The laws of bearings, springs and dampers. Each is one file, which both built-in engines and the
 * OpenSees scripts use.
 */
@NullMarked
package org.isoquake.law;

import org.jspecify.annotations.NullMarked;
