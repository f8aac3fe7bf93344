import { Emitter, TextDocuments, type Connection, type Location } from 'vscode-languageserver'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { decode, encodingOf } from '../../source/decode'
import { DiskFileSystem } from '../../source/disk-file-system'
import { unlessUnreadable, type FileSystem } from '../../source/file-system'
import { OverlayFileSystem } from '../../source/overlay-file-system'
import { SourceFile, type Place } from '../../source/source-file'
import { rangeOf } from '../positions'
import { pathOf, uriOf } from '../uris'

export interface FileChange {
  /** Of a file that was made, changed or removed; or of a folder, and then anything below it may have been. */
  readonly path: string
  readonly origin: 'editor' | 'disk'
}

interface OpenBuffer {
  readonly uri: string
  readonly file: SourceFile
  /** Whether the saved file is read in its place. */
  readonly yieldsToDisk: boolean
}

/** The files as the user sees them: the disk, with the editor's buffers over it. */
export class Files {
  readonly disk: FileSystem = new DiskFileSystem()
  private readonly overlay = new OverlayFileSystem(this.disk)
  readonly fileSystem: FileSystem = this.overlay
  private readonly buffers = new Map<string, OpenBuffer>()

  private readonly changed = new Emitter<readonly FileChange[]>()
  private readonly openedOrClosed = new Emitter<string>()
  /** Opening or closing a file is a change only where the buffer differs from the disk. */
  readonly onDidChange = this.changed.event
  readonly onDidOpenOrClose = this.openedOrClosed.event

  constructor(connection: Connection) {
    const documents = new TextDocuments(TextDocument)
    documents.onDidChangeContent(({ document }) => this.setBuffer(document))
    documents.onDidClose(({ document }) => this.dropBuffer(document))
    documents.listen(connection)
  }

  get openPaths(): string[] {
    return [...this.buffers.keys()]
  }

  /** `undefined` when the file is not open. It stays the same object until the next edit, so it can key a WeakMap. */
  buffer(path: string): SourceFile | undefined {
    return this.buffers.get(path)?.file
  }

  /** What lies over the saved file. `undefined` where that is read itself. */
  overlayOf(path: string): string | undefined {
    const buffer = this.buffers.get(path)
    return buffer?.yieldsToDisk ? undefined : buffer?.file.text
  }

  /** The buffer, else the saved file. `undefined` when there is none or it cannot be read. */
  read(path: string): SourceFile | undefined {
    return this.buffer(path) ?? this.readSaved(path)
  }

  readSaved(path: string): SourceFile | undefined {
    const text = unlessUnreadable(() => this.disk.readText(path))
    return text === undefined ? undefined : new SourceFile(path, text)
  }

  uriOf(path: string): string {
    return this.buffers.get(path)?.uri ?? uriOf(path)
  }

  locationOf(place: Place): Location {
    return { uri: this.uriOf(place.file.path), range: rangeOf(place) }
  }

  /** For the watchers, and for whoever has just written and cannot wait for them. */
  noteDiskChanges(paths: Iterable<string>): void {
    const changes = Array.from(new Set(paths), (path): FileChange => ({ path, origin: 'disk' }))
    if (changes.length > 0) this.changed.fire(changes)
  }

  private setBuffer(document: TextDocument): void {
    const path = pathOf(document.uri)
    if (path === undefined) return
    const wasOpen = this.buffers.has(path)
    const before = this.read(path)
    const saved = this.uneditedWindows1252(path, document.getText())
    const text = saved ?? document.getText()
    const file = before?.text === text ? before : new SourceFile(path, text)
    this.buffers.set(path, { uri: document.uri, file, yieldsToDisk: saved !== undefined })
    if (saved === undefined) this.overlay.set(path, text)
    else this.overlay.delete(path)
    if (file !== before) this.changed.fire([{ path, origin: 'editor' }])
    if (!wasOpen) this.openedOrClosed.fire(path)
  }

  /**
   * The right text of a buffer that only shows a saved file in Windows-1252. An editor reads that as UTF-8 and loses
   * its accents, so merely opening it would change the site and take the warning about it away.
   */
  private uneditedWindows1252(path: string, shown: string): string | undefined {
    if (Buffer.byteLength(shown) === shown.length) return undefined
    const bytes = unlessUnreadable(() => this.disk.readBytes(path))
    if (!bytes || encodingOf(bytes) !== 'windows-1252') return undefined
    const text = decode(bytes)
    return shown === text || shown === new TextDecoder().decode(bytes) ? text : undefined
  }

  private dropBuffer(document: TextDocument): void {
    const path = pathOf(document.uri)
    if (path === undefined) return
    this.buffers.delete(path)
    this.overlay.delete(path)
    if (this.readSaved(path)?.text !== document.getText()) this.changed.fire([{ path, origin: 'editor' }])
    this.openedOrClosed.fire(path)
  }
}
