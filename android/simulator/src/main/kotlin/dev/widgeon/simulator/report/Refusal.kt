package dev.widgeon.simulator.report

/** A command that cannot be carried out as it was given. */
internal class Refusal(message: String) : Exception(message)
