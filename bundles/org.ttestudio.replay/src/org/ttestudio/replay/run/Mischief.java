package org.ttestudio.replay.run;

/** A misbehaving device, which may tamper with frames just before they meet policing. */
public interface Mischief {
  Mischief NONE = (frame, door, time) -> door.offerAt(frame, time);

  /** Has the frame offered to the door, or whatever it makes of it. */
  void forward(Frame frame, Door door, long time);
}
