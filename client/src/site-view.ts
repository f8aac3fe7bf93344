import {
  commands,
  Disposable,
  EventEmitter,
  Position,
  Range,
  ThemeColor,
  ThemeIcon,
  TreeItem,
  TreeItemCollapsibleState,
  Uri,
  window,
  workspace,
  type TreeDataProvider,
  type TreeView,
} from 'vscode'
import type { SiteRow } from '../../server/src/lsp/protocol'
import type { BuildChoices } from './build-choices'
import type { KnownProjects } from './known-projects'
import { showFailure } from './messages'
import type { Preview } from './preview/preview'
import { nameOfProject } from './projects'
import type { Server } from './server'

const OPEN_COMMAND = 'ssg.openSiteRow'
const TOP = ''
const ICONS = {
  folder: 'folder',
  group: 'library',
  page: 'browser',
  draft: 'edit',
  problem: 'info',
  note: 'references',
}

/** The keys of the rows from the top down to one row, each after a NUL. A page may stand in many places. */
type RowId = string

/** The tree of the current project's pages, in the Explorer. */
export class SiteView implements TreeDataProvider<RowId>, Disposable {
  private readonly changed = new EventEmitter<RowId | undefined>()
  readonly onDidChangeTreeData = this.changed.event
  /** The rows below each row that is unfolded, by their ids. */
  private readonly lists = new Map<RowId, Map<RowId, SiteRow>>()
  private readonly view: TreeView<RowId> = window.createTreeView('ssg.site', {
    treeDataProvider: this,
    showCollapseAll: true,
  })
  private readonly subscriptions: Disposable
  private shown: { readonly project: string; readonly build: string } | undefined
  private isOutdated = false

  constructor(
    private readonly server: Server,
    private readonly projects: KnownProjects,
    private readonly choices: BuildChoices,
    private readonly preview: Preview,
  ) {
    this.subscriptions = Disposable.from(
      this.changed,
      this.view,
      projects.onDidChange(() => this.followProject()),
      choices.onDidChange(() => this.followProject()),
      server.onNotification('ssg/siteChanged', () => {
        this.isOutdated = true
        void this.update()
      }),
      this.view.onDidChangeVisibility(() => this.update()),
      this.view.onDidCollapseElement(({ element }) => this.reload(element)),
      commands.registerCommand(OPEN_COMMAND, (row: SiteRow) => this.open(row).catch(showFailure)),
    )
  }

  dispose(): void {
    this.subscriptions.dispose()
  }

  async getChildren(parent: RowId = TOP): Promise<RowId[]> {
    const { shown } = this
    const rows = this.lists.get(parent) ?? (await this.rowsBelow(parent))
    if (shown === this.shown) this.lists.set(parent, rows)
    return shown === this.shown ? [...rows.keys()] : []
  }

  getTreeItem(id: RowId): TreeItem {
    const row = this.rowOf(id)
    if (!row) return new TreeItem('')
    const { kind, label, description, tooltip, hasChildren, severity, source } = row
    const { Collapsed, None } = TreeItemCollapsibleState
    const item = Object.assign(new TreeItem(label, hasChildren ? Collapsed : None), { id, description, tooltip })
    if (severity) item.iconPath = new ThemeIcon(severity, new ThemeColor(`list.${severity}Foreground`))
    else item.iconPath = kind === 'file' ? ThemeIcon.File : new ThemeIcon(ICONS[kind])
    if (kind === 'file' && source) item.resourceUri = Uri.parse(source.uri)
    if (source || row.preview) item.command = { command: OPEN_COMMAND, title: 'Open', arguments: [row] }
    item.accessibilityInformation = { label: [label, description, severity].filter(Boolean).join(', ') }
    return item
  }

  private rowOf(id: RowId): SiteRow | undefined {
    return this.lists.get(id.slice(0, id.lastIndexOf('\0')))?.get(id)
  }

  private followProject(): void {
    const { current: project, all } = this.projects
    const build = (project && this.choices.last(project)) ?? 'default'
    const names = [project && all.length > 1 ? nameOfProject(project) : '', build === 'default' ? '' : build]
    this.view.description = names.filter(Boolean).join(', ')
    if (project === this.shown?.project && (!project || build === this.shown?.build)) return
    this.shown = project === undefined ? undefined : { project, build }
    this.reload(TOP)
  }

  /** VS Code asks for the rows again when it next shows them. */
  private reload(parent: RowId): void {
    for (const id of this.lists.keys()) if (`${id}\0`.startsWith(`${parent}\0`)) this.lists.delete(id)
    this.changed.fire(parent || undefined)
  }

  /** Only the lists that differ are drawn again, since one may have thousands of rows. */
  private async update(): Promise<void> {
    if (!this.isOutdated || !this.view.visible) return
    this.isOutdated = false
    const differing: RowId[] = []
    for (const [parent, known] of [...this.lists]) {
      // A list comes after that of its parent, which so is up to date.
      if (parent !== TOP && !this.rowOf(parent)) this.lists.delete(parent)
      const rows = this.lists.has(parent) ? await this.rowsBelow(parent) : known
      if (this.lists.get(parent) !== known || JSON.stringify([...rows]) === JSON.stringify([...known])) continue
      this.lists.set(parent, rows)
      differing.push(parent)
    }
    for (const parent of differing) this.changed.fire(parent || undefined)
  }

  private async rowsBelow(id: RowId): Promise<Map<RowId, SiteRow>> {
    const parent = id === TOP ? undefined : id.slice(id.lastIndexOf('\0') + 1)
    // The project may have been deleted just now, and then the view goes too.
    const rows = this.shown ? await this.server.request('ssg/siteRows', { ...this.shown, parent }).catch(() => []) : []
    return new Map(rows.map((row) => [`${id}\0${row.key}`, row]))
  }

  private async open({ source, preview }: SiteRow): Promise<void> {
    const file = source && Uri.parse(source.uri)
    if (file) {
      const place = source.line === undefined ? undefined : new Position(source.line - 1, (source.column ?? 1) - 1)
      await commands.executeCommand('vscode.open', file, {
        selection: place && new Range(place, place),
        preserveFocus: true,
      })
    }
    if (preview && this.shown && workspace.isTrusted)
      await this.preview.open(file ?? Uri.parse(this.shown.project), preview)
  }
}
