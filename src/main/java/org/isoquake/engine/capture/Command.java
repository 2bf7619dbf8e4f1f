package org.isoquake.engine.capture;

import java.util.List;

/**
 * One OpenSees command, as a script called it.
 *
 * @param words its arguments after substitution. The body of a Tcl {@code pattern} or {@code
 *     section} is not among them, because its commands follow in the log.
 * @param place the file and the line, such as "model.tcl, line 12"
 */
public record Command(String name, List<String> words, String place) {}
