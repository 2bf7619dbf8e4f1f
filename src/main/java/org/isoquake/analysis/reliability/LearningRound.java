package org.isoquake.analysis.reliability;

import java.util.List;

/**
 * What active learning knew after so many points: a result for each limit, and with several for the
 * system.
 */
public record LearningRound(int points, List<Reliability> results) {}
