import {
  DocumentFormattingRequest,
  DocumentRangeFormattingRequest,
  MessageType,
  ShowMessageNotification,
  type Disposable,
  type FormattingOptions,
  type Range,
  type ServerCapabilities,
  type TextEdit,
} from 'vscode-languageserver'
import { Formatter } from '../../analysis/formatting/formatter'
import { nameOf } from '../../source/paths'
import { lineOf } from '../../source/source-file'
import { rangeOf, spanOf } from '../positions'
import type { ProjectDocument, Server } from '../server'

const EXTENSIONS = '{gsp,ejs,groovy,tpl,gtpl}'

export function formatting(server: Server): ServerCapabilities {
  async function format(
    target: ProjectDocument,
    { insertSpaces, tabSize }: FormattingOptions,
    range?: Range,
  ): Promise<TextEdit[]> {
    const { project, document: asked } = target
    // Only a run tells of each template whether it makes HTML.
    if (project.runs.isBeforeFirst) await project.runs.caughtUp()
    const { site } = project.analysis
    const document = site.documentAt(asked.file.path)
    if (!document || document.role === 'text' || document.file.text !== asked.file.text) return []
    const unit = insertSpaces ? ' '.repeat(tabSize) : '\t'
    const formatted = new Formatter(site).format(document, unit, range && spanOf(document.file, range))
    if ('edits' in formatted)
      return formatted.edits.map(({ place, text }) => ({ range: rangeOf(place), newText: text }))
    const { code, place, message } = formatted.refusal
    const reason = code === 'unsafe-format' ? message : `Line ${lineOf(place)} has a mistake: ${message}`
    const notice = `${nameOf(place.file.path)} was not formatted. ${reason}`
    await server.connection.sendNotification(ShowMessageNotification.type, {
      type: MessageType.Warning,
      message: notice,
    })
    return []
  }

  server.onDocumentRequest(DocumentFormattingRequest.type, (target, { options }) => format(target, options))
  server.onDocumentRequest(DocumentRangeFormattingRequest.type, (target, { options, range }) =>
    format(target, options, range),
  )
  const { formatting: whole, rangeFormatting: ranges } = server.capabilities.textDocument ?? {}
  if (!whole?.dynamicRegistration || !ranges?.dynamicRegistration) {
    return { documentFormattingProvider: true, documentRangeFormattingProvider: true }
  }
  registerForProjects(server)
  return {}
}

/** An editor that knows two formatters for a file makes its user choose, so ours claims only the code of projects. */
function registerForProjects({ projects, connection }: Server): void {
  projects.onDidOpen((project) => {
    const folder = project.root.replace(/[[\]{}*?]/g, '?').replace(/^[A-Z]:/, '?:')
    const options = { documentSelector: [{ scheme: 'file', pattern: `${folder}/**/*.${EXTENSIONS}` }] }
    const registrations: Promise<Disposable>[] = [
      connection.client.register(DocumentFormattingRequest.type, options),
      connection.client.register(DocumentRangeFormattingRequest.type, options),
    ]
    project.onDidClose(() => {
      for (const registration of registrations) void registration.then((each) => each.dispose())
    })
  })
}
