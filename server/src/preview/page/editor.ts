import type { MessageFromPage, MessageToPage } from '../protocol'
import { settings } from './settings'

type Listener<Type> = (message: MessageToPage & { type: Type }) => void

/** The editor's panel, where that is what frames the page. */
export class Editor {
  private origin: string | undefined

  get isPresent(): boolean {
    return this.origin !== undefined
  }

  /** Says nothing of the page, since any site can frame it. */
  announce(): void {
    if (settings.editorKey && parent !== window) parent.postMessage({ type: 'loaded' } satisfies MessageFromPage, '*')
  }

  tell(message: MessageFromPage): void {
    if (this.origin) parent.postMessage(message, this.origin)
  }

  on<Type extends MessageToPage['type']>(type: Type, listener: Listener<Type>): void {
    addEventListener('message', ({ source, origin, data }: MessageEvent<MessageToPage | null>) => {
      if (source !== parent || data?.type !== type) return
      if (data.type === 'hello' && settings.editorKey && data.editorKey === settings.editorKey) this.origin = origin
      if (origin === this.origin) listener(data as MessageToPage & { type: Type })
    })
  }
}
