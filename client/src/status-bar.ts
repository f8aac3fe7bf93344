import { commands, DiagnosticSeverity, Disposable, languages, StatusBarAlignment, Uri, window } from 'vscode'
import type { BuildChoices } from './build-choices'
import type { BuildCommand } from './build-command'
import type { KnownProjects } from './known-projects'
import { nameOfProject } from './projects'

const MENU_COMMAND = 'ssg.showMenu'
const MENU = [
  { label: '$(tools) Build', command: 'ssg.build' },
  { label: '$(globe) Open Preview', command: 'ssg.openPreview' },
  { label: '$(eye) Watch', command: 'ssg.watch' },
  { label: '$(new-file) New Text', command: 'ssg.newText' },
  { label: '$(warning) Show Problems', command: 'workbench.panel.markers.view.focus' },
  { label: '$(output) Show Output', command: 'ssg.showOutput' },
]

/** Shows the current project's build and how many problems it has. */
export function showStatus(projects: KnownProjects, choices: BuildChoices, builds: BuildCommand): Disposable {
  const item = window.createStatusBarItem('ssg.status', StatusBarAlignment.Left)
  item.name = 'SSG'
  item.command = MENU_COMMAND

  function update(): void {
    const project = projects.current
    if (!project) return item.hide()
    const build = choices.last(project) ?? 'default'
    const { errors, warnings } = countProblems(project)
    const icon = builds.isRunning(project) ? '$(sync~spin)' : '$(tools)'
    const subject = projects.all.length > 1 ? nameOfProject(project) : 'SSG'
    const counts = [errors > 0 && `$(error) ${errors}`, warnings > 0 && `$(warning) ${warnings}`].filter(Boolean)
    const found = `${counted(errors, 'error')}, ${counted(warnings, 'warning')}`
    item.text = [`${icon} ${subject}: ${build}`, ...counts].join(' ')
    item.tooltip = `${nameOfProject(project)}, build '${build}': ${found}`
    item.accessibilityInformation = { label: `SSG, ${item.tooltip}` }
    item.show()
  }

  return Disposable.from(
    item,
    commands.registerCommand(MENU_COMMAND, showMenu),
    projects.onDidChange(update),
    builds.onDidStartOrEnd(update),
    languages.onDidChangeDiagnostics(update),
  )
}

async function showMenu(): Promise<void> {
  const picked = await window.showQuickPick(MENU, { placeHolder: 'SSG' })
  if (picked) await commands.executeCommand(picked.command)
}

function countProblems(project: string): { errors: number; warnings: number } {
  const folder = Uri.joinPath(Uri.parse(project), '/').toString()
  const severities = languages
    .getDiagnostics()
    .flatMap(([uri, diagnostics]) => (`${uri.toString()}/`.startsWith(folder) ? diagnostics : []))
    .flatMap(({ source, severity }) => (source === 'ssg' ? [severity] : []))
  const count = (wanted: DiagnosticSeverity): number => severities.filter((severity) => severity === wanted).length
  return { errors: count(DiagnosticSeverity.Error), warnings: count(DiagnosticSeverity.Warning) }
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}
