package org.isoquake.engine.script.element;

import org.isoquake.structure.fem.ModelElement;

/**
 * An element of a user's script, with its load and the Rayleigh damping that it really takes.
 *
 * @param load the sum of its loads in all the patterns that act during the earthquake
 */
public record ScriptElement(
    int tag, int from, int to, Ends ends, Behaviour behaviour, MemberLoad load, Rayleigh rayleigh)
    implements ModelElement {}
