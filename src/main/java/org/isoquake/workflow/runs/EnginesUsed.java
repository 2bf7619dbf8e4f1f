package org.isoquake.workflow.runs;

import java.util.Map;
import org.isoquake.report.CaseResult;

/**
 * The engines behind a report, which a sweep gathers over its cases.
 *
 * @param byPurpose each engine's name and version, by what it was used for
 */
public record EnginesUsed(Map<String, String> byPurpose) implements CaseResult {}
