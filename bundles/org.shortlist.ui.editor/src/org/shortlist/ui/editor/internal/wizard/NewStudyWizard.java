package org.shortlist.ui.editor.internal.wizard;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.PageChangingEvent;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.IWizardContainer;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.shortlist.engine.Response;
import org.shortlist.engine.connector.Connector;
import org.shortlist.engine.connector.Proposer;
import org.shortlist.engine.connector.Proposer.Proposal;
import org.shortlist.engine.connector.Settings;
import org.shortlist.study.internal.draft.Starter;
import org.shortlist.table.Tables;
import org.shortlist.ui.editor.internal.Messages;
import org.shortlist.ui.editor.internal.ModalWork;
import org.shortlist.ui.editor.internal.draft.Topic;
import org.shortlist.ui.editor.internal.sheet.Sheet;
import org.shortlist.ui.internal.Icons;

/** Asks for a model, its factors and a response, and writes a study that is ready to run. */
public final class NewStudyWizard extends Wizard implements INewWizard {

  private final Answers answers = new Answers(this::folder, this::answered);
  private final PlaceStep place = new PlaceStep(this::forget);
  private final ModelStep model = new ModelStep(place, answers);
  private final FactorsStep factors = new FactorsStep(this);
  private final ResponseStep response = new ResponseStep(this, answers);
  private Optional<Proposal> proposal = Optional.empty();
  private List<Object> proposedFor = List.of();

  @Override
  public void init(@Nullable IWorkbench workbench, @Nullable IStructuredSelection selection) {
    setWindowTitle(Messages.get("place.title"));
    setDefaultPageImageDescriptor(Icons.WIZARD_BANNER.descriptor());
    setNeedsProgressMonitor(true);
    IResource chosen =
        selection == null ? null : Adapters.adapt(selection.getFirstElement(), IResource.class);
    if (chosen != null && chosen.isAccessible() && chosen.getProject() != null) {
      place.suggest(chosen instanceof IContainer folder ? folder : chosen.getParent());
    }
  }

  @Override
  public void addPages() {
    List.of(place, model, factors, response).forEach(this::addPage);
  }

  @Override
  public void setContainer(@Nullable IWizardContainer container) {
    super.setContainer(container);
    if (container instanceof WizardDialog dialog) {
      dialog.addPageChangingListener(this::leaving);
    }
  }

  /** Only on the last page, so that nobody misses the threshold, without which a search is dear. */
  @Override
  public boolean canFinish() {
    return getContainer().getCurrentPage() == response && super.canFinish();
  }

  @Override
  public boolean performFinish() {
    Response wanted = response.response();
    Proposal draft = draft(wanted.name());
    Optional<Sheet> own = factors.own();
    Optional<IFile> study =
        ModalWork.write(getContainer(), getWindowTitle(), () -> write(draft, wanted, own));
    study.ifPresent(file -> Projects.show(file, Topic.FACTORS));
    return study.isPresent();
  }

  Optional<Proposal> proposal() {
    return proposal;
  }

  Optional<Connector> connector() {
    return place.isPageComplete() ? Optional.of(place.connector()) : Optional.empty();
  }

  Path folder() {
    return place.folder();
  }

  private boolean isRandom() {
    return proposal
        .map(Proposal::random)
        .orElseGet(() -> answers.get(ModelStep.MODEL.then("random")).orElse(true).equals(true));
  }

  private void leaving(PageChangingEvent event) {
    if (event.getCurrentPage() == model && event.getTargetPage() == factors) {
      event.doit = propose();
    }
  }

  /** Asks a connector that can draft studies, unless it has answered this very question. */
  private boolean propose() {
    Optional<Proposer> proposer = place.connector().proposer();
    List<Object> question = List.of(model.file(), model.output(), folder());
    if (proposer.isEmpty() || question.equals(proposedFor)) {
      return true;
    }
    Path file = model.file().orElseThrow();
    Path folder = folder();
    String output = model.output();
    proposal =
        ModalWork.read(
            getContainer(),
            Messages.get("wizard.proposing"),
            () -> proposer.get().propose(file, folder, output));
    factors.forgetTicks();
    proposedFor = proposal.isPresent() ? question : List.of();
    proposal
        .flatMap(draft -> draft.responses().keySet().stream().findFirst())
        .ifPresent(name -> answers.set(ResponseStep.RESPONSE.then("name"), Optional.of(name)));
    return proposal.isPresent();
  }

  private Proposal draft(String responseName) {
    Connector connector = place.connector();
    Settings reading =
        proposal
            .flatMap(draft -> draft.responses().values().stream().findFirst())
            .orElseGet(() -> answers.of(ResponseStep.READ, connector.responseSettings()));
    return new Proposal(
        proposal
            .map(Proposal::settings)
            .orElseGet(() -> answers.of(ModelStep.MODEL, connector.settings())),
        Map.of(responseName, reading),
        isRandom(),
        proposal.map(factors::ticked).orElse(List.of()),
        proposal.map(Proposal::notes).orElse(List.of()));
  }

  private IFile write(Proposal draft, Response wanted, Optional<Sheet> own)
      throws CoreException, IOException {
    Path file = place.file();
    Path home = place.projectFolder();
    IProject project = Projects.ensure(place.project(), home);
    Path table = Starter.write(file, place.connector(), draft, List.of(wanted));
    if (own.isPresent()) {
      Sheet sheet = own.get().withColumn("low").withColumn("high");
      Tables.writeForPeople(table, sheet.header(), sheet.rows());
    }
    project.refreshLocal(IResource.DEPTH_INFINITE, null);
    return project.getFile(home.relativize(file).toString());
  }

  private void forget() {
    answers.clear();
    proposal = Optional.empty();
    proposedFor = List.of();
  }

  private void answered() {
    if (getContainer().getCurrentPage() instanceof Step step) {
      step.changed();
    }
  }
}
