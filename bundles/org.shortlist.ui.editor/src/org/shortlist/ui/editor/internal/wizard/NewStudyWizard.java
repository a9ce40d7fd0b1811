// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.wizard;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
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
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.shortlist.draft.internal.trial.ModelSetup;
import org.shortlist.draft.internal.trial.ReadingRule;
import org.shortlist.engine.Response;
import org.shortlist.engine.connector.Connector;
import org.shortlist.engine.connector.Proposer;
import org.shortlist.engine.connector.Proposer.Proposal;
import org.shortlist.engine.connector.Settings;
import org.shortlist.study.internal.draft.Starter;
import org.shortlist.table.Tables;
import org.shortlist.ui.editor.internal.EditorMessages;
import org.shortlist.ui.editor.internal.ModalWork;
import org.shortlist.ui.editor.internal.draft.Topic;
import org.shortlist.ui.editor.internal.sheet.FactorSheet;
import org.shortlist.ui.internal.Icons;

/** Asks for a model, its factors and a response, and writes a study that is ready to run. */
public final class NewStudyWizard extends Wizard implements INewWizard {

  private final WizardEntries answers = new WizardEntries(this::folder, this::answered);
  private final PlaceStep place = new PlaceStep(this::forget);
  private final ModelStep model = new ModelStep(place, answers);
  private final FactorsStep factors = new FactorsStep(this);
  private final InputFilePages inputFiles = new InputFilePages(place);
  private final ResponseStep response = new ResponseStep(this, answers);
  private Optional<Proposal> proposal = Optional.empty();
  private List<Object> proposedFor = List.of();
  private String namedAfter = "";
  private boolean startsFromModel;

  @Override
  public void init(@Nullable IWorkbench workbench, @Nullable IStructuredSelection selection) {
    setWindowTitle(EditorMessages.get("place.title"));
    setDefaultPageImageDescriptor(Icons.WIZARD_BANNER.descriptor());
    setNeedsProgressMonitor(true);
    IResource chosen =
        selection == null ? null : Adapters.adapt(selection.getFirstElement(), IResource.class);
    if (chosen != null && chosen.isAccessible() && chosen.getProject() != null) {
      place.suggest(chosen instanceof IContainer folder ? folder : chosen.getParent());
    }
  }

  /** Skips the first page, since a model's files tell the study's name, place and kind. */
  void startFrom(List<Path> files) {
    place.suggest(files.get(0));
    model.suggest(files.get(0));
    inputFiles.suggest(files);
    startsFromModel = true;
  }

  @Override
  public void addPages() {
    List.of(place, model, factors).forEach(this::addPage);
    inputFiles.steps().forEach(this::addPage);
    addPage(response);
  }

  /** The pages that the chosen kind of model needs. */
  private List<WizardStep> route() {
    List<WizardStep> steps = new ArrayList<>(List.of(place));
    steps.addAll(place.draftsFromInputFiles() ? inputFiles.steps() : List.of(model, factors));
    steps.add(response);
    return steps;
  }

  @Override
  public IWizardPage getStartingPage() {
    return route().get(startsFromModel && place.isPageComplete() ? 1 : 0);
  }

  @Override
  public @Nullable IWizardPage getNextPage(@Nullable IWizardPage page) {
    int next = route().indexOf(page) + 1;
    return next < route().size() ? route().get(next) : null;
  }

  @Override
  public @Nullable IWizardPage getPreviousPage(@Nullable IWizardPage page) {
    int previous = route().indexOf(page) - 1;
    return previous >= 0 ? route().get(previous) : null;
  }

  @Override
  public void setContainer(@Nullable IWizardContainer container) {
    super.setContainer(container);
    if (container instanceof WizardDialog dialog) {
      dialog.addPageChangingListener(this::leaving);
    }
  }

  /** Only on the last page, which tells what was assumed. */
  @Override
  public boolean canFinish() {
    return getContainer().getCurrentPage() == response
        && route().stream().allMatch(WizardStep::isPageComplete);
  }

  @Override
  public boolean performFinish() {
    Response wanted = response.response();
    Optional<ModelSetup> setup = inputFiles.setup().filter(any -> place.draftsFromInputFiles());
    Optional<FactorSheet> own = factors.own().filter(any -> setup.isEmpty());
    Callable<IFile> writing =
        () -> {
          if (setup.isEmpty()) {
            return write(draft(wanted.name()), Map.of(), wanted, own);
          }
          ModelSetup.Drafted drafted = setup.get().draft(folder(), wanted.name());
          return write(drafted.proposal(), drafted.templates(), wanted, own);
        };
    Optional<IFile> study = ModalWork.write(getContainer(), getWindowTitle(), writing);
    study.ifPresent(file -> Projects.show(file, Topic.FACTORS));
    return study.isPresent();
  }

  Optional<Proposal> proposal() {
    return proposal;
  }

  /** What the trial of a simulator showed. */
  List<String> notes() {
    return place.draftsFromInputFiles() ? inputFiles.notes() : List.of();
  }

  /** The connector, unless the study is drafted and so needs none of its keys. */
  Optional<Connector> connector() {
    return place.isPageComplete() && !place.draftsFromInputFiles() && place.proposer().isEmpty()
        ? Optional.of(place.connector())
        : Optional.empty();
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
    } else if (event.getCurrentPage() instanceof WizardStep step
        && event.getTargetPage() == getNextPage(step)
        && place.draftsFromInputFiles()) {
      event.doit = inputFiles.leave(step, getContainer());
      inputFiles
          .rule()
          .filter(
              rule ->
                  event.doit
                      && event.getTargetPage() == response
                      && !rule.name().equals(namedAfter))
          .ifPresent(this::nameResponse);
    }
  }

  /** A name that the user has typed stays until they choose another number. */
  private void nameResponse(ReadingRule rule) {
    namedAfter = rule.name();
    answers.set(ResponseStep.RESPONSE.then("name"), Optional.of(rule.name()));
  }

  /** Asks a connector that can draft studies, unless it has answered this very question. */
  private boolean propose() {
    Optional<Proposer> proposer = place.proposer();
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
            EditorMessages.get("wizard.proposing"),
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

  private IFile write(
      Proposal draft, Map<Path, byte[]> templates, Response wanted, Optional<FactorSheet> own)
      throws CoreException, IOException {
    Path file = place.file();
    Path home = place.projectFolder();
    IProject project = Projects.ensure(place.project(), home);
    Path table = Starter.write(file, place.connector(), draft, List.of(wanted), templates);
    if (own.isPresent()) {
      FactorSheet sheet = own.get().withColumn("low").withColumn("high");
      Tables.writeForPeople(table, sheet.header(), sheet.rows());
    }
    project.refreshLocal(IResource.DEPTH_INFINITE, null);
    return project.getFile(home.relativize(file).toString());
  }

  private void forget() {
    answers.clear();
    namedAfter = "";
    proposal = Optional.empty();
    proposedFor = List.of();
  }

  private void answered() {
    if (getContainer().getCurrentPage() instanceof WizardStep step) {
      step.changed();
    }
  }
}
