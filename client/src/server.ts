import { randomUUID } from 'node:crypto'
import {
  CompletionTriggerKind,
  workspace,
  type CancellationToken,
  type CompletionItem,
  type CompletionList,
  type Disposable,
  type ExtensionContext,
  type Position,
  type ProviderResult,
  type TextDocument,
} from 'vscode'
import { LanguageClient, State, TransportKind, WorkDoneProgress } from 'vscode-languageclient/node'
import type { InitializationOptions, Notifications, Questions, Requests } from '../../server/src/lsp/protocol'

/** The language server, with its messages typed. */
export class Server {
  private readonly client: LanguageClient

  constructor(context: ExtensionContext) {
    const module = context.asAbsolutePath('dist/server.js')
    this.client = new LanguageClient(
      'ssg',
      'SSG Language Server',
      { module, transport: TransportKind.ipc },
      {
        // A build script can read any file, so the preview needs every unsaved buffer.
        documentSelector: [{ scheme: 'file' }],
        middleware: {
          // A refusal would count for every file of the window, and keep VS Code from renaming in HTML.
          prepareRename: async (document, position, cancellation, next) =>
            (await this.request('ssg/isDocument', { uri: document.uri.toString() }))
              ? next(document, position, cancellation)
              : undefined,
        },
        initializationOptions: (): InitializationOptions => ({
          isTrusted: workspace.isTrusted,
          settings: workspace.getConfiguration().get('ssg'),
        }),
      },
    )
  }

  get hasStarted(): boolean {
    return this.client.state !== State.Stopped
  }

  /** A request starts it too. The client shows a failure by itself. */
  start(): void {
    this.client.start().catch(() => undefined)
  }

  async stop(): Promise<void> {
    if (this.client.isRunning()) await this.client.dispose()
  }

  request<Method extends keyof Requests>(
    method: Method,
    params: Requests[Method]['params'],
    cancellation?: CancellationToken,
  ): Promise<Requests[Method]['result']> {
    return cancellation
      ? this.client.sendRequest(method, params, cancellation)
      : this.client.sendRequest(method, params)
  }

  /** As if they had been asked for with a key. `undefined` while the server does not run. */
  completionsAt(
    document: TextDocument,
    position: Position,
    cancellation: CancellationToken,
  ): ProviderResult<CompletionList | CompletionItem[]> {
    const context = { triggerKind: CompletionTriggerKind.Invoke, triggerCharacter: undefined }
    const provider = this.client.isRunning()
      ? this.client.getFeature('textDocument/completion').getProvider(document)
      : undefined
    return provider?.provideCompletionItems(document, position, cancellation, context)
  }

  onQuestion<Method extends keyof Questions>(
    method: Method,
    answer: (
      params: Questions[Method]['params'],
      cancellation: CancellationToken,
    ) => Promise<Questions[Method]['result']>,
  ): Disposable {
    return this.client.onRequest(method, answer)
  }

  onNotification<Method extends keyof Notifications>(
    method: Method,
    listener: (params: Notifications[Method]) => void,
  ): Disposable {
    return this.client.onNotification(method, listener)
  }

  /** Gives `work` a token for a request, and tells `report` how far that request is. */
  async withProgress<Result>(
    report: (message: string | undefined, percentage: number | undefined) => void,
    work: (workDoneToken: string) => Promise<Result>,
  ): Promise<Result> {
    const token = randomUUID()
    const listening = this.client.onProgress(WorkDoneProgress.type, token, (step) => {
      if (step.kind !== 'end') report(step.message, step.percentage)
    })
    try {
      return await work(token)
    } finally {
      listening.dispose()
    }
  }
}
