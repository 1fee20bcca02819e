package org.ttestudio.ui;

import static org.junit.Assert.assertTrue;

import java.time.Duration;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;

/** Posts key events to the window system, as a typist with a US keyboard would. */
final class Keyboard {
  /** Stands for Ctrl+Space in the keys to type. */
  static final String COMPLETE = "▼";

  /** Stands for Ctrl+1. */
  static final String FIX = "①";

  /** Stands for Ctrl+S. */
  static final String SAVE = "■";

  /** Stands for the down arrow. */
  static final String DOWN = "↓";

  private static final String SHIFTED = ">*_";

  private Keyboard() {}

  /** Returns when the last key is handled. With no pause, all keys queue up before the first is. */
  static void type(String keys, Duration pause) {
    for (char key : keys.toCharArray()) {
      switch (String.valueOf(key)) {
        case COMPLETE -> strike(SWT.CTRL, ' ');
        case FIX -> strike(SWT.MOD1, '1');
        case SAVE -> strike(SWT.MOD1, 's');
        case DOWN -> strike(SWT.NONE, SWT.ARROW_DOWN);
        case "\n" -> strike(SWT.NONE, SWT.CR);
        default ->
            strike(
                Character.isUpperCase(key) || SHIFTED.indexOf(key) >= 0 ? SWT.SHIFT : SWT.NONE,
                key);
      }
      long next = System.nanoTime() + pause.toNanos();
      Bench.await("the next key's turn", () -> System.nanoTime() >= next);
    }
    awaitKeys();
  }

  /** Keys arrive in order, so one that does nothing can mark the end. */
  private static void awaitKeys() {
    boolean[] arrived = {false};
    Listener marker = event -> arrived[0] |= event.keyCode == SWT.PAUSE;
    Display.getCurrent().addFilter(SWT.KeyUp, marker);
    try {
      strike(SWT.NONE, SWT.PAUSE);
      Bench.await("the last key", () -> arrived[0]);
    } finally {
      Display.getCurrent().removeFilter(SWT.KeyUp, marker);
    }
    Bench.settle();
  }

  private static void strike(int modifier, int key) {
    // With no window manager, GTK posts to the topmost window, even if that is a list with no
    // focus.
    Bench.shell().moveAbove(null);
    if (modifier != SWT.NONE) {
      post(SWT.KeyDown, modifier);
    }
    post(SWT.KeyDown, key);
    post(SWT.KeyUp, key);
    if (modifier != SWT.NONE) {
      post(SWT.KeyUp, modifier);
    }
  }

  private static void post(int type, int key) {
    Event event = new Event();
    event.type = type;
    if (key >= ' ' && key <= '~') {
      event.character = (char) key;
    } else {
      event.keyCode = key;
    }
    assertTrue("no window has the keyboard", Display.getCurrent().post(event));
  }
}
