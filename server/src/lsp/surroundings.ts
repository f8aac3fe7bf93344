import { ProjectWorker } from '../live/project-worker'
import type { Surroundings } from '../live/surroundings'
import type { Server } from './server'
import type { OpenProject } from './workspace/open-project'

export function surroundingsOf({ files, settings, trust, connection }: Server, project: OpenProject): Surroundings {
  return {
    root: project.root,
    scriptPath: project.scriptPath,
    onDidChange: (listener) => files.onDidChange((changes) => listener(changes.map(({ path }) => path))),
    inputs: project.inputs,
    unsavedTexts: () => files.unsavedTexts(),
    limit: (name) => settings.limit(name),
    requireTrust: () => trust.require(),
    warn: (message) => connection.console.warn(message),
  }
}

/** It ends when the project is closed. */
export function workerFor(server: Server, project: OpenProject): ProjectWorker {
  const worker = new ProjectWorker(surroundingsOf(server, project))
  project.onDidClose(() => worker.dispose())
  return worker
}
