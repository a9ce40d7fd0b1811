// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.services.IServiceLocator;
import org.shortlist.engine.Sign;
import org.shortlist.ui.editor.internal.EditorMessages;
import org.shortlist.ui.editor.internal.draft.EditedStudy;
import org.shortlist.ui.editor.internal.field.FormWidgets;
import org.shortlist.ui.editor.internal.sheet.FactorSheet;
import org.shortlist.ui.internal.Icons;
import org.shortlist.ui.internal.widgets.Actions;

/** The factor table's tool bar, context menu and keys. */
public final class GridActions {
  private static final String ID = "org.shortlist.ui.editor.";

  private final EditedStudy draft;
  private final FactorGrid grid;
  private final Cursor cursor;
  private final Edits edits;
  private final List<Command> commands = new ArrayList<>();
  private final List<Command> rows;

  private final List<Command> values;
  private final List<Command> clipboard;
  private final List<Command> menuOnly;
  private final Command add;
  private final Command paste;
  private final Command importFile;

  /** Gives a table its menu, and its keys for as long as it has the focus. */
  public GridActions(EditedStudy draft, FactorGrid grid, Cursor cursor, IServiceLocator services) {
    this.draft = draft;
    this.grid = grid;
    this.cursor = cursor;
    edits = new Edits(grid, cursor);
    IntPredicate always = selected -> true;
    IntPredicate some = selected -> selected > 0;
    IntPredicate movable = selected -> selected > 0 && !grid.lens().isSorted();
    add = new Command("action.add", always, edits::add).icon(Icons.ADD).key(ID + "addFactor");
    paste =
        new Command("action.paste", always, edits::paste)
            .shared(ISharedImages.IMG_TOOL_PASTE)
            .key(IWorkbenchCommandConstants.EDIT_PASTE);
    importFile =
        new Command("action.import", always, () -> edits.importFile(draft.folder()))
            .icon(Icons.IMPORT);
    rows =
        List.of(
            add,
            new Command("action.delete", some, edits::delete)
                .icon(Icons.REMOVE)
                .key(IWorkbenchCommandConstants.EDIT_DELETE),
            new Command("action.up", movable, () -> edits.step(-1))
                .icon(Icons.UP)
                .key(ID + "moveUp"),
            new Command("action.down", movable, () -> edits.step(1))
                .icon(Icons.DOWN)
                .key(ID + "moveDown"));

    values =
        List.of(
            new Command("action.plus", some, () -> edits.setSign(Sign.PLUS)).icon(Icons.SIGN_PLUS),
            new Command("action.minus", some, () -> edits.setSign(Sign.MINUS))
                .icon(Icons.SIGN_MINUS),
            new Command("action.unknown", some, () -> edits.setSign(Sign.UNKNOWN))
                .icon(Icons.SIGN_UNKNOWN),
            new Command("action.group", some, edits::setGroup).icon(Icons.GROUP),
            new Command("action.percent", some, edits::setPercent).icon(Icons.PERCENT));
    clipboard =
        List.of(
            new Command("action.cut", some, edits::cut)
                .shared(ISharedImages.IMG_TOOL_CUT)
                .key(IWorkbenchCommandConstants.EDIT_CUT),
            new Command("action.copy", some, edits::copy)
                .shared(ISharedImages.IMG_TOOL_COPY)
                .key(IWorkbenchCommandConstants.EDIT_COPY),
            paste,
            importFile);
    menuOnly =
        List.of(
            new Command("action.edit", some, () -> cursor.edit("")).key(ID + "editCell"),
            new Command("action.all", always, () -> grid.select(grid.shown()))
                .key(IWorkbenchCommandConstants.EDIT_SELECT_ALL),
            new Command("action.top", movable, () -> edits.moveTo(0)),
            new Command("action.bottom", movable, () -> edits.moveTo(grid.sheet().size())),
            new Command("action.order", selected -> grid.lens().isSorted(), edits::keepOrder)
                .icon(Icons.KEEP_ORDER));
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(this::fill);
    grid.table().setMenu(menu.createContextMenu(grid.table()));
    grid.table().addListener(SWT.Dispose, event -> menu.dispose());
    bindKeys(services);
  }

  /** Adds the tool bar to a parent. */
  public ToolBar createToolBar(Composite parent) {
    ToolBarManager manager = new ToolBarManager(SWT.FLAT);
    addGroups(manager, List.of(rows, List.of(paste, importFile), values));
    ToolBar tools = manager.createControl(parent);
    tools.addListener(SWT.Dispose, event -> manager.dispose());
    return tools;
  }

  /** Adds buttons for the three ways to fill an empty table. */
  public void createFirstSteps(FormWidgets kit, Composite parent) {
    Composite buttons = kit.group(parent, 3);
    kit.button(buttons, EditorMessages.get("table.add"), add::run);
    kit.button(buttons, EditorMessages.get("table.paste"), paste::run);
    kit.button(buttons, EditorMessages.get("table.import"), importFile::run);
  }

  /** Enables what applies to so many selected rows. */
  public void update(int selected) {
    boolean editable = draft.factors().isEditable();
    commands.forEach(command -> command.setEnabled(editable && command.applies.test(selected)));
  }

  private void fill(IMenuManager menu) {
    update(grid.selected().size());
    addGroups(menu, List.of(values, rows, clipboard, menuOnly));
    MenuManager columns = new MenuManager(EditorMessages.get("action.addColumn"));
    KnownColumns.missing(draft)
        .forEach(name -> columns.add(Actions.of(name, () -> edits.addColumn(name))));
    columns.add(Actions.of(EditorMessages.get("action.otherColumn"), edits::addOwnColumn));
    menu.add(new Separator());
    menu.add(columns);
    String here = grid.sheet().header().get(cursor.column());
    if (FactorSheet.REQUIRED.stream().noneMatch(here::equalsIgnoreCase)) {
      menu.add(Actions.of(EditorMessages.get("action.deleteColumn", here), edits::deleteColumn));
    }
  }

  /** The keys are the table's only while it has the focus: in a text box they edit the text. */
  private void bindKeys(IServiceLocator services) {
    IHandlerService handlers = services.getService(IHandlerService.class);
    IContextService contexts = services.getService(IContextService.class);
    List<IHandlerActivation> active = new ArrayList<>();
    List<IContextActivation> scopes = new ArrayList<>();
    Runnable release =
        () -> {
          handlers.deactivateHandlers(active);
          active.forEach(activation -> activation.getHandler().dispose());
          active.clear();
          contexts.deactivateContexts(scopes);
          scopes.clear();
        };
    Table table = grid.table();
    table.addListener(SWT.FocusOut, event -> release.run());
    table.addListener(SWT.Dispose, event -> release.run());
    table.addListener(
        SWT.FocusIn,
        event -> {
          release.run();
          scopes.add(contexts.activateContext(ID + "factorTable"));
          for (Command command : commands) {
            String id = command.getActionDefinitionId();
            if (id != null) {
              active.add(handlers.activateHandler(id, new ActionHandler(command)));
            }
          }
        });
  }

  private static void addGroups(IContributionManager manager, List<List<Command>> groups) {
    for (List<Command> group : groups) {
      manager.add(new Separator());
      group.forEach(manager::add);
    }
  }

  /** An action that applies, or not, to a number of selected rows. */
  private final class Command extends Action {
    private final IntPredicate applies;
    private final Runnable work;

    Command(String label, IntPredicate applies, Runnable work) {
      super(EditorMessages.get(label));
      this.applies = applies;
      this.work = work;

      setToolTipText(removeMnemonics(getText()));
      commands.add(this);
    }

    Command icon(Icons icon) {
      setImageDescriptor(icon.descriptor());
      return this;
    }

    Command shared(String image) {
      setImageDescriptor(PlatformUI.getWorkbench().getSharedImages().getImageDescriptor(image));
      return this;
    }

    Command key(String command) {
      setActionDefinitionId(command);
      return this;
    }

    @Override
    public void run() {
      cursor.commit();
      if (applies.test(grid.selected().size())) {
        work.run();
      }
    }
  }
}
