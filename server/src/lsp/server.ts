import type {
  CancellationToken,
  ClientCapabilities,
  Connection,
  RequestType,
  ServerCapabilities,
  TextDocumentIdentifier,
} from 'vscode-languageserver'
import type { Document } from '../analysis/index/project-index'
import type { Site } from '../analysis/model/site'
import { SCRIPT_NAME } from '../source/script-name'
import type { SourceFile } from '../source/source-file'
import { reasonOf } from '../source/system-errors'
import { Diagnostics } from './diagnostics'
import { guarded, Refusal } from './guard'
import { PreviewSession } from './preview-session'
import type { InitializationOptions, Notifications, Questions, Requests } from './protocol'
import { Settings } from './settings'
import { Trust } from './trust'
import { pathOf } from './uris'
import { Files } from './workspace/files'
import type { OpenProject } from './workspace/open-project'
import { Projects } from './workspace/projects'

/** Registers its handlers, and gives what it adds to the server's capabilities. It is listed in main.ts. */
export type Feature = (server: Server) => ServerCapabilities | void

export interface ProjectDocument {
  readonly project: OpenProject
  readonly site: Site
  readonly document: Document
}

/** A source that is no document, such as a style sheet or a data file. */
interface PlainSource {
  readonly site: Site
  readonly file: SourceFile
}

type Answer<Result> = Result | Promise<Result>

/** All that features share. */
export class Server {
  readonly files: Files
  readonly projects: Projects
  readonly diagnostics: Diagnostics
  readonly settings: Settings
  readonly trust: Trust
  readonly preview = new PreviewSession()

  /** @param capabilities those of the client, which may be none */
  constructor(
    readonly connection: Connection,
    readonly capabilities: ClientCapabilities,
    options: InitializationOptions,
  ) {
    this.files = new Files(connection)
    this.projects = new Projects(this.files)
    this.settings = new Settings(connection, capabilities, options.settings)
    this.diagnostics = new Diagnostics(connection, capabilities, this.files, this.settings)
    this.trust = new Trust(options.isTrusted !== false)
  }

  /**
   * Answers a request of LSP about a document. The answer is `null` outside a project, and when `answer` fails.
   * @param answerForPlain answers it for any other source of a project
   */
  onDocumentRequest<Params extends { textDocument: TextDocumentIdentifier }, Result>(
    type: RequestType<Params, Result, unknown>,
    answer: (
      target: ProjectDocument,
      params: Params,
      cancellation: CancellationToken,
    ) => Answer<NoInfer<Result> | null>,
    answerForPlain?: (target: PlainSource, params: Params) => NoInfer<Result> | null,
  ): void {
    this.connection.onRequest(type.method, (params: Params, cancellation: CancellationToken) => {
      const attempt = (): Answer<Result | null> => {
        const target = this.projectDocumentAt(params.textDocument.uri)
        if (target) return answer(target, params, cancellation)
        const plain = answerForPlain && this.plainSourceAt(params.textDocument.uri)
        return plain ? answerForPlain(plain, params) : null
      }
      return guarded(this.connection.console, type.method, attempt, () => null)
    })
  }

  /** Answers one of our own requests. Throw a `Refusal` to tell the user why it cannot be done. */
  onRequest<Method extends keyof Requests>(
    method: Method,
    answer: (params: Requests[Method]['params'], cancellation: CancellationToken) => Answer<Requests[Method]['result']>,
  ): void {
    function refuse(error: unknown): never {
      throw new Refusal(`ssg failed: ${reasonOf(error)}. The language server's log has the details.`)
    }
    this.connection.onRequest(method, (params: Requests[Method]['params'], cancellation: CancellationToken) =>
      guarded(this.connection.console, method, () => answer(params, cancellation), refuse),
    )
  }

  ask<Method extends keyof Questions>(
    method: Method,
    params: Questions[Method]['params'],
    cancellation: CancellationToken,
  ): Promise<Questions[Method]['result']> {
    return this.connection.sendRequest(method, params, cancellation)
  }

  notify<Method extends keyof Notifications>(method: Method, params: Notifications[Method]): void {
    void this.connection.sendNotification(method, params)
  }

  /** `undefined` for a file that is no source of any project. */
  projectDocumentAt(uri: string): ProjectDocument | undefined {
    const path = pathOf(uri)
    if (path === undefined) return undefined
    const project = this.projects.of(path)
    const document = project?.analysis.site.documentAt(path)
    return project && document && { project, site: project.analysis.site, document }
  }

  private plainSourceAt(uri: string): PlainSource | undefined {
    const path = pathOf(uri) ?? ''
    const site = this.projects.of(path)?.analysis.site
    const file = site?.isSource(path) ? this.files.read(path) : undefined
    return site && file && { site, file }
  }

  /** The project around a file or folder. It refuses where there is none. */
  requireProject(uri: string): OpenProject {
    const path = pathOf(uri)
    const project = path === undefined ? undefined : this.projects.adoptProjectOf(path)
    if (!project) throw new Refusal(`${path ?? uri} is in no ssg project. A project is a folder with ${SCRIPT_NAME}.`)
    return project
  }
}
