package org.isoquake.structure;

/**
 * Which of the models that a script builds is the building.
 *
 * @param number from 1
 * @param amongShaken whether only the models count that the script shakes straight after gravity.
 *     That holds even if the number of its other models depends on its parameters.
 */
public record ModelChoice(int number, boolean amongShaken) {}
