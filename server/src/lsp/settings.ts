import {
  DidChangeConfigurationNotification,
  Emitter,
  type ClientCapabilities,
  type Connection,
} from 'vscode-languageserver'
import { limitFromEnvironment, setLimits, type LimitName } from '../source/limits'

/** The `ssg` section of the client's settings. Anything may stand in it. */
export class Settings {
  private section: unknown
  private readonly changed = new Emitter<void>()
  readonly onDidChange = this.changed.event

  constructor(
    private readonly connection: Connection,
    private readonly capabilities: ClientCapabilities,
    initial: unknown,
  ) {
    this.section = initial
    setLimits((name) => this.limit(name))
    connection.onDidChangeConfiguration(({ settings }) => this.update(memberOf(settings, 'ssg')))
  }

  /** @param name such as `limits.seconds` */
  get(name: string): unknown {
    return name.split('.').reduce(memberOf, this.section)
  }

  limit(name: LimitName): number {
    const value = this.get(name)
    return typeof value === 'number' && value > 0 ? value : limitFromEnvironment(name)
  }

  /** The client may be asked only once it is initialized. */
  async follow(): Promise<void> {
    if (this.capabilities.workspace?.didChangeConfiguration?.dynamicRegistration) {
      await this.connection.client.register(DidChangeConfigurationNotification.type, { section: 'ssg' })
    }
    await this.update(undefined)
  }

  private async update(sent: unknown): Promise<void> {
    const canAsk = this.capabilities.workspace?.configuration === true
    const section: unknown = sent ?? (canAsk ? await this.connection.workspace.getConfiguration('ssg') : undefined)
    if (!section || JSON.stringify(section) === JSON.stringify(this.section)) return
    this.section = section
    setLimits((name) => this.limit(name))
    this.changed.fire()
  }
}

function memberOf(owner: unknown, key: string): unknown {
  return typeof owner === 'object' && owner !== null ? (owner as Record<string, unknown>)[key] : undefined
}
