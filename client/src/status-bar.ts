import { commands, DiagnosticSeverity, Disposable, languages, StatusBarAlignment, window } from 'vscode'
import type { BuildChoices } from './build-choices'
import type { BuildCommand } from './build-command'
import type { KnownProjects } from './known-projects'
import { counted } from './messages'
import { pathInProject } from './project-paths'
import { nameOfProject } from './projects'
import type { WatchCommand } from './watch-command'

const MENU_COMMAND = 'ssg.showMenu'

/** Shows the current project's build, whether it is being built or watched, and how many problems it has. */
export function showStatus(
  projects: KnownProjects,
  choices: BuildChoices,
  builds: BuildCommand,
  watch: WatchCommand,
): Disposable {
  const item = window.createStatusBarItem('ssg.status', StatusBarAlignment.Left)
  item.name = 'SSG'
  item.command = MENU_COMMAND

  function activityIn(project: string): { icon: string; remark: string } {
    if (builds.isRunning(project)) return { icon: '$(sync~spin)', remark: ', building' }
    if (watch.isRunning(project)) return { icon: '$(eye)', remark: ', watching' }
    return { icon: '$(tools)', remark: '' }
  }

  function update(): void {
    const project = projects.current
    if (!project) return item.hide()
    const build = choices.last(project) ?? 'default'
    const { errors, warnings } = countProblems(project)
    const { icon, remark } = activityIn(project)
    const subject = projects.all.length > 1 ? nameOfProject(project) : 'SSG'
    const counts = [errors > 0 && `$(error) ${errors}`, warnings > 0 && `$(warning) ${warnings}`].filter(Boolean)
    const found = `${counted(errors, 'error')}, ${counted(warnings, 'warning')}`
    item.text = [`${icon} ${subject}: ${build}`, ...counts].join(' ')
    item.tooltip = `${nameOfProject(project)}, build '${build}'${remark}: ${found}`
    item.accessibilityInformation = { label: `SSG, ${item.tooltip}` }
    item.show()
  }

  return Disposable.from(
    item,
    commands.registerCommand(MENU_COMMAND, () => showMenu(watch.isRunning(projects.current ?? ''))),
    projects.onDidChange(update),
    choices.onDidChange(update),
    builds.onDidStartOrEnd(update),
    watch.onDidStartOrEnd(update),
    languages.onDidChangeDiagnostics(update),
  )
}

async function showMenu(isWatching: boolean): Promise<void> {
  const items = [
    { label: '$(tools) Build', command: 'ssg.build' },
    { label: '$(globe) Open Preview', command: 'ssg.openPreview' },
    { label: isWatching ? '$(eye-closed) Stop Watching' : '$(eye) Watch', command: 'ssg.watch' },
    { label: '$(new-file) New Text', command: 'ssg.newText' },
    { label: '$(list-tree) Show Pages', command: 'ssg.site.focus' },
    { label: '$(warning) Show Problems', command: 'workbench.panel.markers.view.focus' },
    { label: '$(output) Show Output', command: 'ssg.showOutput' },
  ]
  const picked = await window.showQuickPick(items, { placeHolder: 'SSG' })
  if (picked) await commands.executeCommand(picked.command)
}

function countProblems(project: string): { errors: number; warnings: number } {
  const severities = languages
    .getDiagnostics()
    .flatMap(([uri, diagnostics]) => (pathInProject(project, uri.toString()) === undefined ? [] : diagnostics))
    .flatMap(({ source, severity }) => (source === 'ssg' ? [severity] : []))
  const count = (wanted: DiagnosticSeverity): number => severities.filter((severity) => severity === wanted).length
  return { errors: count(DiagnosticSeverity.Error), warnings: count(DiagnosticSeverity.Warning) }
}
