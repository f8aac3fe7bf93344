import { Emitter, TextDocuments, type Connection, type Location } from 'vscode-languageserver'
import { TextDocument } from 'vscode-languageserver-textdocument'
import type { WatchListener } from '../../live/watcher'
import { decode, encodingOf } from '../../source/decode'
import { DiskFileSystem } from '../../source/disk-file-system'
import { unlessUnreadable, type FileSystem } from '../../source/file-system'
import { OverlayFileSystem } from '../../source/overlay-file-system'
import { coveredBy } from '../../source/paths'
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
  /** Whether the file has been on the disk since it was opened. */
  wasSaved: boolean
  /** VS Code keeps a document open for minutes after its editor is closed, and even after its file is removed. */
  isRemoved: boolean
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

  readonly watchListener: WatchListener

  constructor(connection: Connection) {
    this.watchListener = {
      onChange: (paths) => this.noteDiskChanges(paths),
      onFailure: (message) => connection.console.warn(message),
    }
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

  unsavedTexts(): Map<string, string> {
    const entries = this.openPaths.map((path) => [path, this.overlayOf(path)])
    return new Map(entries.filter((entry): entry is [string, string] => entry[1] !== undefined))
  }

  /** What lies over the saved file. `undefined` where that is read itself. */
  private overlayOf(path: string): string | undefined {
    const buffer = this.buffers.get(path)
    return buffer?.yieldsToDisk || buffer?.isRemoved ? undefined : buffer?.file.text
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
    const isTouched = coveredBy(changes.map(({ path }) => path))
    const ofBuffers = this.openPaths.filter((path) => isTouched(path) && this.followRemoval(path))
    if (changes.length === 0) return
    this.changed.fire([...changes, ...ofBuffers.map((path): FileChange => ({ path, origin: 'editor' }))])
  }

  /** Whether the buffer's file has gone, or come back. */
  private followRemoval(path: string): boolean {
    const buffer = this.buffers.get(path) as OpenBuffer
    const isSaved = this.isOnDisk(path)
    const isRemoved = buffer.wasSaved && !isSaved
    buffer.wasSaved ||= isSaved
    if (isRemoved === buffer.isRemoved) return false
    buffer.isRemoved = isRemoved
    this.layOver(path)
    return true
  }

  private isOnDisk(path: string): boolean {
    return unlessUnreadable(() => this.disk.status(path)) !== undefined
  }

  private layOver(path: string): void {
    const text = this.overlayOf(path)
    if (text === undefined) this.overlay.delete(path)
    else this.overlay.set(path, text)
  }

  private setBuffer(document: TextDocument): void {
    const path = pathOf(document.uri)
    if (path === undefined) return
    const earlier = this.buffers.get(path)
    const before = this.read(path)
    const saved = this.uneditedWindows1252(path, document.getText())
    const text = saved ?? document.getText()
    const file = before?.text === text ? before : new SourceFile(path, text)
    const wasSaved = earlier ? earlier.wasSaved && !earlier.isRemoved : this.isOnDisk(path)
    this.buffers.set(path, { uri: document.uri, file, yieldsToDisk: saved !== undefined, wasSaved, isRemoved: false })
    this.layOver(path)
    if (file !== before) this.changed.fire([{ path, origin: 'editor' }])
    if (!earlier) this.openedOrClosed.fire(path)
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
