// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal.views;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.shortlist.ui.internal.CurrentScreening;
import org.shortlist.ui.internal.FactorSelection;

/** Links a view's selection of factors to that of the other views and the study editor. */
final class FactorLink implements ISelectionProvider, ISelectionListener, IPartListener2 {
  private final IViewPart view;
  private final ListenerList<ISelectionChangedListener> listeners = new ListenerList<>();
  private ISelection selection = StructuredSelection.EMPTY;
  private Consumer<List<String>> follower = factors -> {};
  private Runnable onVisible = () -> {};

  FactorLink(IViewPart view) {
    this.view = view;
  }

  /** Starts following the other parts, and telling the view when it comes into sight. */
  void connect(Consumer<List<String>> selected, Runnable visible) {
    follower = selected;
    onVisible = visible;
    view.getSite().setSelectionProvider(this);
    view.getSite().getPage().addSelectionListener(this);
    view.getSite().getPage().addPartListener(this);
  }

  void disconnect() {
    view.getSite().getPage().removeSelectionListener(this);
    view.getSite().getPage().removePartListener(this);
  }

  /** Tells the other parts what the user has selected in this view. */
  void publish(List<String> factors) {
    study().ifPresent(study -> setSelection(new FactorSelection(study, factors)));
  }

  @Override
  public void selectionChanged(IWorkbenchPart part, ISelection changed) {
    if (part != view
        && changed instanceof FactorSelection factors
        && !factors.equals(selection)
        && study().equals(Optional.of(factors.study()))) {
      selection = factors;
      follower.accept(factors.names());
    }
  }

  @Override
  public void partVisible(IWorkbenchPartReference part) {
    if (part.getPart(false) == view) {
      onVisible.run();
    }
  }

  @Override
  public ISelection getSelection() {
    return selection;
  }

  @Override
  public void setSelection(ISelection value) {
    selection = value;
    SelectionChangedEvent event = new SelectionChangedEvent(this, value);
    listeners.forEach(listener -> listener.selectionChanged(event));
  }

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.add(listener);
  }

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.remove(listener);
  }

  private static Optional<Path> study() {
    return CurrentScreening.get().session().map(session -> session.study().file());
  }
}
