package org.isoquake.input;

import java.util.Optional;

/**
 * A key of the study file. Its reading, its messages and its part of the schema all come from this.
 *
 * @param otherwise its default, as a study would write it
 * @param help one line, without a full stop
 */
public record Key<T>(
    String name, Type<T> type, boolean required, Optional<String> otherwise, String help) {}
