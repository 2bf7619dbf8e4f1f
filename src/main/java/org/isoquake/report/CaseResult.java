package org.isoquake.report;

/**
 * A small record that a chapter hands to a sweep, which compares it with those of its other cases.
 * It must survive being written as JSON.
 */
public interface CaseResult {}
