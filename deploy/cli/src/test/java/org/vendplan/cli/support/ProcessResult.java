package org.vendplan.cli.support;

/** A process's exit status, standard output and standard error. */
public record ProcessResult(int status, String out, String err) {}
