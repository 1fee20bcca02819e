package org.ttestudio.replay;

/** One fragment of one packet on its way. */
record Frame(int flow, long packet, int fragment, Setup.Stream stream, int priority) {}
