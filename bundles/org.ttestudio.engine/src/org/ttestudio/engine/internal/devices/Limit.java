package org.ttestudio.engine.internal.devices;

/** The kinds of limit. A board can be told to waive some, which shows the one that binds. */
enum Limit {
  QUEUES,
  BUFFER,
  GATES,
  /** That guard bands keep out of reserved time. */
  RESERVE,
  VLANS,
  /** That the admitted unscheduled flows keep their queues and their bounds. */
  BOUNDS
}
