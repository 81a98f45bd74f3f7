package io.snell.job;

/** A job with the request that it prices, as submitted. */
public record JobDetail(Job job, String request) {}
