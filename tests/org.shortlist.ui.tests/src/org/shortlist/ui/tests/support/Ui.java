// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.tests.support;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.File;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.IHandlerService;
import org.shortlist.core.internal.StudyMarkers;
import org.shortlist.study.Progress;
import org.shortlist.study.Session;
import org.shortlist.ui.internal.CurrentScreening;
import org.shortlist.ui.internal.ShortlistUi;
import org.shortlist.ui.internal.commands.Screenings;
import org.shortlist.ui.internal.widgets.Background;

/** Drives the workbench from its UI thread, through the widgets that a user sees. */
public final class Ui {
  private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("patience", 120));

  private Ui() {}

  public static IWorkbenchPage page() {
    return ShortlistUi.page();
  }

  /** The session that the views show. */
  public static Session session() {
    waitFor("a session on show", () -> CurrentScreening.get().session().isPresent());
    return CurrentScreening.get().session().orElseThrow();
  }

  /** Waits until the session on show is at rest with a status, and the views have caught up. */
  public static Session waitUntil(Progress.Status status) {
    waitFor(
        "the status " + status,
        () -> !CurrentScreening.get().isAtWork() && session().progress().status() == status);
    settle();
    return session();
  }

  /** Dispatches events until a condition holds. */
  public static void waitFor(String what, BooleanSupplier condition) {
    long end = System.nanoTime() + PATIENCE.toNanos();
    Display display = Display.getCurrent();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() > end) {
        screenshot(page().getWorkbenchWindow().getShell(), "timeout");
        fail("Waited in vain for " + what);
      }
      for (int events = 0; events < 100; events++) {
        if (!display.readAndDispatch()) {
          LockSupport.parkNanos(2_000_000);
          break;
        }
      }
    }
  }

  /** Waits until studies are checked and opened, and the views have drawn all that they know. */
  public static void settle() {
    long[] quietSince = {System.nanoTime()};
    waitFor(
        "the workbench to settle",
        () -> {
          if (Stream.of(StudyMarkers.FAMILY, Screenings.FAMILY, Background.FAMILY)
              .anyMatch(family -> Job.getJobManager().find(family).length > 0)) {
            quietSince[0] = System.nanoTime();
          }
          return System.nanoTime() - quietSince[0] > 300_000_000
              && !Display.getCurrent().readAndDispatch();
        });
  }

  /** Waits for a window whose title holds a text. */
  public static Shell shell(String title) {
    waitFor("the window " + title, () -> findShell(title).isPresent());
    return findShell(title).orElseThrow();
  }

  /**
   * Runs code that opens a modal dialog, now or later, and answers the dialog. The answer must
   * close it.
   */
  public static void inDialog(String title, Runnable opener, Consumer<Shell> answer) {
    Display display = Display.getCurrent();
    CompletableFuture<Void> answered = new CompletableFuture<>();
    display.asyncExec(() -> answer(title, answer, answered));
    try {
      opener.run();
      waitFor("the dialog " + title, answered::isDone);
      answered.join();
    } finally {
      answered.cancel(false);
    }
  }

  private static void answer(String title, Consumer<Shell> answer, CompletableFuture<Void> done) {
    Optional<Shell> dialog = findShell(title);
    if (done.isDone()) {
      return;
    }
    if (dialog.isEmpty()) {
      Display.getCurrent().timerExec(20, () -> answer(title, answer, done));
      return;
    }
    try {
      answer.accept(dialog.get());
      done.complete(null);
    } catch (RuntimeException | AssertionError e) {
      done.completeExceptionally(e);
      dialog.filter(shell -> !shell.isDisposed()).ifPresent(Shell::close);
    }
  }

  /** The controls of a type within a control, in the order of their creation. */
  public static <T extends Control> List<T> all(Control root, Class<T> type) {
    List<T> found = new ArrayList<>();
    if (type.isInstance(root)) {
      found.add(type.cast(root));
    }
    if (root instanceof Composite composite) {
      Arrays.stream(composite.getChildren()).forEach(child -> found.addAll(all(child, type)));
    }
    return found;
  }

  /** The button with a text, leaving out mnemonics; a visible one if there are several. */
  public static Button button(Control root, String text) {
    return all(root, Button.class).stream()
        .filter(button -> Action.removeMnemonics(button.getText()).equals(text))
        .min(Comparator.comparing(button -> !button.isVisible()))
        .orElseThrow(() -> new AssertionError("There is no button " + text));
  }

  /** Presses, toggles or chooses a button. */
  public static void click(Button button) {
    assertTrue(button.isEnabled(), button.getText() + " is disabled");
    if ((button.getStyle() & SWT.RADIO) != 0) {
      Arrays.stream(button.getParent().getChildren())
          .filter(other -> other instanceof Button && (other.getStyle() & SWT.RADIO) != 0)
          .forEach(other -> ((Button) other).setSelection(other == button));
    } else if ((button.getStyle() & (SWT.CHECK | SWT.TOGGLE)) != 0) {
      button.setSelection(!button.getSelection());
    }
    button.notifyListeners(SWT.Selection, new Event());
  }

  /** Executes a command as a menu would. */
  public static void command(String id) {
    try {
      page().getWorkbenchWindow().getService(IHandlerService.class).executeCommand(id, null);
    } catch (CommandException e) {
      fail("The command " + id + " failed", e);
    }
  }

  /** All the text in the visible labels, links and fields within a control. */
  public static String text(Control root) {
    StringJoiner text = new StringJoiner("\n");
    for (Control control : all(root, Control.class)) {
      if (!control.isVisible()) {
        continue;
      }
      if (control instanceof Label label) {
        text.add(label.getText());
      } else if (control instanceof CLabel label) {
        text.add(String.valueOf(label.getText()));
      } else if (control instanceof Link link) {
        text.add(link.getText());
      } else if (control instanceof Text field) {
        text.add(field.getText());
      } else if (control instanceof StyledText field) {
        text.add(field.getText());
      }
    }
    return text.toString();
  }

  /**
   * Saves a picture of a control in the folder that {@code shortlist.screenshots} names, if any.
   */
  public static void screenshot(Control control, String name) {
    String folder = System.getProperty("shortlist.screenshots", "");
    if (folder.isEmpty()) {
      return;
    }
    long end = System.nanoTime() + 400_000_000;
    waitFor("the screen to be painted", () -> System.nanoTime() > end);
    Display display = control.getDisplay();
    Rectangle area =
        control instanceof Shell shell
            ? withMenuBar(shell)
            : display.map(control.getParent(), null, control.getBounds());
    Image image = new Image(display, area.width, area.height);
    GC screen = new GC(display);
    screen.copyArea(image, area.x, area.y);
    screen.dispose();
    ImageLoader loader = new ImageLoader();
    loader.data = new ImageData[] {image.getImageData()};
    image.dispose();
    new File(folder).mkdirs();
    loader.save(new File(folder, name + ".png").getPath(), SWT.IMAGE_PNG);
  }

  /**
   * Saves a picture of the window. On a large screen it also takes the window at the size of a
   * small one.
   */
  public static void screenshotWindow(String name) {
    Shell shell = ShortlistUi.shell();
    shell.getDisplay().setCursorLocation(0, 0);
    settle();
    screenshot(shell, name);
    Rectangle screen = shell.getDisplay().getClientArea();
    if (screen.height > 1000) {
      shell.setMaximized(false);
      shell.setBounds(0, 0, 1280, 720);
      settle();
      screenshot(shell, name + "-small");
      shell.setBounds(screen);
    }
  }

  /** Without a window manager, a shell's bounds include trimmings that are not there. */
  private static Rectangle withMenuBar(Shell shell) {
    Rectangle area = shell.getDisplay().map(shell, null, shell.getClientArea());
    area.add(new Rectangle(area.x, shell.getLocation().y, 1, 1));
    return area;
  }

  private static Optional<Shell> findShell(String title) {
    return Arrays.stream(Display.getCurrent().getShells())
        .filter(shell -> shell.getParent() != null && shell.isVisible())
        .filter(shell -> shell.getText().contains(title))
        .findFirst();
  }
}
