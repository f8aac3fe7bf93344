import { RecordingFileSystem } from '../../site/running/recording-file-system'
import { stampOfOutput, stampOfSource } from '../../source/file-stamps'
import { unlessUnreadable, type FileSystem } from '../../source/file-system'
import { hashOf } from '../../source/hash'

export const QUESTIONS = ['list', 'status', 'real', 'source', 'output'] as const
export type Question = (typeof QUESTIONS)[number]

/** By path. `undefined` stands for an answer that no later run can rely on. */
type Answers = Map<string, string | undefined>

/** All that one run has asked of the disk, and the files that it has left there. */
export class Witness {
  readonly answers = Object.fromEntries(QUESTIONS.map((question) => [question, new Map()])) as Record<Question, Answers>
  /** Whatever is read through this is witnessed before it is read, so that no later state is. */
  readonly fileSystem: FileSystem
  /** Whether a later run can rely on all answers. */
  isReliable = true
  /** Of files that were looked at only to see whether the last run still holds. */
  private readonly peeked: Answers = new Map()

  constructor(private readonly disk: FileSystem) {
    this.fileSystem = new RecordingFileSystem(disk, (probe) => {
      const colon = probe.indexOf(':')
      const kind = probe.slice(0, colon)
      this.ask(kind === 'text' || kind === 'bytes' ? 'source' : (kind as Question), probe.slice(colon + 1))
    })
  }

  /** The first answer of the run stands. */
  ask(question: Question, path: string): string | undefined {
    const answers = this.answers[question]
    if (answers.has(path)) return answers.get(path)
    const answer = (question === 'source' && this.peeked.get(path)) || this.look(question, path)
    this.note(question, path, answer)
    return answer
  }

  /** For an answer that the caller has already. */
  note(question: Question, path: string, answer: string | undefined): void {
    this.answers[question].set(path, answer)
    if (answer === undefined) this.isReliable = false
  }

  /** Does not make the answer a part of this run. */
  peek(question: Question, path: string): string | undefined {
    const answer = this.look(question, path)
    if (question === 'source') this.peeked.set(path, answer)
    return answer
  }

  private look(question: Question, path: string): string | undefined {
    switch (question) {
      case 'list':
        return unlessUnreadable(() => hashOf(JSON.stringify(this.disk.list(path) ?? null)))
      case 'status':
        return unlessUnreadable(() => JSON.stringify(this.disk.status(path) ?? null))
      case 'real':
        return unlessUnreadable(() => this.disk.realPath(path))
      case 'source':
        return stampOfSource(path)
      case 'output':
        return stampOfOutput(path)
    }
  }
}
