// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal.launch;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.ui.console.ConsolePlugin;
import org.eclipse.ui.console.IConsole;
import org.eclipse.ui.console.IConsoleConstants;
import org.eclipse.ui.console.MessageConsole;
import org.eclipse.ui.console.MessageConsoleStream;
import org.shortlist.study.Progress;
import org.shortlist.study.Session;
import org.shortlist.ui.internal.Icons;
import org.shortlist.ui.internal.ShortlistUi;
import org.shortlist.ui.internal.StateWords;
import org.shortlist.ui.internal.UiMessages;

/** Gives each screening a console, with what its model prints and why it stopped. */
public final class ModelConsoles implements Session.Listener {
  private static final int CHARACTERS_KEPT = 200_000;

  private final Map<Path, ModelConsole> consoles = new ConcurrentHashMap<>();
  private final Set<Session> running = ConcurrentHashMap.newKeySet();

  @Override
  public void changed(Session session) {
    Progress progress = session.progress();
    if (progress.status() == Progress.Status.RUNNING) {
      if (running.add(session)) {
        printed(session, UiMessages.get("modelConsoles.consoleStarted", session.outputFolder()));
      }
    } else if (running.remove(session)) {
      printed(session, (StateWords.status(session) + " " + progress.message()).strip());
    }
  }

  @Override
  public void printed(Session session, String line) {
    if (ShortlistUi.isOpen()) {
      consoles.computeIfAbsent(session.outputFolder(), folder -> add(session)).stream.println(line);
    }
  }

  private ModelConsole add(Session session) {
    ModelConsole console = new ModelConsole(session);
    ShortlistUi.later(
        () -> ConsolePlugin.getDefault().getConsoleManager().addConsoles(new IConsole[] {console}));
    return console;
  }

  private final class ModelConsole extends MessageConsole {
    private final MessageConsoleStream stream = newMessageStream();

    ModelConsole(Session session) {
      super(
          UiMessages.get("modelConsoles.consoleName", StateWords.name(session)),
          IConsoleConstants.MESSAGE_CONSOLE_TYPE,
          Icons.STUDY.descriptor(),
          StandardCharsets.UTF_8.name(),
          true);
      setWaterMarks(CHARACTERS_KEPT, CHARACTERS_KEPT + CHARACTERS_KEPT / 4);
    }

    @Override
    protected void dispose() {
      consoles.values().remove(this);
      super.dispose();
    }
  }
}
