/**
 * Preliminary design of an isolation layer: the equivalent-linear method, and the sizing of
 * bearings.
 */
@NullMarked
package org.isoquake.design;

import org.jspecify.annotations.NullMarked;
