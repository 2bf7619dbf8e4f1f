package org.isoquake.engine;

import org.isoquake.response.Channel;

/** The samples of one channel, one for each instant of a history. */
public record ChannelTrace(Channel channel, double[] samples) {}
